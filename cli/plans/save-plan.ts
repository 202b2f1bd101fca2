import type { FieldChange } from '../../core/formats/mspdi/write/write.ts';
import { translator } from '../../core/language/messages.ts';
import type { Plan } from '../../core/plans/plan.ts';
import { applyPlan } from '../../core/schedule/apply-plan.ts';
import type { Input } from '../arguments/input.ts';
import { UsageError } from '../output/failure.ts';
import { formatOf, type OutputOptions, writeOutput } from '../output/files.ts';
import { printLine, printWarnings } from '../output/print.ts';
import { MESSAGES } from './messages.ts';
import { printChangeCounts, printChanges } from './print-changes.ts';

export const PLAN_FORMATS = ['xml', 'csv', 'xlsx'] as const;

export interface SaveOptions extends OutputOptions {
  json?: boolean;
  dryRun?: boolean;
  writeCrashFields?: boolean;
}

export function checkSaveOptions({ output, dryRun, writeCrashFields }: SaveOptions): void {
  const isXml = output !== undefined && formatOf(output, PLAN_FORMATS) === 'xml';
  if (writeCrashFields && !isXml) throw new UsageError('--write-crash-fields needs -o OUT.xml');
  if (dryRun && output === undefined) throw new UsageError('--dry-run needs -o OUT');
}

/** Says what changes, then writes OUT. Returns how many values of an XML file change. */
export async function savePlan(plan: Plan, input: Input, options: SaveOptions): Promise<number | undefined> {
  const { output, dryRun, json } = options;
  if (output === undefined) return undefined;
  const format = formatOf(output, PLAN_FORMATS);
  const { bytes, changes } = await (format === 'xml'
    ? planAsXml(plan, input, options)
    : planAsTable(plan, input, format));
  if (!json) {
    printLine();
    if (changes && dryRun && changes.length > 0) printChanges(changes, input);
    else if (changes) printChangeCounts(changes, input);
  }
  if (!dryRun) await writeOutput(output, bytes, options);
  if (!json) printLine(translator(MESSAGES, input.locale)(dryRun ? 'notWritten' : 'written', { path: output }));
  return changes?.length;
}

interface Saved {
  bytes: Uint8Array;
  changes?: FieldChange[];
}

const plannedChanges = ({ actions }: Plan) =>
  actions.map(({ uid, from, to, cost }) => ({ kind: 'duration' as const, uid, from, to, cost }));

async function planAsXml(plan: Plan, { project, original, locale }: Input, options: SaveOptions): Promise<Saved> {
  const { writeProjectXml } = await import('../../core/formats/mspdi/write/write.ts');
  const written = writeProjectXml({
    project,
    original,
    plan: plannedChanges(plan),
    crashFields: options.writeCrashFields,
  });
  printWarnings(written.findings, locale);
  return written;
}

async function planAsTable(plan: Plan, { project, locale }: Input, format: 'csv' | 'xlsx'): Promise<Saved> {
  const [{ taskSheet }, { writeTable }] = await Promise.all([
    import('../../core/formats/tables/task-table/task-sheet.ts'),
    import('../../core/formats/tables/sheet/write-table.ts'),
  ]);
  const { sheet, findings } = taskSheet(applyPlan(project, { changes: plannedChanges(plan) }));
  printWarnings(findings, locale);
  return { bytes: await writeTable([sheet], format) };
}
