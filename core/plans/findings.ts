import type { Seconds } from '../calendar/time.ts';
import type { Analysis } from '../crashing/analysis.ts';
import { timeLimitOf } from '../crashing/either-or/clock.ts';
import { optionFindings } from '../crashing/model/cost-curve.ts';
import { isEitherOr, type Model } from '../crashing/model/model.ts';
import type { Finding, Notice } from '../language/notices/notices.ts';
import { distinctName } from '../project/names.ts';
import type { Approximation } from '../synthesis/from-project/draft.ts';
import { shortenFrom, workAhead } from '../synthesis/from-project/saving.ts';
import { limitsOf } from './limits.ts';
import type { Gap } from './plan.ts';

/** What the planner should know about the crash data, and about why it achieves little. */
export function crashFindings(analysis: Analysis): Finding[] {
  const { project, precedence, schedule } = analysis;
  const priced = precedence.taskOf.filter(
    (index, activity) => !precedence.activities[activity].junction && project.tasks[index].crash?.options.length,
  );
  const findings = priced.flatMap((index) => {
    const task = project.tasks[index];
    return optionFindings(task, isEitherOr(project, task));
  });

  const from = shortenFrom(project);
  const isPast = (index: number) => workAhead(project, project.tasks[index], schedule.tasks[index]) === 0;
  if (priced.length === 0) findings.push({ code: 'no-crash-data', level: 'warning' });
  else if (from !== undefined && priced.every(isPast)) {
    findings.push({ code: 'crash-data-in-past', level: 'warning', params: { from: { date: from } } });
  }

  const count = project.tasks.filter((task) => task.manual && !task.external && !task.inactive).length;
  if (count > 0 && limitsOf(analysis).some(({ code }) => code === 'limit-manual')) {
    findings.push({ code: 'manual-tasks-hold', level: 'warning', params: { count } });
  }
  return findings;
}

/** How a search among either-or options fell short. */
interface Shortfall {
  timedOut?: boolean;
  stride?: Seconds;
  gap?: Gap;
}

/** Why an answer that could not be proven is only verified, and how far off it can be. Never empty. */
export function inexactReasons(model: Model, { timedOut, stride, gap }: Shortfall = {}): Notice[] {
  const { project, precedence, grain } = model;
  const days = (duration: Seconds) => ({ days: duration / project.units.day });
  const concerned = new Map<Approximation, string[]>();
  for (const [activity, reason] of precedence.approximations) {
    const names = concerned.get(reason) ?? [];
    names.push(distinctName(project.tasks, project.tasks[precedence.taskOf[activity]].uid));
    concerned.set(reason, names);
  }

  const reasons = [...concerned].map(([reason, tasks]): Notice => ({ code: `inexact-${reason}`, params: { tasks } }));
  if (!grain.isWhole) reasons.push({ code: 'inexact-grain', params: { unit: grain.unit } });
  if (stride) reasons.push({ code: 'inexact-stride', params: { stride: days(stride) } });
  if (timedOut) reasons.push({ code: 'inexact-time-limit', params: { seconds: timeLimitOf(project.terms) } });
  if (reasons.length === 0) reasons.push({ code: 'inexact-unproven' });
  // Where only the model falls short, the gap is often too loose to be worth a sentence.
  if (!timedOut) return reasons;
  if (gap && 'cost' in gap) reasons.push({ code: 'gap-cost', params: { gap: { money: gap.cost } } });
  if (gap && 'duration' in gap) reasons.push({ code: 'gap-duration', params: { gap: days(gap.duration) } });
  return reasons;
}
