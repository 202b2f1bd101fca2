import { type Assurance, describeAssurance } from '../../core/language/assurance.ts';
import type { Locale } from '../../core/language/locale.ts';
import { translator } from '../../core/language/messages.ts';
import type { Notice } from '../../core/language/notices/notices.ts';
import { describeBestPlan } from '../../core/language/plan-words.ts';
import { releaseWarnings } from '../../core/plans/auto-schedule.ts';
import { bestSoFar } from '../../core/plans/best-so-far.ts';
import type { Optimisation, SearchOptions } from '../../core/plans/optimisation.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { planFor } from '../../core/plans/targets.ts';
import { type Estimated, priceCaveats } from '../../core/project/estimates.ts';
import type { Plan } from '../../core/project/plan.ts';
import type { Uid } from '../../core/project/task.ts';
import type { Target } from '../../core/project/terms.ts';
import { finishWarnings, startNotes, totalNotes } from '../../core/schedule/counting.ts';
import { TIME_LIMIT } from '../arguments/flags.ts';
import type { Input } from '../arguments/input.ts';
import { explain } from '../output/hints.ts';
import { printWarnings } from '../output/print.ts';
import { progressBar } from '../output/progress.ts';
import { MESSAGES } from './messages.ts';

export function optimisationOfInput({ project, locale }: Input): Optimisation {
  printWarnings(releaseWarnings(project), locale);
  const bar = progressBar(translator(MESSAGES, locale)('solving'));
  let optimisation: Optimisation;
  try {
    optimisation = optimisationOf(
      { ...project, terms: { timeLimit: TIME_LIMIT, ...project.terms } },
      { onProgress: bar.report },
    );
  } finally {
    bar.finish();
  }
  printWarnings(finishWarnings(project, optimisation.schedule), locale);
  return optimisation;
}

/** Shows the progress of a search, and its best plan so far for the target, or else its soonest. */
export async function searching<Answer>(
  { locale }: Input,
  optimisation: Optimisation,
  search: (options: SearchOptions) => Promise<Answer>,
  target?: Target,
) {
  const bar = progressBar(translator(MESSAGES, locale)('searching'));
  const onPlan = bestSoFar(optimisation, target, (best) => bar.note(describeBestPlan(best, locale)));
  return search({ onProgress: bar.report, onPlan }).finally(bar.finish);
}

export function searchedPlan(input: Input, optimisation: Optimisation, target: Target): Promise<Plan> {
  return searching(input, optimisation, (options) => planFor(optimisation, target, options), target);
}

/** What is proven about an answer, and why no more is. */
export function assuranceLines(assurance: Assurance | undefined, reasons: Notice[], locale: Locale): string[] {
  if (!assurance) return [];
  const { label, meaning } = describeAssurance(assurance, locale);
  return [`${label}. ${meaning}`, ...reasons.map((reason) => `  ${explain(reason, locale)}`)];
}

/** What the prices of these changes rest on. */
export function caveatLines(changes: readonly (Estimated & { uid: Uid })[], { project, locale }: Input): string[] {
  return priceCaveats(project, changes).map((caveat) => explain(caveat, locale));
}

/** What the durations and totals of an answer are counted from and to, where that needs saying. */
export function countingLines({ project, schedule }: Optimisation, locale: Locale): string[] {
  return [...totalNotes(project), ...startNotes(project, schedule)].map((note) => explain(note, locale));
}
