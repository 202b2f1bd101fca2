import { type Finding, Refusal } from '../../../language/notices/notices.ts';
import { excerpt } from '../../../notation/notation.ts';
import type { Project } from '../../../project/project.ts';
import type { Choices } from '../../input/choices.ts';
import { inputFile } from '../../input/input-file.ts';
import { isXml, isZip } from '../../input/signatures.ts';
import type { Table } from '../table/table.ts';
import { tableInFile } from '../table/table-in-file.ts';
import { isCrashTable, matchCrashTable } from './match.ts';

/** Its columns are matched by their headings, and may still lack what `isCrashTable` asks for. */
export async function readCrashTable(
  bytes: Uint8Array,
  choices: Choices,
): Promise<{ table: Table; findings: Finding[] }> {
  const file = inputFile(bytes, choices);
  if (!isZip(bytes) && isXml(file.text())) throw new Refusal('crash-table-is-xml');
  return { table: await tableInFile(file, isCrashTable), findings: file.findings };
}

/** Gives the tasks that a table names its crash data. With nobody to look at a preview, any faulty row refuses it. */
export async function applyCrashTable(project: Project, bytes: Uint8Array, choices: Choices = {}): Promise<Project> {
  const { table, findings } = await readCrashTable(bytes, choices);
  if (!isCrashTable(table)) {
    throw new Refusal('crash-table-no-header', { row: table.headerRow, found: excerpt(table.headings.join(', ')) });
  }
  const matches = matchCrashTable(table, project, choices, findings);
  const fault = matches.find((match) => match.fault)?.fault;
  if (fault) throw new Refusal(fault.code, fault.params);

  const crashOf = new Map(
    matches.flatMap(({ uid, crash }) => (crash === undefined ? [] : [[uid, crash ?? undefined]])),
  );
  const doubts = matches.flatMap(({ doubt }) => doubt ?? []);
  if (crashOf.size === 0 && !matches.some((match) => match.isAsBefore))
    doubts.push({ level: 'warning', code: 'crash-table-empty' });
  return {
    ...project,
    tasks: project.tasks.map((task) => (crashOf.has(task.uid) ? { ...task, crash: crashOf.get(task.uid) } : task)),
    findings: project.findings.concat(findings, doubts),
  };
}
