/** Patches every task with its assignments, and rolls the changes of work and cost up the outline. */
import type { Finding } from '../../../../language/notices/notices.ts';
import type { Uid } from '../../../../project/task.ts';
import { ownTimeOf } from '../../../../schedule/rules/shape.ts';
import { HUNDREDTHS } from '../../units.ts';
import type { XmlElement } from '../document/element.ts';
import { numberOf, rounded } from '../document/values.ts';
import { patchDates } from './dates.ts';
import { patchRows } from './rows.ts';
import { type Staffed, Staffing } from './staffing.ts';
import { patchTask } from './task.ts';
import { addTo, minus, NOTHING, plus, shiftTotals, type Totals, totalsOf } from './totals.ts';
import type { DatedRow, Row, Version } from './version.ts';

export function patchTasks(root: XmlElement, before: Version, after: Version<DatedRow>, findings: Finding[]): void {
  const rows = patchRows(root, before, after);
  const staffing = new Staffing(root, before.project, after.project);
  const { totals: oldTotals, beneath: oldBeneath } = storedTotals(before, rows.stored);
  const beneath = new Map<Uid, Totals>();
  for (const [uid, row] of before.rows) if (!after.rows.has(uid)) staffing.dismiss(row);

  for (const row of childrenFirst(after)) {
    const { uid } = row.task;
    const [element, old] = [rows.open(uid), before.rows.get(uid)];
    if (!element) continue;
    patchTask(element, old, row);
    patchDates(element, old, row, ownTimeOf(after.project, row.task));
    const staffed = staffing.follow(old, row);
    const change = plus(staffed.change, minus(beneath.get(uid) ?? NOTHING, oldBeneath.get(uid)));
    const stored = oldTotals.get(uid) ?? NOTHING;
    if (!row.isSummary && isRepriced(old, row, staffed))
      change.Cost = rounded(reprice(element, row, staffed, findings) - stored.Cost);
    if (change.Cost !== 0) element.set({ Cost: stored.Cost });
    shiftTotals(element, change);
    if (row.parent !== undefined && !row.task.inactive) addTo(beneath, row.parent, plus(stored, change));
    element.seal();
  }
  staffing.patchResources();
}

/** Tasks in their own order, so that new assignments come in it too; then summaries from the bottom up. */
function childrenFirst({ rows }: Version<DatedRow>): DatedRow[] {
  const all = [...rows.values()];
  return all.filter((row) => !row.isSummary).concat(all.filter((row) => row.isSummary).reverse());
}

/** Each row's own totals, and the sum of those directly beneath it. A cost that is left out is its parts' sum. */
function storedTotals({ rows }: Version, elements: ReadonlyMap<Uid, XmlElement>) {
  const [totals, beneath] = [new Map<Uid, Totals>(), new Map<Uid, Totals>()];
  for (const [uid, { parent, task }] of [...rows].reverse()) {
    const element = elements.get(uid);
    if (!element) continue;
    const own = totalsOf(element);
    if (!element.text('Cost')) own.Cost = numberOf(element, 'FixedCost') + (beneath.get(uid)?.Cost ?? 0);
    totals.set(uid, own);
    if (parent !== undefined && !task.inactive) addTo(beneath, parent, own);
  }
  return { totals, beneath };
}

function isRepriced(old: Row | undefined, { task }: DatedRow, staffed: Staffed): boolean {
  return !old || old.isSummary || (old.task.cost ?? 0) !== (task.cost ?? 0) || staffed.change.Cost !== 0;
}

/**
 * Less work costs less, the opposite of what a plan says, so the fixed cost makes up the difference
 * between the task's cost and its assignments'. Returns the task's cost, in hundredths.
 */
function reprice(element: XmlElement, { task }: DatedRow, staffed: Staffed, findings: Finding[]): number {
  const cost = rounded((task.cost ?? 0) * HUNDREDTHS);
  const fixed = rounded(cost - staffed.cost);
  if (fixed < 0 && staffed.cost > 0) {
    const params = { name: task.name, cost: { money: cost / HUNDREDTHS }, fixed: { money: fixed / HUNDREDTHS } };
    findings.push({ level: 'warning', code: 'export-negative-fixed-cost', params, uid: task.uid });
  }
  element.set({ FixedCost: fixed });
  return cost;
}
