import { type Analysis, analyse } from '../../core/crashing/analysis.ts';
import type { Locale } from '../../core/language/locale.ts';
import { translator } from '../../core/language/messages.ts';
import type { Notice } from '../../core/language/notices/notices.ts';
import { releaseWarnings } from '../../core/plans/auto-schedule.ts';
import type { SearchOptions } from '../../core/plans/plan.ts';
import { TIME_LIMIT } from '../arguments/flags.ts';
import type { Input } from '../arguments/input.ts';
import { explain } from '../output/hints.ts';
import { printWarnings } from '../output/print.ts';
import { progressBar } from '../output/progress.ts';
import { MESSAGES } from './messages.ts';

/** Nothing is drawn, so the search for few dummies is skipped. */
export function analyseInput({ project, locale }: Input): Analysis {
  printWarnings(releaseWarnings(project), locale);
  const bar = progressBar(translator(MESSAGES, locale)('solving'));
  try {
    return analyse(
      { ...project, terms: { timeLimit: TIME_LIMIT, ...project.terms } },
      { effort: 'quick', onProgress: bar.report },
    );
  } finally {
    bar.finish();
  }
}

/** Shows the progress of a search among either-or options. */
export async function searching<Answer>({ locale }: Input, search: (options: SearchOptions) => Promise<Answer>) {
  const bar = progressBar(translator(MESSAGES, locale)('searching'));
  return search({ onProgress: bar.report }).finally(bar.finish);
}

/** Whether an answer is exact or verified, and why. */
export function assuranceLines({ exact, inexact }: { exact: boolean; inexact: Notice[] }, locale: Locale): string[] {
  const text = translator(MESSAGES, locale);
  return [text(exact ? 'exact' : 'verified'), ...inexact.map((reason) => `  ${explain(reason, locale)}`)];
}
