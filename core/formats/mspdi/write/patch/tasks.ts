/** Patches every task with its assignments, and rolls the changes of work and cost up the outline. */
import type { Finding } from '../../../../language/notices/notices.ts';
import { rollUp } from '../../../../project/costs.ts';
import type { Uid } from '../../../../project/task.ts';
import { ownTimeOf } from '../../../../schedule/rules/shape.ts';
import { HUNDREDTHS, rounded } from '../../units.ts';
import type { XmlElement } from '../document/element.ts';
import { type AssignedTotals, AssignmentList } from './assignment-list.ts';
import { patchDates } from './dates.ts';
import { patchRows } from './rows.ts';
import { type DatedTaskRow, PROJECT_SUMMARY, type Snapshot } from './snapshot.ts';
import { patchTask } from './task.ts';
import { minus, NOTHING, plus, shiftTotals, TOTALS, type Totals, totalsOf } from './totals.ts';

export function patchTasks(
  root: XmlElement,
  before: Snapshot,
  after: Snapshot<DatedTaskRow>,
  findings: Finding[],
): void {
  const rows = patchRows(root, before, after);
  const assignments = new AssignmentList(root, before.project, after.project);
  const storedOf = storedTotals(before, rows.stored);
  for (const [uid, row] of before.rows) if (!after.rows.has(uid)) assignments.removeTask(row);

  /** Patches one task, given the new totals of its subtasks, and returns its own new totals. */
  function patchRow(uid: Uid, beneath: Totals): Totals {
    const [element, old, row] = [rows.open(uid), before.rows.get(uid), after.rows.get(uid)];
    if (!element || !row) return beneath;
    patchTask(element, old, row);
    patchDates(element, old, row, ownTimeOf(after.project, row.task));
    const assigned = assignments.follow(old, row);
    const stored = storedOf.get(uid) ?? { totals: NOTHING, beneath: NOTHING };
    const change = plus(assigned.change, minus(beneath, stored.beneath));
    // The project summary is no task of ours, so whatever it costs by itself stays as the file has it.
    if (uid !== PROJECT_SUMMARY) {
      const isRepriced = old?.ownCost !== row.ownCost || assigned.change.Cost !== 0;
      if (isRepriced) writeFixedCost(element, row, assigned, findings);
      if (isRepriced || change.Cost !== 0)
        change.Cost = rounded(row.ownCost * HUNDREDTHS + beneath.Cost - stored.totals.Cost);
    }
    if (change.Cost !== 0) element.set({ Cost: stored.totals.Cost });
    shiftTotals(element, change);
    element.seal();
    return plus(stored.totals, change);
  }

  // Tasks without subtasks go first and in their own order, so that new assignments come in that order too.
  const { tasks } = after.project;
  const leaves = tasks.map(({ uid }) => (after.rows.get(uid)?.isSummary ? undefined : patchRow(uid, NOTHING)));
  const { whole } = rollUp(tasks, TOTALS, (index, beneath) => leaves[index] ?? patchRow(tasks[index].uid, beneath));
  patchRow(PROJECT_SUMMARY, whole);
  assignments.patchResources();
}

/** What the file states for each task, and for the tasks directly beneath it. A cost that it leaves out is added up. */
function storedTotals({ project: { tasks } }: Snapshot, elements: ReadonlyMap<Uid, XmlElement>) {
  const stored = new Map<Uid, { totals: Totals; beneath: Totals }>();
  function read(uid: Uid, beneath: Totals): Totals {
    const element = elements.get(uid);
    if (!element) return beneath;
    const totals = totalsOf(element);
    if (!element.text('Cost')) totals.Cost = element.number('FixedCost') + beneath.Cost;
    stored.set(uid, { totals, beneath });
    return totals;
  }
  read(PROJECT_SUMMARY, rollUp(tasks, TOTALS, (index, beneath) => read(tasks[index].uid, beneath)).whole);
  return stored;
}

/**
 * Less work costs less, the opposite of what a plan says, so the fixed cost makes up the difference
 * between what the task costs by itself and what its assignments cost.
 */
function writeFixedCost(
  element: XmlElement,
  { task, ownCost }: DatedTaskRow,
  assigned: AssignedTotals,
  findings: Finding[],
): void {
  const fixed = rounded(ownCost * HUNDREDTHS - assigned.cost);
  if (fixed < 0 && assigned.cost > 0) {
    const params = { name: task.name, cost: { money: ownCost }, fixed: { money: fixed / HUNDREDTHS } };
    findings.push({ level: 'warning', code: 'export-negative-fixed-cost', params, uid: task.uid });
  }
  element.set({ FixedCost: fixed });
}
