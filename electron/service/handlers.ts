/** Everything that a page may ask. The renderer's client takes its types from this map. */

import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { applyEdit } from '../../core/editing/apply-edit.ts';
import { editSchema } from '../../core/editing/edit.ts';
import { answersSchema } from '../../core/editing/newer/carry-over.ts';
import { LANGUAGES } from '../../core/language/locale.ts';
import { Refusal, unlessRefused } from '../../core/language/notices/notices.ts';
import { NO_ADDITIONS } from '../../core/project/additions.ts';
import { isEmptyPatch } from '../../core/project/patch.ts';
import { emptyProject } from '../../core/project/project.ts';
import { targetSchema } from '../../core/project/schema.ts';
import { SAMPLES } from '../../samples/index.ts';
import { inRussian } from '../../samples/russian.ts';
import { INSTALLED } from './installation.ts';
import { type ImportArgs, importSchema } from './jobs/import-file.ts';
import type { Pool } from './jobs/pool.ts';
import type { ProjectId, ProjectUpdate } from './protocol/answers.ts';
import { type Caller, handler } from './protocol/handler.ts';
import type { Library } from './store/library.ts';
import {
  insertProject,
  listProjects,
  type NewProject,
  newProject,
  purgeProject,
  setDeleted,
  setTarget,
} from './store/projects.ts';
import { changeSettings, DEFAULT_SETTINGS, readSettings, settingsSchema } from './store/settings.ts';
import type { Storage } from './store/storage.ts';

export interface Parts {
  storage: Storage;
  library: Library;
  pool: Pool;
}

export type Handlers = ReturnType<typeof createHandlers>;
export type HandlerName = keyof Handlers;
export type HandlerArgs<Name extends HandlerName> = z.output<Handlers[Name]['args']>;
export type HandlerResult<Name extends HandlerName> = Awaited<ReturnType<Handlers[Name]['run']>>;

const nothing = z.object({});
const ofProject = z.object({ projectId: z.int() });
/** A change names the revision that it was made against, and is refused if another window has moved on from that. */
const ofRevision = ofProject.extend({ revision: z.int() });
const ofNewerVersion = importSchema.extend({ ...ofProject.shape, answers: answersSchema.optional() });
const projectName = z.string().trim().min(1).max(1000);
const sampleChoice = z.object({ file: z.string(), language: z.enum(LANGUAGES).optional() });

export function createHandlers(parts: Parts) {
  return { ...listHandlers(parts), ...projectHandlers(parts), ...applicationHandlers(parts) };
}

function listHandlers({ storage, library, pool }: Parts) {
  async function importProject(args: ImportArgs, caller: Caller): Promise<ProjectId> {
    const project = await readInWorker(pool, args, caller);
    return storage.write((database) => insertProject(database, project));
  }

  return {
    listProjects: handler(nothing, () => storage.read(listProjects)),
    createProject: handler(z.object({ name: projectName, start: z.int().optional() }), ({ name, start }) => {
      const versions = [{ imported: emptyProject(name, start), importedAt: Date.now() }];
      return storage.write((database) => insertProject(database, newProject({ versions, additions: NO_ADDITIONS })));
    }),
    importProject: handler(importSchema, importProject),
    importSample: handler(sampleChoice, async (choice, caller) => importProject(await readSample(choice), caller)),
    duplicateProject: handler(ofProject.extend({ name: projectName }), ({ projectId, name }) =>
      library.duplicate(projectId, name),
    ),
    deleteProject: handler(ofProject, ({ projectId }) => {
      storage.write((database) => setDeleted(database, projectId, true));
      pool.cancelProject(projectId);
    }),
    restoreProject: handler(ofProject, ({ projectId }) =>
      storage.write((database) => setDeleted(database, projectId, false)),
    ),
    purgeProject: handler(ofProject, ({ projectId }) => storage.write((database) => purgeProject(database, projectId))),
  };
}

function projectHandlers({ storage, library, pool }: Parts) {
  /** Answers about the earlier revision are no longer wanted. */
  function changed<Update extends ProjectUpdate>(projectId: ProjectId, update: Update): Update {
    if (!isEmptyPatch(update.patch)) pool.cancelProject(projectId);
    return update;
  }

  /** A newer version is read once, for its preview, for each answer to that, and for its import. */
  let lastRead: { key: string; newer: NewProject } | undefined;

  async function readNewer({ projectId, file, choices }: z.infer<typeof ofNewerVersion>, caller: Caller) {
    const units = library.unitsOf(projectId);
    const key = createHash('sha256')
      .update(JSON.stringify([file.name, choices, units]))
      .update(file.bytes)
      .digest('hex');
    if (lastRead?.key !== key) lastRead = { key, newer: await readInWorker(pool, { file, choices, units }, caller) };
    return lastRead.newer;
  }

  return {
    openProject: handler(ofProject, ({ projectId }) => library.open(projectId)),
    changedSince: handler(ofRevision, ({ projectId, revision }) => library.changedSince(projectId, revision)),
    edit: handler(ofRevision.extend({ edit: editSchema }), ({ projectId, revision, edit }) =>
      changed(
        projectId,
        library.edit(projectId, (project) => applyEdit(project, edit), revision),
      ),
    ),
    undo: handler(ofRevision, ({ projectId, revision }) =>
      changed(projectId, library.travel(projectId, 'undo', revision)),
    ),
    redo: handler(ofRevision, ({ projectId, revision }) =>
      changed(projectId, library.travel(projectId, 'redo', revision)),
    ),
    previewNewer: handler(ofNewerVersion, async (args, caller) =>
      library.previewNewer(args.projectId, await readNewer(args, caller), args.answers),
    ),
    importNewer: handler(ofNewerVersion.extend(ofRevision.shape), async (args, caller) => {
      const newer = await readNewer(args, caller);
      lastRead = undefined;
      return changed(args.projectId, library.importNewer(args.projectId, newer, args.revision, args.answers));
    }),
    chooseTarget: handler(ofProject.extend({ target: targetSchema.optional() }), ({ projectId, target }) =>
      storage.write((database) => setTarget(database, projectId, target)),
    ),
  };
}

function applicationHandlers({ storage, library, pool }: Parts) {
  return {
    // The page needs a language even to say what is wrong with the database.
    settings: handler(nothing, () => unlessRefused(() => storage.read(readSettings)) ?? DEFAULT_SETTINGS),
    changeSettings: handler(settingsSchema.partial(), (changes) =>
      storage.write((database) => changeSettings(database, changes)),
    ),
    storageStatus: handler(nothing, () => storage.status()),
    restoreBackup: handler(nothing, async () => {
      storage.restoreBackup();
      library.forget();
      await pool.clear();
    }),
  };
}

async function readSample({ file, language = 'en' }: z.infer<typeof sampleChoice>): Promise<ImportArgs> {
  const sample = SAMPLES.find((candidate) => candidate.file === file);
  if (!sample) throw new Refusal('request-invalid', { reason: file });
  const english = await readFile(join(INSTALLED.samples, sample.file), 'utf8');
  return {
    file: { name: sample.file, bytes: new TextEncoder().encode(language === 'ru' ? inRussian(english) : english) },
    preset: { name: sample.title[language], terms: sample.terms ?? {} },
  };
}

function readInWorker(pool: Pool, args: ImportArgs, caller: Caller): Promise<NewProject> {
  return pool.run({ topic: 'import', order: () => ({ kind: 'import', args }) }, caller) as Promise<NewProject>;
}
