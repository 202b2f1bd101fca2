import type { Seconds } from '../../../calendar/time.ts';
import type { LinkRule } from '../../../schedule/rules/rules.ts';
import { latestFinish } from '../../model/kept-dates.ts';
import { durationAtLevel } from '../../model/lever.ts';
import { unchanged } from '../../model/timed-problem.ts';
import { type Arrival, type Draft, openLevels, rangeOf } from './draft.ts';
import { endOf } from './summaries.ts';

export function arrivalOf(draft: Draft, link: LinkRule): Arrival {
  const from = endOf(draft, link.from, link.fromEnd);
  const open = link.fromEnd === 'start' ? (draft.openStarts[link.from] ?? []) : [];
  const { lag } = link;
  if (!lag?.amount) return { from, after: unchanged, open };
  if (lag.unit === 'seconds') return { from, after: (moment) => lag.time.add(moment, lag.amount), open };

  const duration = kindestDuration(draft, link.from, lag.amount > 0);
  const range = rangeOf(draft, link.from);
  if (range) draft.lagLevers.add(range.lever);
  const seconds = Math.round((duration * lag.amount) / 100);
  return {
    from,
    after: (moment) => lag.time.add(moment, seconds),
    open: [...open, ...openLevels(range)],
  };
}

/** The predecessor's duration that makes a percentage hold back least: its shortest for a lag, its longest for a lead. */
function kindestDuration(draft: Draft, task: number, isLag: boolean): Seconds {
  const { model, rules, assumed } = draft;
  const { work, time, fixed } = rules.tasks[task];
  if (rules.outline.isSummary(task)) {
    const dates = fixed?.dates ?? assumed?.[task];
    if (dates) return time.between(dates.start, dates.finish);
    return isLag ? 0 : time.between(draft.earliest[endOf(draft, task, 'start')], latestFinish(model));
  }
  const range = rangeOf(draft, task);
  return range ? durationAtLevel(model.levers[range.lever], isLag ? range.most : range.least) : work.duration;
}
