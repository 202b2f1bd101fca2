import type { Command } from 'commander';
import { crashTemplate } from '../../core/formats/tables/crash-table/template.ts';
import { TABLE_FORMATS, type TableFormat, writeTable } from '../../core/formats/tables/sheet/write-table.ts';
import { taskSheet } from '../../core/formats/tables/task-table/task-sheet.ts';
import { defineMessages, translator } from '../../core/language/messages.ts';
import type { Finding } from '../../core/language/notices/notices.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { type Input, type InputOptions, loadInput, withInput } from '../arguments/input.ts';
import { UsageError } from '../output/failure.ts';
import { formatOf, type OutputOptions, withOutput, writeOutput } from '../output/files.ts';
import { noticeJson } from '../output/json.ts';
import { printJson, printLine, printWarnings } from '../output/print.ts';

interface ConvertOptions extends InputOptions, OutputOptions {
  template?: boolean;
}

interface Converted {
  bytes: Uint8Array;
  findings: Finding[];
}

const FORMATS = ['xml', ...TABLE_FORMATS] as const;

const MESSAGES = defineMessages({ written: { en: 'Wrote {path}.', ru: 'Записан файл {path}.' } });

const EXAMPLES = `
Examples:
  tautline convert tasks.xlsx --start 2027-03-01 -o plan.xml
  tautline convert plan.xml -o tasks.csv
  tautline convert plan.xml --template -o prices.xlsx`;

export function addConvertCommand(program: Command): void {
  const command = program.command('convert').description('write the project as MS Project XML, CSV or xlsx');
  withOutput(command, 'the file to write', FORMATS).option(
    '--template',
    'write a table to fill in with crash data, the critical tasks first',
  );
  withInput(command).addHelpText('after', EXAMPLES).action(runConvert);
}

async function runConvert(file: string, options: ConvertOptions): Promise<void> {
  const { output, template } = options;
  if (output === undefined) throw new UsageError('name the file to write: -o OUT');
  const format = formatOf(output, template ? TABLE_FORMATS : FORMATS);
  const input = await loadInput(file, options);
  const { project, locale } = input;

  const { bytes, findings } = format === 'xml' ? await asXml(input, options) : await asTable(input, format, options);
  printWarnings(findings, locale);
  await writeOutput(output, bytes, options);
  if (!options.json) return printLine(translator(MESSAGES, locale)('written', { path: output }));
  printJson({
    output,
    tasks: project.tasks.length,
    findings: findings.map((finding) => noticeJson(finding, locale)),
  });
}

/** Crash data goes into custom fields, unless it all came from the XML: that is then written back as it was. */
async function asXml({ project, original }: Input, { crashData, rule }: ConvertOptions): Promise<Converted> {
  const { writeProjectXml } = await import('../../core/formats/mspdi/write/write.ts');
  const crashFields = project.origin !== 'xml' || crashData !== undefined || rule !== undefined;
  return writeProjectXml({ project, original, crashFields });
}

async function asTable(input: Input, format: TableFormat, { template }: ConvertOptions): Promise<Converted> {
  const { project, locale } = input;
  const { sheet, findings } = template
    ? { sheet: crashTemplate(project, scheduleProject(project), locale.language), findings: [] }
    : taskSheet(project);
  return { bytes: await writeTable([sheet], format), findings };
}
