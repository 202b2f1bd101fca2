import { Refusal } from '../language/notices/notices.ts';
import { recogniseCrashFields } from '../notation/crash-fields/crash-fields.ts';
import { keepOwnCosts } from '../project/costs.ts';
import type { Project } from '../project/project.ts';
import type { Choices } from './input/choices.ts';
import type { TableDefaults } from './input/input-file.ts';
import { type InputFile, inputFile } from './input/input-file.ts';
import { ALL_FORMATS, type FileFormat, FORMATS } from './registry.ts';
import type { ProjectFile } from './tautline/project-file.ts';

export interface ReadOptions extends TableDefaults {
  /** Names the project, where the file does not. The format is never taken from it. */
  fileName: string;
  choices?: Choices;
}

export async function readProject(bytes: Uint8Array, options: ReadOptions): Promise<Project> {
  return (await readAnyFormat(bytes, options)).project;
}

/** Reads a file of any format in the registry. Its `original` is `bytes`, unless that is a Tautline file. */
export async function readAnyFormat(bytes: Uint8Array, options: ReadOptions): Promise<ProjectFile> {
  const file = inputFile(bytes, options.choices ?? {});
  const format = await formatOf(file);
  const name = options.fileName.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '');
  const contents = await format.read(file, name, options);
  if (format === FORMATS.tautline) return { ...contents, project: await withSubtaskCosts(contents) };
  const project = recogniseCrashFields(contents.project);
  return { project: { ...project, findings: file.findings.concat(project.findings) }, original: bytes };
}

async function formatOf(file: InputFile): Promise<FileFormat> {
  for (const format of ALL_FORMATS) if (await format.recognises(file)) return format;
  return FORMATS.csv;
}

/**
 * Release 0.1 stored summaries' costs without a record of their subtasks' part, which the original still shows.
 * Where that is missing, or cannot be read without the user's answers, the costs are taken to be up to date.
 */
export async function withSubtaskCosts(contents: ProjectFile): Promise<Project> {
  const { project, original } = contents;
  const hasRecords = 'versioned' in contents || project.tasks.some(({ stored }) => stored?.subtaskCost !== undefined);
  if (hasRecords || !project.tasks.some(({ cost }) => cost)) return project;
  try {
    return keepOwnCosts(project, original && (await readProject(original, { fileName: project.name })));
  } catch (error) {
    if (error instanceof Refusal) return keepOwnCosts(project);
    throw error;
  }
}
