import { expect, test } from 'vitest';
import { recordEdit } from '../../core/editing/record-edit.ts';
import { type Additions, NO_ADDITIONS, withAdditions } from '../../core/project/additions.ts';
import { emptyProject, type Project } from '../../core/project/project.ts';
import { additionsSchema } from '../../core/project/schema.ts';
import type { Task } from '../../core/project/task.ts';
import { seeded } from '../support/random.ts';

const task = (uid: string, more = {}): Task => ({
  uid,
  id: uid,
  name: uid,
  level: 1,
  duration: { seconds: 60, unit: 'minute' },
  links: [],
  ...more,
});
const projectOf = (...tasks: Task[]): Project => ({ ...emptyProject('Shed'), tasks });

test('whatever is added, removed, moved, set or cleared, the additions make the edited project', () => {
  const UIDS = ['a', 'b', 'c', 'd', 'e', '', '__proto__', 'null'];
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const maybe = () => (random.chance(0.5) ? random.between(0, 2) : undefined);
    const anyTask = (uid: string) => task(uid, { cost: maybe(), deadline: maybe() });
    const imported = { ...projectOf(...UIDS.filter(() => random.chance(0.6)).map(anyTask)), statusDate: maybe() };
    let [project, additions]: [Project, Additions] = [imported, NO_ADDITIONS];
    for (let step = 0; step < 15; step++) {
      let { tasks } = project;
      for (let count = random.between(1, 3); count > 0; count--) {
        const uid = random.pick(UIDS);
        const others = tasks.filter((other) => other.uid !== uid);
        const placed = (one: Task) => others.toSpliced(random.between(0, others.length), 0, one);
        tasks = random.pick([
          others,
          placed(tasks.find((other) => other.uid === uid) ?? anyTask(uid)),
          tasks.map((other) => (other.uid === uid ? anyTask(uid) : other)),
        ]);
      }
      const edited = { ...project, tasks, statusDate: maybe() };
      additions = additionsSchema.parse(JSON.parse(JSON.stringify(recordEdit(imported, additions, project, edited))));
      project = edited;
      expect(withAdditions(imported, additions), `seed ${seed}, step ${step}`).toEqual(project);
    }
  }
});

test('the additions hold what was changed and nothing else', () => {
  const imported = projectOf(task('a', { cost: 5 }), task('b'), task('c'), task('d'));
  const edited = { ...projectOf(task('a', { name: 'Dig' }), task('x'), task('c'), task('d')), terms: { overhead: 9 } };
  const { uid, ...fields } = task('x');
  expect(recordEdit(imported, NO_ADDITIONS, imported, edited)).toEqual({
    terms: { overhead: 9 },
    tasks: [
      { uid: 'a', fields: { name: 'Dig', cost: null } },
      { uid, fields, follows: 'a' },
      { uid: 'b', deleted: true },
    ],
  });
});

test('a task that is inserted and deleted again leaves nothing behind', () => {
  const [imported, longer] = [projectOf(task('a')), projectOf(task('a'), task('x'))];
  const inserted = recordEdit(imported, NO_ADDITIONS, imported, longer);
  expect(recordEdit(imported, inserted, longer, imported)).toEqual(NO_ADDITIONS);
});
