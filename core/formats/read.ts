import type { Moment } from '../calendar/time.ts';
import { recogniseCrashFields } from '../notation/crash-fields/crash-fields.ts';
import type { Project } from '../project/project.ts';
import type { Choices } from './input/choices.ts';
import { chooseTable, openSource } from './source.ts';
import { isTaskTable, readTable } from './tables/task-table/read-table.ts';

export interface ReadOptions {
  /** Names the project, where the file does not. The format is never taken from it. */
  fileName: string;
  /** Of a table. MS Project XML has its own. */
  start?: Moment;
  choices?: Choices;
}

/** Reads MS Project XML or a task table (CSV, TSV, xlsx, pasted text), whichever the bytes turn out to be. */
export async function readProject(bytes: Uint8Array, { fileName, start, choices = {} }: ReadOptions): Promise<Project> {
  const name = fileName.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '');
  const source = await openSource(bytes, choices);
  const project =
    'xml' in source
      ? await readXml(source.xml, name)
      : readTable(chooseTable(source.sheets, isTaskTable, choices), name, start, choices);
  return { ...project, findings: source.findings.concat(project.findings) };
}

async function readXml(text: string, name: string): Promise<Project> {
  const { readProjectXml } = await import('./mspdi/read/read.ts');
  return recogniseCrashFields(readProjectXml(text, name));
}
