import type { Command } from 'commander';
import { WRITABLE_FORMATS, type Written, writeProjectAs } from '../../core/formats/registry.ts';
import { crashTemplate } from '../../core/formats/tables/crash-table/template.ts';
import { TABLE_FORMATS, writeTable } from '../../core/formats/tables/sheet/write-table.ts';
import { defineMessages, translator } from '../../core/language/messages.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { type Input, type InputOptions, loadInput, withInput } from '../arguments/input.ts';
import { UsageError } from '../output/failure.ts';
import { formatOf, type OutputOptions, withOutput, writeOutput } from '../output/files.ts';
import { noticeJson } from '../output/json.ts';
import { printJson, printLine, printWarnings } from '../output/print.ts';

interface ConvertOptions extends InputOptions, OutputOptions {
  template?: boolean;
}

const MESSAGES = defineMessages({ written: { en: 'Wrote {path}.', ru: 'Записан файл {path}.' } });

const EXAMPLES = `
Examples:
  tautline convert tasks.xlsx --start 2027-03-01 -o plan.xml
  tautline convert plan.xml -o tasks.csv
  tautline convert plan.xml --template -o prices.xlsx`;

export function addConvertCommand(program: Command): void {
  const command = program.command('convert').description('write the project as MS Project XML, CSV or xlsx');
  withOutput(command, 'the file to write', WRITABLE_FORMATS).option(
    '--template',
    'write a table to fill in with crash data, the critical tasks first',
  );
  withInput(command).addHelpText('after', EXAMPLES).action(runConvert);
}

async function runConvert(file: string, options: ConvertOptions): Promise<void> {
  const { output, template } = options;
  if (output === undefined) throw new UsageError('name the file to write: -o OUT');
  const write = template ? templateWriter(output) : projectWriter(output, options);
  const input = await loadInput(file, options);
  const { project, locale } = input;

  const { bytes, findings } = await write(input);
  printWarnings(findings, locale);
  await writeOutput(output, bytes, options);
  if (!options.json) return printLine(translator(MESSAGES, locale)('written', { path: output }));
  printJson({
    output,
    tasks: project.tasks.length,
    findings: findings.map((finding) => noticeJson(finding, locale)),
  });
}

type Writer = (input: Input) => Promise<Written>;

/** In XML, crash data goes into custom fields, unless it all came from there: it is then written back as it was. */
function projectWriter(output: string, { crashData, rule }: ConvertOptions): Writer {
  const format = formatOf(output, WRITABLE_FORMATS);
  return ({ project, original }) => {
    const crashFields = project.origin !== 'xml' || crashData !== undefined || rule !== undefined;
    return writeProjectAs(format, { project, original, crashFields });
  };
}

function templateWriter(output: string): Writer {
  const format = formatOf(output, TABLE_FORMATS);
  return async ({ project, locale }) => {
    const sheet = crashTemplate(project, scheduleProject(project), locale.language);
    return { bytes: await writeTable([sheet], format), findings: [] };
  };
}
