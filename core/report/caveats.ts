/** What a reader should weigh before signing, as sentences. */

import { HOUR } from '../calendar/time.ts';
import { isFaithful } from '../crashing/proven.ts';
import { figuresOf } from '../language/figures.ts';
import { translator } from '../language/messages.ts';
import { describe } from '../language/notices/notices.ts';
import { calendarCauses } from '../plans/days-off/explain.ts';
import { type StepPlans, stepPlansOf } from '../plans/steps.ts';
import { distinctName } from '../project/names.ts';
import type { Uid } from '../project/task.ts';
import { lastMomentBy } from '../project/terms.ts';
import { finishWarnings, startNotes, totalNotes } from '../schedule/counting.ts';
import { NEAR_CRITICAL_DAYS, planRisk } from '../schedule/risk.ts';
import type { Decision } from './decision.ts';
import { REPORT } from './messages.ts';

/** A warning on the file may recur for every task. */
const MOST_OF_A_KIND = 3;
/** The sheet of steps has all the others. */
const LAST_STEPS = 6;

export function risksOf({ optimisation, project, locale }: Decision): string[] {
  const text = translator(REPORT, locale);
  const { percent } = figuresOf(locale);
  const risk = planRisk(optimisation.given, project);
  const tasks = (key: 'turnCritical' | 'turnNearCritical', uids: Uid[]) =>
    uids.length > 0 &&
    text(key, {
      count: uids.length,
      slack: NEAR_CRITICAL_DAYS,
      tasks: uids.map((uid) => distinctName(project.tasks, uid)),
    });
  return present([
    tasks('turnCritical', risk.critical),
    tasks('turnNearCritical', risk.nearCritical),
    ...risk.overAllocated.map(({ name, from, peak, maxUnits }) =>
      text('overAllocated', { name, from: { date: from }, peak: percent(peak), most: percent(maxUnits) }),
    ),
  ]);
}

/** Of the last steps that lead to the plan, those that days off make free or dear. */
export function daysOffOf({ optimisation, plan, locale }: Decision): string[] {
  if (isFaithful(optimisation)) return [];
  const taken: (StepPlans & { number: number })[] = [];
  for (const plans of stepPlansOf(optimisation, optimisation.frontier)) {
    if (plans.after.duration < plan.duration) break;
    if (taken.push({ ...plans, number: (taken.at(-1)?.number ?? 0) + 1 }) > LAST_STEPS) taken.shift();
  }
  return taken.flatMap(({ number, ...plans }) => {
    const causes = calendarCauses(optimisation, plans).map((cause) => describe(cause, locale));
    const params = { number, finish: { date: plans.after.finish }, causes: causes.join(' ') };
    return causes.length > 0 ? translator(REPORT, locale)('stepCauses', params) : [];
  });
}

export function assumptionsOf({ optimisation: { project, schedule }, curve, plan, locale }: Decision): string[] {
  const text = translator(REPORT, locale);
  const { overhead, due, penalty = 0, bonus = 0, autoSchedule, from = project.statusDate } = project.terms;
  const priced = project.tasks.filter((task) => task.crash?.options.length);
  const locked = priced.filter((task) => task.crash?.locked).map(({ uid }) => distinctName(project.tasks, uid));
  const estimates = priced.filter((task) => task.crash?.estimate).length;

  const seen = new Map<string, number>();
  const warnings = [...project.findings, ...curve.findings].filter(({ code, level }) => {
    seen.set(code, (seen.get(code) ?? 0) + 1);
    return level === 'warning' && (seen.get(code) ?? 0) <= MOST_OF_A_KIND;
  });

  return present([
    text('calendar', { start: { date: schedule.start }, hours: project.units.day / HOUR }),
    ...[...startNotes(project, schedule), ...finishWarnings(project, schedule)].map((notice) =>
      describe(notice, locale),
    ),
    text('crashData', {
      count: priced.length,
      estimates,
      all: estimates > 0 && estimates === priced.length ? 'yes' : 'no',
    }),
    overhead ? text('overhead', { rate: { money: overhead } }) : false,
    due !== undefined &&
      text('due', {
        due: 'date' in due ? { date: lastMomentBy(due.date) } : { days: due.duration / project.units.day },
        penalty: { money: penalty },
        bonus: { money: bonus },
      }),
    ...totalNotes(project).map((note) => describe(note, locale)),
    from !== undefined && text('nothingBefore', { from: { date: from } }),
    locked.length > 0 && text('locked', { tasks: locked }),
    autoSchedule === true && text('autoSchedule'),
    text('noLevelling'),
    ...[...plan.reasons, ...warnings].map((notice) => describe(notice, locale)),
  ]);
}

function present(sentences: (string | false)[]): string[] {
  return sentences.filter((sentence) => sentence !== false);
}
