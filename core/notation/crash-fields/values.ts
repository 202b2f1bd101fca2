import { type Seconds, secondsIn } from '../../calendar/time.ts';
import { type Finding, Refusal } from '../../language/notices/notices.ts';
import type { CrashData, CrashOption } from '../../project/crash-data.ts';
import { optionAt } from '../../project/prices.ts';
import type { Project } from '../../project/project.ts';
import { normalCostOf, type Task } from '../../project/task.ts';
import { excerpt, plainNotation } from '../notation.ts';
import { parseMoney } from '../numbers.ts';
import { type NormalWay, parseOptionDuration } from '../options.ts';
import { ownRole } from './aliases.ts';
import type { CrashFields } from './crash-fields.ts';

/** The words of the marks field. Like the aliases, they never change. */
const MARKS = { discrete: 'either-or', estimate: 'estimate', locked: 'locked' } as const;
const FLAGS = Object.keys(MARKS) as (keyof typeof MARKS)[];

export function formatMarks(crash: CrashData): string {
  return FLAGS.flatMap((flag) => (crash[flag] ? [MARKS[flag]] : [])).join(', ');
}

function parseMarks(text: string): Partial<CrashData> {
  const given = FLAGS.filter((flag) => text.toLowerCase().includes(MARKS[flag]));
  return Object.fromEntries(given.map((flag) => [flag, true]));
}

const PRICE_FORMS = { total: 'total', extra: 'extra', daily: 'perDay' } as const;

type FieldPair = CrashFields['pairs'][number];

/** Reads a task's crash data. What cannot be used is left out, with a finding. */
export function crashDataReader(project: Project, fields: CrashFields, findings: Finding[]) {
  const fieldOf = new Map(project.customFields.map((field) => [field.id, field]));
  const notation = plainNotation(project.units);
  const dayOf = ({ duration }: Task) => secondsIn('day', project.units, duration.elapsed);
  const warn = (code: Finding['code'], { uid, name }: Task, params = {}): undefined => {
    findings.push({ level: 'warning', code, params: { name, ...params }, uid });
  };

  function value(task: Task, id: string | undefined, parse: (text: string) => number, scale = 1): number | undefined {
    const given = id === undefined ? undefined : task.fields?.[id];
    if (typeof given === 'number') return given * scale;
    try {
      return given?.trim() ? parse(given.trim()) : undefined;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      warn('crash-value-unreadable', task, { text: excerpt(given ?? '') });
      return Number.NaN;
    }
  }

  const money = (task: Task, id?: string) => value(task, id, (text) => parseMoney(text, notation));

  function duration(task: Task, id: string, normal: NormalWay): Seconds | undefined {
    const scale = fieldOf.get(id)?.kind === 'duration' ? 1 : dayOf(task);
    const seconds = value(task, id, (text) => parseOptionDuration(text, normal, notation), scale);
    return seconds && Math.round(seconds);
  }

  function option(task: Task, pair: FieldPair, normal: NormalWay): CrashOption | undefined {
    const [seconds, cost] = [duration(task, pair.duration, normal), money(task, pair.cost)];
    if (Number.isNaN(seconds) || Number.isNaN(cost) || seconds === normal.duration.seconds) return undefined;
    // Some programs write zero for an empty field. Tautline writes only what it means.
    const field = fieldOf.get(pair.duration);
    const isOurs = field !== undefined && ownRole(field) !== undefined;
    if (!seconds && !cost && (!isOurs || (seconds ?? cost) === undefined)) return undefined;
    if (seconds === undefined || cost === undefined) return warn('crash-value-missing', task);
    if (seconds < 0 || seconds > normal.duration.seconds)
      return isOurs ? undefined : warn('crash-value-not-shorter', task);
    const read = optionAt(normal, seconds, { form: PRICE_FORMS[fields.costIs], amount: cost }, project.units);
    if (read.extraCost < 0 && !isOurs) return warn('crash-value-below-normal', task, { cost: { money: normal.cost } });
    const name = pair.name && task.fields?.[pair.name];
    return { ...read, ...(name ? { name: String(name) } : {}) };
  }

  return (task: Task): CrashData | undefined => {
    if (!task.fields) return undefined;
    const normalCost = money(task, fields.normalCost);
    if (Number.isNaN(normalCost)) return undefined;
    const normal = { duration: task.duration, cost: normalCost ?? normalCostOf(task) };
    const options = fields.pairs.flatMap((pair) => option(task, pair, normal) ?? []);
    const rest = parseMarks(String((fields.marks && task.fields[fields.marks]) ?? ''));
    if (options.length === 0 && normalCost === undefined && Object.keys(rest).length === 0) return undefined;
    if (normal.cost !== (task.cost ?? 0)) rest.normalCost = normal.cost;
    return { options, ...rest };
  };
}
