import { formatSpan, inUnitOf } from '../../core/notation/spans.ts';
import type { CrashData } from '../../core/project/crash-data.ts';
import { normalCostOf, type Task } from '../../core/project/task.ts';
import { useFigures, useText } from '../state/locale.ts';
import { useNotation } from '../state/tasks.ts';
import { CRASH_TABLE } from './messages.ts';

/** The crash data that a task is about to get, and whatever of its own that replaces. */
export function PriceChange({ task, crash }: { task: Task; crash?: CrashData }) {
  const text = useText(CRASH_TABLE);
  const figures = useFigures();
  const notation = useNotation();

  function inWords({ options, unpriced, estimate }: CrashData = { options: [] }): string {
    const span = (seconds: number) => formatSpan(inUnitOf(task.duration, [seconds], notation)[0], notation);
    const priced = options.map(({ duration, extraCost }) =>
      text('option', { duration: span(duration), cost: figures.signedMoney({ money: extraCost, estimate }) }),
    );
    return priced.concat(unpriced === undefined ? [] : text('unpriced', { duration: span(unpriced) })).join(' · ');
  }

  const [now, before] = [inWords(crash), inWords(task.crash)];
  const [from, to] = [normalCostOf(task), normalCostOf({ ...task, crash })];
  return (
    <>
      <div>{now || text('noOptions')}</div>
      {before && before !== now && <div className="muted small">{text('replaces', { figures: before })}</div>}
      {from !== to && (
        <div className="muted small">{text('costChanges', { from: { money: from }, to: { money: to } })}</div>
      )}
    </>
  );
}
