import { deletedMilestoneOf } from '../../../core/project/deleted-milestone.ts';
import type { Project } from '../../../core/project/project.ts';
import { isSame } from '../../../core/project/same.ts';
import type { Uid } from '../../../core/project/task.ts';
import { lastMomentBy, type Scenario, type Target, type Terms } from '../../../core/project/terms.ts';
import { useFigures, useText } from '../../state/locale.ts';
import { useProject } from '../../state/session.ts';
import { useTaskNames } from '../../state/tasks.ts';
import { lockedUids } from '../common/locks.ts';
import { COMPARE } from './messages.ts';

/** All that a scenario holds, side by side. */
export type Settings = Terms & { target?: Target; locked?: Uid[] };
export type Setting = keyof Settings;

export const settingsOf = (project: Project, target?: Target): Settings => ({
  target,
  ...project.terms,
  locked: unlessEmpty(lockedUids(project)),
});

/** As the scenario would leave the project: without a deleted milestone, or a lock on a task that has no crash data. */
export function settingsUnder({ target, terms, locked }: Scenario, { tasks }: Project): Settings {
  const wanted = new Set(locked);
  return {
    target,
    ...terms,
    milestone: deletedMilestoneOf(terms) === undefined ? terms.milestone : undefined,
    locked: unlessEmpty(tasks.filter(({ uid, crash }) => crash && wanted.has(uid)).map(({ uid }) => uid)),
  };
}

export function differing(one: Settings, other: Settings): Setting[] {
  const all = Object.keys({ ...one, ...other }) as Setting[];
  return all.filter((setting) => !isSame(one[setting], other[setting]));
}

const unlessEmpty = (uids: Uid[]) => (uids.length > 0 ? uids : undefined);

/** Each setting that is given, in words. */
export function useSettingWords(): (settings: Settings) => Record<Setting, string | undefined> {
  const text = useText(COMPARE);
  const { date, days, money, number, list } = useFigures();
  const { day } = useProject().units;
  const nameOf = useTaskNames();
  const given = <Value>(value: Value | undefined, write: (value: Value) => string) =>
    value === undefined ? undefined : write(value);
  const aim = (target: Target) =>
    text(`aim_${target.kind}`, {
      ...('date' in target && { date: { date: lastMomentBy(target.date) } }),
      ...('duration' in target && { days: { days: target.duration / day } }),
      ...('budget' in target && { budget: { money: target.budget } }),
    });
  return (settings) => ({
    target: given(settings.target, aim),
    milestone: given(settings.milestone, nameOf),
    overhead: given(settings.overhead, money),
    due: given(settings.due, (due) => ('date' in due ? date(lastMomentBy(due.date)) : days(due.duration / day))),
    penalty: given(settings.penalty, money),
    bonus: given(settings.bonus, money),
    from: given(settings.from, date),
    unit: given(settings.unit, (unit) => text('units', { unit })),
    autoSchedule: settings.autoSchedule ? text('yes') : undefined,
    discrete: settings.discrete ? text('yes') : undefined,
    timeLimit: given(settings.timeLimit, number),
    locked: given(settings.locked, (uids) => list(uids.map((uid) => nameOf(uid)))),
  });
}
