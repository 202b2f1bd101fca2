import type { Finding } from '../../../language/notices/notices.ts';
import { keepOwnCosts } from '../../../project/costs.ts';
import type { PlanChange } from '../../../project/plan.ts';
import type { Project } from '../../../project/project.ts';
import { applyPlan } from '../../../schedule/apply-plan.ts';
import { type TableFormat, writeTable } from '../sheet/write-table.ts';
import { taskSheet } from './task-sheet.ts';

export async function writeTaskTable(
  { project, plan }: { project: Project; plan?: readonly PlanChange[] },
  format: TableFormat,
): Promise<{ bytes: Uint8Array; findings: Finding[] }> {
  const { sheet, findings } = taskSheet(plan ? applyPlan(keepOwnCosts(project), { changes: plan }) : project);
  return { bytes: await writeTable([sheet], format), findings };
}
