import { expect, onTestFinished, test } from 'vitest';
import { applyEdit } from '../../../../core/editing/apply-edit.ts';
import { carryOver } from '../../../../core/editing/newer/carry-over.ts';
import { readProjectFile, writeProjectFile } from '../../../../core/formats/tautline/project-file.ts';
import { type Additions, NO_ADDITIONS } from '../../../../core/project/additions.ts';
import { applyPatch } from '../../../../core/project/patch.ts';
import { emptyProject, type Project } from '../../../../core/project/project.ts';
import { isSame } from '../../../../core/project/same.ts';
import type { Version } from '../../../../core/project/version.ts';
import { INSTALLED } from '../../../../electron/service/installation.ts';
import { Library } from '../../../../electron/service/store/library.ts';
import { readMigrations } from '../../../../electron/service/store/migrations.ts';
import { insertProject, newProject, purgeProject, setDeleted } from '../../../../electron/service/store/projects.ts';
import { Storage } from '../../../../electron/service/store/storage.ts';
import { fromStored } from '../../../../electron/service/store/versions.ts';
import { seeded } from '../../../support/random.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { lasting, renaming } from '../../support/client.ts';

type Random = ReturnType<typeof seeded>;

/** The oracle keeps each step whole, and never makes one from additions or patches. */
interface Step {
  project: Project;
  versions: Version[];
}

const DAY = 8 * 3600;

function start() {
  const storage = new Storage(scratchFolder(), readMigrations(INSTALLED.migrations));
  onTestFinished(() => storage.close());
  return storage;
}

const toStore = (version: Version) => newProject({ versions: [version], additions: NO_ADDITIONS });
const anyCrash = (random: Random) => ({
  options: [{ duration: DAY, extraCost: random.between(1, 3) }],
  ...random.pick([{}, { estimate: true }, { locked: true }]),
});

function anyVersion(random: Random, name: string): Version {
  const uids = ['1', '2', '3', '4', '5', '6'].filter(() => random.chance(0.8));
  const tasks = uids.map((uid, row) => ({
    uid,
    id: String(row + 1),
    name: `Task ${uid}`,
    level: 1,
    duration: { seconds: random.between(2, 3) * DAY, unit: 'day' as const },
    links: row > 0 ? [{ from: uids[row - 1], type: 'FS' as const }] : [],
    cost: random.pick([undefined, 1, 2]),
    crash: random.pick([undefined, anyCrash(random)]),
  }));
  const imported = { ...emptyProject(name), statusDate: random.between(1, 99) * DAY, tasks };
  return { imported, fileName: name, original: Buffer.from(name) };
}

function anyEdit(random: Random, { tasks }: Project) {
  const inserting = { kind: 'insertTasks', at: random.between(0, tasks.length), count: random.between(1, 2) };
  if (tasks.length === 0) return inserting;
  const { uid } = random.pick(tasks);
  const terms = { overhead: random.between(1, 9), milestone: uid };
  return random.pick([
    inserting,
    { kind: 'deleteTasks', uids: [uid] },
    renaming(uid, random.pick(['Dig', 'Pour'])),
    lasting(uid, random.between(2, 4)),
    { kind: 'changeTasks', changes: [{ uid, cost: random.pick([null, 1, 2, 3]) }] },
    { kind: 'changeTasks', changes: [{ uid, crash: random.pick([null, anyCrash(random)]) }] },
    { kind: 'changeProject', terms, statusDate: random.pick([null, DAY]) },
    { kind: 'changeProject', scenarios: [{ id: 'a', name: 'A', target: { kind: 'cheapest' }, terms, locked: [uid] }] },
  ]);
}

function afterImport({ versions }: Step, additions: Additions, version: Version): Step {
  const old = { imported: versions.at(-1).imported, additions };
  return { project: carryOver(old, { ...version, additions: NO_ADDITIONS }).after, versions: [...versions, version] };
}

test.each([1, 2, 3, 4, 5, 6])(
  'edits, imports, undo, redo, copies and reopening give the right project: seed %i',
  (seed) => {
    const random = seeded(seed);
    const storage = start();
    const first = seed % 3 === 0 ? { imported: emptyProject('New') } : anyVersion(random, 'first');
    // One transaction, so that the test does not wait for the disk at every step.
    storage.write((database) => {
      let library = new Library(storage);
      let id = insertProject(database, toStore(first));
      let steps: Step[] = [{ project: first.imported, versions: [first] }];
      let at = 0;
      let shown = first.imported;
      const add = (step: Step) => steps.splice(++at, steps.length, step);
      const versionsOf = () => library.readWhole(id).versions.map(fromStored);
      const goOnWith = (copy: number, name: string) => {
        setDeleted(database, id, true);
        purgeProject(database, id);
        shown = { ...steps[at].project, name };
        [id, steps, at] = [copy, [{ ...steps[at], project: shown }], 0];
      };

      for (let turn = 0; turn < 400; turn++) {
        const dice = random.next();
        if (dice < 0.55) {
          const edit = anyEdit(random, shown);
          const project = applyEdit(steps[at].project, edit);
          if (!isSame(project, steps[at].project)) add({ ...steps[at], project });
          shown = applyPatch(shown, library.edit(id, (stored) => applyEdit(stored, edit)).patch);
        } else if (dice < 0.65) {
          const version = anyVersion(random, `turn ${turn}`);
          add(afterImport(steps[at], library.readWhole(id).additions, version));
          shown = applyPatch(shown, library.importNewer(id, toStore(version)).patch);
        } else if (dice < 0.85) {
          const direction = random.pick(['undo', 'redo'] as const);
          for (let count = random.between(1, 3); count > 0; count--) {
            at = direction === 'undo' ? Math.max(0, at - 1) : Math.min(steps.length - 1, at + 1);
            shown = applyPatch(shown, library.travel(id, direction).patch);
          }
        } else if (dice < 0.99) {
          library = new Library(storage);
        } else if (random.chance(0.5)) {
          goOnWith(library.duplicate(id, 'Copy'), 'Copy');
        } else {
          const bytes = writeProjectFile({ versions: versionsOf(), additions: library.readWhole(id).additions });
          goOnWith(insertProject(database, newProject(readProjectFile(bytes).versioned)), shown.name);
        }

        const { project, versions } = steps[at];
        const opened = library.open(id);
        expect([opened.project, shown], `turn ${turn}`).toEqual([project, project]);
        expect([opened.canUndo, opened.canRedo]).toEqual([at > 0, at < steps.length - 1]);
        expect(opened.fileName).toBe(versions.at(-1).fileName);
        expect(library.updateFor(id, undefined).original).toEqual(versions.at(-1).original);
        if (turn % 10 === 0) expect(versionsOf().map(({ importedAt, ...rest }) => rest)).toEqual(versions);

        const reachable = steps.at(-1).versions;
        const column = (sql: string) => database.prepare(sql).pluck().all();
        expect(column('SELECT status_date FROM versions ORDER BY id')).toEqual(
          reachable.map(({ imported }) => imported.statusDate ?? null),
        );
        expect(column('SELECT file_name FROM originals ORDER BY id')).toEqual(
          reachable.flatMap(({ fileName }) => fileName ?? []),
        );
      }
    });
  },
);

test('a version is kept when its import is too far back to be undone', () => {
  const storage = start();
  const library = new Library(storage);
  const random = seeded(1);
  storage.write((database) => {
    const id = insertProject(database, toStore(anyVersion(random, 'first')));
    library.importNewer(id, toStore(anyVersion(random, 'second')));
    for (let step = 0; step < 1010; step++) library.edit(id, (project) => ({ ...project, name: String(step) }));
    while (library.travel(id, 'undo').canUndo);
    expect(library.readWhole(id).versions.map(({ fileName }) => fileName)).toEqual(['first', 'second']);
  });
});
