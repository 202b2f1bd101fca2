import { z } from 'zod';
import { choicesSchema } from '../../../core/formats/input/choices.ts';
import { readProject } from '../../../core/formats/read.ts';
import { isProjectFile, type ProjectFile, readProjectFile } from '../../../core/formats/tautline/project-file.ts';
import type { Project } from '../../../core/project/project.ts';
import type { NewProject } from '../store/projects.ts';

export const importSchema = z.object({
  file: z.object({ name: z.string().max(1000), bytes: z.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array) }),
  /** When a table starts. */
  start: z.int().optional(),
  choices: choicesSchema.optional(),
});
export type ImportArgs = z.infer<typeof importSchema> & {
  /** What a sample has beyond its file. */
  preset?: Pick<Project, 'name' | 'terms'>;
};

export interface Imported extends NewProject {
  /** Present for a Tautline file, which is not the original but may carry one. */
  packed?: { original?: Uint8Array };
}

export async function importFile({ file, start, choices, preset }: ImportArgs): Promise<Imported> {
  if (!isProjectFile(file.bytes)) {
    const project = await readProject(file.bytes, { fileName: file.name, start, choices });
    return forStoring({ project: { ...project, ...preset } });
  }
  const contents = readProjectFile(file.bytes);
  return { ...forStoring(contents), packed: { original: contents.original } };
}

function forStoring({ project, target }: ProjectFile): NewProject {
  return { name: project.name, taskCount: project.tasks.length, json: JSON.stringify(project), target };
}
