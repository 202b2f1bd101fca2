import { WRITABLE_FORMATS, writeProjectAs } from '../../core/formats/registry.ts';
import { translator } from '../../core/language/messages.ts';
import { markedExport } from '../../core/plans/marks.ts';
import type { Plan } from '../../core/project/plan.ts';
import type { Input } from '../arguments/input.ts';
import { UsageError } from '../output/failure.ts';
import { formatOf, type OutputOptions, writeOutput } from '../output/files.ts';
import { printLine, printWarnings } from '../output/print.ts';
import { MESSAGES } from './messages.ts';
import { printChangeCounts, printChanges } from './print-changes.ts';

export interface SaveOptions extends OutputOptions {
  json?: boolean;
  dryRun?: boolean;
  writeCrashFields?: boolean;
}

export function checkSaveOptions({ output, dryRun, writeCrashFields }: SaveOptions): void {
  const isXml = output !== undefined && formatOf(output, WRITABLE_FORMATS) === 'xml';
  if (writeCrashFields && !isXml) throw new UsageError('--write-crash-fields needs -o OUT.xml');
  if (dryRun && output === undefined) throw new UsageError('--dry-run needs -o OUT');
}

/** Says what changes, then writes OUT. Returns how many values of an XML file change. */
export async function savePlan(plan: Plan, input: Input, options: SaveOptions): Promise<number | undefined> {
  const { output, dryRun, json } = options;
  if (output === undefined) return undefined;
  const format = formatOf(output, WRITABLE_FORMATS);
  const { project, original, locale } = input;
  const request = { project, original, plan: plan.changes, crashFields: options.writeCrashFields };
  const { bytes, changes, findings } = markedExport(await writeProjectAs(format, request), project, plan.changes);
  printWarnings(findings, locale);
  if (!json) {
    printLine();
    if (changes && dryRun && changes.length > 0) printChanges(changes, input);
    else if (changes) printChangeCounts(changes, input);
  }
  if (!dryRun) await writeOutput(output, bytes, options);
  if (!json) printLine(translator(MESSAGES, input.locale)(dryRun ? 'notWritten' : 'written', { path: output }));
  return changes?.length;
}
