import { z } from 'zod';
import type { Units } from '../../../core/calendar/time.ts';
import { choicesSchema } from '../../../core/formats/input/choices.ts';
import { readAnyFormat } from '../../../core/formats/read.ts';
import type { Project } from '../../../core/project/project.ts';
import { splitProject } from '../../../core/project/version.ts';
import { type NewProject, newProject } from '../store/projects.ts';

export const importSchema = z.object({
  file: z.object({ name: z.string().max(1000), bytes: z.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array) }),
  /** When a table starts. */
  start: z.int().optional(),
  choices: choicesSchema.optional(),
});
export type ImportArgs = z.infer<typeof importSchema> & {
  /** How long a table's days and weeks are. */
  units?: Units;
  /** What a sample has beyond its file. */
  preset?: Pick<Project, 'name' | 'terms'>;
};

export async function importFile({ file, start, units, choices, preset }: ImportArgs): Promise<NewProject> {
  const fileName = file.name;
  const { project, original, target, versioned } = await readAnyFormat(file.bytes, { fileName, start, units, choices });
  if (versioned) return newProject(versioned, target);
  const { imported, additions } = splitProject(project);
  const versions = [{ imported, fileName, original, importedAt: Date.now() }];
  return newProject({ versions, additions: { ...additions, ...preset } }, target);
}
