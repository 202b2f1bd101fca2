import { expect, it } from 'vitest';
import { searchTasks } from '../../core/project/search.ts';
import { task } from '../plans/support/projects.ts';

const NAMES = ['Excavación zona 3', 'Formwork  check', 'Ёмкость', 'Formwork', 'Formwork'];
const tasks = NAMES.map((name, row) => task(String(row + 1), 1, { name }));

it.each([
  ['excavacion', '1'],
  ['EXCAVACIÓN', '1'],
  ['емкость', '3'],
  ['formwork check', '2'],
  ['formwork', '4 5 2'],
  ['3', '3 1'],
  ['#3', '3'],
  ['5 form', '5'],
  ['Formwork #4', '4'],
  ['1 form', ''],
  [' ', ''],
])('a search for "%s" finds "%s"', (search, ids) => {
  const found = searchTasks(tasks, search).map(({ id }) => id);
  expect(found.join(' ')).toBe(ids);
});
