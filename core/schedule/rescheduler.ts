/**
 * Finds a project's duration with one task changed, for many tasks in turn, without a whole forward pass for each.
 *
 * The visits of the pass are cut into segments. What the pass does from a segment on depends only on that segment's
 * inputs: the earlier results that are still to be read. So a run begins at the changed task, and stops at the first
 * later segment whose inputs an earlier run has had. A change tends to die out, or to become one shift of all
 * that follows, so most runs are short. At worst a run costs a whole pass.
 */

import type { Moment, Seconds } from '../calendar/time.ts';
import type { Project } from '../project/project.ts';
import type { Task } from '../project/task.ts';
import { type ForwardPass, hasActiveChild, makeVisit, newForwardPass } from './passes/forward.ts';
import { changedRulesOf, rulesOf } from './rules/compile.ts';
import type { Rules, Visit } from './rules/rules.ts';
import { plannedDates, usesLateDates } from './schedule.ts';

/** A segment is longer than its list of inputs, so that comparing the inputs costs less than running it. */
const VISITS_PER_INPUT = 4;
const LEAST_VISITS = 8;

interface Segment {
  visits: Visit[];
  inputs: Visit[];
  /** The last finish in it and in the segments after it, by the values of its inputs. */
  finishFrom: Map<string, Moment>;
}

export class Rescheduler {
  /** The work done so far, in visits to tasks. */
  visited = 0;
  private readonly project: Project;
  /** Over the unchanged project. */
  private readonly normal: ForwardPass;
  /** Between runs it equals the normal pass. */
  private readonly pass: ForwardPass;
  private readonly segments: Segment[];
  /** By task. */
  private readonly segmentOf: Int32Array;
  /** By task: the last finish among the visits before its own, in the unchanged project. */
  private readonly finishBefore: Float64Array;

  constructor(project: Project) {
    const rules = rulesOf(project);
    this.project = project;
    this.normal = newForwardPass(rules, rules.start);
    this.segmentOf = new Int32Array(rules.tasks.length);
    this.finishBefore = new Float64Array(rules.tasks.length);
    this.segments = usesLateDates(rules) ? [] : segmentsOf(this.normal, this.segmentOf, this.finishBefore);
    const { start, dates, linkedStarts } = this.normal;
    this.pass = {
      rules: { ...rules, tasks: [...rules.tasks] },
      start,
      dates: [...dates],
      linkedStarts: [...linkedStarts],
    };
  }

  /** `task` replaces the one at `index`, which is no summary, and differs from it in its work alone. */
  durationWith(index: number, task: Task): Seconds {
    const { project, segments } = this;
    const { time, start } = this.normal.rules;
    const finish = segments.length > 0 ? this.finishWith(index, task) : -Infinity;
    if (finish >= start) return time.between(start, finish);
    // Late dates depend on every task, and so does the start of a project that ends before its stated start.
    this.visited += project.tasks.length;
    const dates = plannedDates({ ...project, tasks: project.tasks.map((old, at) => (at === index ? task : old)) });
    return time.between(dates.start, dates.finish);
  }

  private finishWith(index: number, task: Task): Moment {
    const { pass, normal, segments } = this;
    const first = this.segmentOf[index];
    pass.rules.tasks[index] = changedRulesOf(this.project, normal.rules, index, task);
    const ran: { segment: Segment; key?: string; finish: Moment }[] = [];
    let rest: Moment | undefined;
    for (let next = first; next < segments.length && rest === undefined; next++) {
      const segment = segments[next];
      const key = next === first ? undefined : keyOf(pass, segment.inputs);
      rest = key === undefined ? undefined : segment.finishFrom.get(key);
      const from = next === first ? segment.visits.findIndex((visit) => visit.index === index) : 0;
      if (rest === undefined) ran.push({ segment, key, finish: lastFinishIn(pass, segment.visits.slice(from)) });
    }

    pass.rules.tasks[index] = normal.rules.tasks[index];
    for (const { segment, key, finish } of ran.reverse()) {
      rest = Math.max(rest ?? finish, finish);
      if (key !== undefined) segment.finishFrom.set(key, rest);
      for (const visit of segment.visits) {
        pass.dates[visit.index] = normal.dates[visit.index];
        pass.linkedStarts[visit.index] = normal.linkedStarts[visit.index];
      }
      this.visited += segment.visits.length;
    }
    return Math.max(rest ?? -Infinity, this.finishBefore[index]);
  }
}

/**
 * Each moment is counted from the one before, since small numbers are much quicker to write.
 * The duration is part of a task's result, since a percentage lag reads it.
 */
function keyOf({ rules, start, dates, linkedStarts }: ForwardPass, inputs: readonly Visit[]): string {
  const values: number[] = [];
  let previous = start;
  for (const { index, role } of inputs) {
    const moment = role === 'open' ? linkedStarts[index] : dates[index].start;
    values.push(moment - previous);
    if (role !== 'open') values.push(dates[index].finish - moment, rules.tasks[index].work.duration);
    previous = moment;
  }
  return values.join();
}

/** Makes the visits, and gives the last finish of an active task among them. */
function lastFinishIn(pass: ForwardPass, visits: readonly Visit[]): Moment {
  let finish = -Infinity;
  for (const visit of visits) {
    makeVisit(pass, visit);
    const { index, role } = visit;
    if (role !== 'open' && pass.rules.tasks[index].active) finish = Math.max(finish, pass.dates[index].finish);
  }
  return finish;
}

/** Runs the pass, cuts it into segments on the way, and fills in `segmentOf` and `finishBefore`. */
function segmentsOf(pass: ForwardPass, segmentOf: Int32Array, finishBefore: Float64Array): Segment[] {
  const { visits, lastReadOf } = visitsForFinish(pass.rules);
  const segments: Segment[] = [];
  let inputs: Visit[] = [];
  for (let step = 0, finish = -Infinity; step < visits.length; ) {
    const own = visits.slice(step, step + Math.max(LEAST_VISITS, VISITS_PER_INPUT * inputs.length));
    for (const visit of own) {
      segmentOf[visit.index] = segments.length;
      finishBefore[visit.index] = finish;
      finish = Math.max(finish, lastFinishIn(pass, [visit]));
    }
    segments.push({ visits: own, inputs, finishFrom: new Map() });
    step += own.length;
    const mayVary = ({ index, role }: Visit) => role !== 'open' || pass.linkedStarts[index] > -Infinity;
    inputs = [...inputs, ...own].filter((visit) => lastReadOf(visit) >= step && mayVary(visit));
  }
  return segments;
}

/**
 * The visits that the project's finish depends on, and the last step that reads the result of each.
 * Most summaries need not be closed. If they were, all their tasks would be inputs until then.
 */
function visitsForFinish(rules: Rules) {
  const { tasks, outline, into, outOf } = rules;
  const isSpanned: boolean[] = [];
  tasks.forEach(({ fixed }, index) => {
    const matters = outOf[index].length > 0 || isSpanned[outline.parent[index]] || !hasActiveChild(rules, index);
    isSpanned.push(!fixed && matters);
  });
  const visits = rules.visits.filter(({ index, role }) => role !== 'close' || isSpanned[index] || tasks[index].fixed);

  const [datesRead, linkedStartRead] = [new Int32Array(tasks.length), new Int32Array(tasks.length)];
  visits.forEach(({ index, role }, step) => {
    if (role !== 'close') {
      for (const { from } of into[index]) datesRead[from] = step;
      if (outline.parent[index] >= 0) linkedStartRead[outline.parent[index]] = step;
    } else if (isSpanned[index]) {
      for (let child = index + 1; child < outline.end[index]; child = outline.end[child]) datesRead[child] = step;
    }
  });
  return { visits, lastReadOf: ({ index, role }: Visit) => (role === 'open' ? linkedStartRead : datesRead)[index] };
}
