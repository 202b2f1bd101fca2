import { expect, test } from 'vitest';
import { emptyProject } from '../../../../core/project/project.ts';
import { INSTALLED } from '../../../../electron/service/installation.ts';
import { Library } from '../../../../electron/service/store/library.ts';
import { readMigrations } from '../../../../electron/service/store/migrations.ts';
import { insertProject } from '../../../../electron/service/store/projects.ts';
import { Storage } from '../../../../electron/service/store/storage.ts';
import { seeded } from '../../../support/random.ts';
import { scratchFolder } from '../../../support/scratch.ts';
import { toInsert } from '../../support/client.ts';

function start() {
  const storage = new Storage(scratchFolder(), readMigrations(INSTALLED.migrations));
  const first = emptyProject('0');
  const id = storage.write((database) => insertProject(database, toInsert(first)));
  return { storage, first, id, library: new Library(storage), reopen: () => new Library(storage).open(id) };
}

test('any walk of edits, undos and redos is read back from the disk as a plain list of projects has it', () => {
  const { storage, first, id, library, reopen } = start();
  const random = seeded(8);
  const projects = [first];
  let at = 0;
  let deepest = 0;
  for (let burst = 0; burst < 40; burst++) {
    const way = random.pick(['edit', 'edit', 'undo', 'redo'] as const);
    // One transaction for the burst, so that the test does not wait for the disk at every step.
    storage.write(() => {
      for (let count = random.between(1, 45); count > 0; count--) {
        if (way === 'edit') {
          const uid = `${burst}.${count}`;
          const task = {
            uid,
            id: uid,
            name: uid,
            level: 1,
            duration: { seconds: 60, unit: 'minute' as const },
            links: [],
          };
          const next = {
            ...projects[at],
            name: uid,
            tasks: projects[at].tasks.toSpliced(random.between(0, 5), count % 2, task),
          };
          library.edit(id, () => next);
          projects.splice(++at, projects.length, next);
        } else {
          library.travel(id, way);
          at = way === 'undo' ? Math.max(0, at - 1) : Math.min(projects.length - 1, at + 1);
        }
      }
    });
    deepest = Math.max(deepest, at);
    expect(reopen()).toMatchObject({ project: projects[at], canUndo: at > 0, canRedo: at < projects.length - 1 });
  }
  expect(deepest).toBeGreaterThan(200);
  storage.close();
});

test('the last thousand steps can be undone, and a new edit can follow', () => {
  const { storage, id, library, reopen } = start();
  const rename = (name: string) => library.edit(id, (project) => ({ ...project, name }));
  storage.write(() => {
    for (let step = 1; step <= 1050; step++) rename(String(step));
    while (library.travel(id, 'undo').canUndo);
  });
  expect(reopen().project.name).toBe('50');
  rename('anew');
  expect(reopen()).toMatchObject({ project: { name: 'anew' }, canRedo: false });
  storage.close();
});
