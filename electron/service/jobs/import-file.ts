import { z } from 'zod';
import { choicesSchema } from '../../../core/formats/input/choices.ts';
import { readAnyFormat } from '../../../core/formats/read.ts';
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
  const { project, original, target } = await readAnyFormat(file.bytes, { fileName: file.name, start, choices });
  const stored = { ...project, ...preset };
  return {
    name: stored.name,
    taskCount: stored.tasks.length,
    json: JSON.stringify(stored),
    target,
    packed: original === file.bytes ? undefined : { original },
  };
}
