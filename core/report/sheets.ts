/**
 * The plan, the steps and the curve as tables of plain numbers: working days, and money in the project's currency.
 * A number cannot carry ≈, so a table that holds estimates or prices to review says so in a last column.
 */

import { secondsIn } from '../calendar/time.ts';
import type { OutputSheet } from '../formats/tables/sheet/sheet.ts';
import type { Locale } from '../language/locale.ts';
import { translator } from '../language/messages.ts';
import { describe } from '../language/notices/notices.ts';
import { isWorthSaying } from '../language/notices/steps.ts';
import { describeStepEnd } from '../language/plan-words.ts';
import { formatDate } from '../notation/dates.ts';
import type { TimeCostCurve } from '../plans/curve.ts';
import type { Optimisation } from '../plans/optimisation.ts';
import { type Step, stepsOf } from '../plans/steps.ts';
import { type Basis, isEstimate, pricesToReview } from '../project/estimates.ts';
import { distinctName } from '../project/names.ts';
import { outlineOf, taskOf } from '../project/outline.ts';
import type { PlanChange } from '../project/plan.ts';
import { isShortening } from '../project/plan.ts';
import type { Project } from '../project/project.ts';
import { shortenFrom } from '../project/shorten-from.ts';
import type { Decision } from './decision.ts';
import { REPORT } from './messages.ts';

type Key = keyof typeof REPORT;

interface Row {
  cells: OutputSheet['rows'][number];
  basis: Basis;
  needsReview?: boolean;
}

/** Without the stray last digits that binary fractions leave. */
const tidy = (value: number) => Number(value.toFixed(6));

export function planSheet({ optimisation, plan, project, schedule, locale }: Decision): OutputSheet {
  const rows = plan.changes.map(({ uid, from, to, cost, option, estimate }) => {
    const { id, name, duration } = taskOf(project.tasks, uid);
    const { start, finish } = schedule.tasks[outlineOf(project.tasks).indexOf.get(uid) ?? -1];
    const day = secondsIn('day', project.units, duration.elapsed);
    const cells = [
      uid,
      id,
      name,
      tidy(from / day),
      tidy(to / day),
      tidy(cost),
      formatDate(start),
      formatDate(finish),
      option,
    ];
    return { cells, basis: { estimate }, needsReview: pricesToReview(optimisation.project, [{ uid }]).length > 0 };
  });
  return sheet(
    'plan',
    ['uid', 'id', 'task', 'fromDays', 'toDays', 'extraCost', 'start', 'finish', 'option'],
    rows,
    locale,
  );
}

export function stepsSheet(optimisation: Optimisation, locale: Locale): OutputSheet {
  const { tasks, units } = optimisation.project;
  const names = (changes: PlanChange[]) => changes.map(({ uid }) => distinctName(tasks, uid)).join('; ');
  const whyItEnds = ({ reason, uids }: Step['ends'][number]) =>
    describeStepEnd(
      reason,
      uids.map((uid) => distinctName(tasks, uid)),
      shortenFrom(optimisation.project),
      locale,
    );
  const rows = stepsOf(optimisation, optimisation.frontier).map((step, index) => ({
    cells: [
      index + 1,
      tidy(step.shortening / units.day),
      tidy(step.slope),
      tidy(step.duration / units.day),
      formatDate(step.finish),
      tidy(step.cost),
      names(step.changes.filter(isShortening)),
      names(step.changes.filter((change) => !isShortening(change))),
      (step.causes.length > 0
        ? step.causes.filter(isWorthSaying).map((cause) => describe(cause, locale))
        : step.ends.map(whyItEnds)
      ).join(' '),
    ],
    basis: [step, ...step.changes],
    needsReview: pricesToReview(optimisation.project, step.changes).length > 0,
  }));
  return sheet(
    'steps',
    ['step', 'daysGained', 'priceOfDay', 'durationDays', 'finish', 'extraCost', 'shortened', 'lengthened', 'note'],
    rows,
    locale,
  );
}

export function curveSheet({ totalLine, assurance }: TimeCostCurve, { units }: Project, locale: Locale): OutputSheet {
  const ifUnproven = <Cell>(cell: Cell) => (assurance.isProven ? [] : [cell]);
  const rows = totalLine.map(({ duration, finish, cost, directCost, indirectCost, totalCost, bound, estimate }) => ({
    cells: [
      tidy(duration / units.day),
      formatDate(finish),
      ...[cost, directCost, indirectCost, totalCost, ...ifUnproven(bound)].map(tidy),
    ],
    basis: { estimate },
  }));
  return sheet(
    'curveSheet',
    ['durationDays', 'finish', 'extraCost', 'directCost', 'indirectCost', 'totalCost', ...ifUnproven<Key>('bound')],
    rows,
    locale,
  );
}

function sheet(name: Key, headings: Key[], rows: Row[], locale: Locale): OutputSheet {
  const text = translator(REPORT, locale);
  const notes = rows.map(({ basis, needsReview }) =>
    [isEstimate(basis) && text('estimate'), needsReview && text('review')].filter(Boolean).join('; '),
  );
  const last = (cell: string) => (notes.some(Boolean) ? [cell] : []);
  return {
    name: text(name),
    rows: [
      [...headings.map((heading) => text(heading)), ...last(text('prices'))],
      ...rows.map(({ cells }, index) => [...cells, ...last(notes[index])]),
    ],
  };
}
