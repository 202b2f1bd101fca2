import { expect, test } from 'vitest';
import { applyRule, estimateFor } from '../../core/project/rule.ts';
import { read, WORKDAY } from '../formats/support/tables.ts';

const BY_DAY = { share: 0.25, price: { perDay: 500 } };
const BY_COST = { share: 0.25, price: { costShare: 0.4 } };

test.for([
  ['10d', 1000, BY_DAY, { duration: 8 * WORKDAY, extraCost: 1000 }],
  ['10d', 1000, BY_COST, { duration: 8 * WORKDAY, extraCost: 400 }],
  ['12h', 0, BY_DAY, { duration: 9 * 3600, extraCost: 187.5 }],
  ['8ed', 0, BY_DAY, { duration: 6 * 86_400, extraCost: 1000 }],
  ['100d', 0, { ...BY_DAY, share: 0.29 }, { duration: 71 * WORKDAY, extraCost: 14_500 }],
  ['3d', 1000, BY_DAY, 'tooShort'],
  ['10d', 0, BY_COST, 'noCost'],
  ['0d', 1000, BY_DAY, 'nothingToShorten'],
])('a task of %s that costs %d', async ([duration, cost, rule, expected]) => {
  const { tasks, units } = await read(`id,duration,cost\n1,${duration},${cost}\n`);
  const estimate = estimateFor(tasks[0], rule, units);
  expect(estimate).toEqual(typeof expected === 'string' ? expected : { options: [expected], estimate: true, rule });
});

test('only the work that remains is shortened', async () => {
  const { tasks, units, start } = await read('id,duration\n1,20\n');
  const started = { ...tasks[0], progress: { actualStart: start, actualDuration: 12 * WORKDAY } };
  expect(estimateFor(started, BY_DAY, units).options).toEqual([{ duration: 18 * WORKDAY, extraCost: 1000 }]);
});

test('a rule passes over summaries and real prices', async () => {
  const project = await read('id,duration,outline level,options\n1,8,1,\n2,8,2,7:99\n3,8,2,\n');
  const prices = applyRule(project, BY_DAY).tasks.map((task) => task.crash?.options[0].extraCost);
  expect(prices).toEqual([undefined, 99, 1000]);
});
