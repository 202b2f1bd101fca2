import { expect, it } from 'vitest';
import { modelOf } from '../../core/crashing/model/model.ts';
import { ENGLISH } from '../../core/language/locale.ts';
import { describeBestPlan } from '../../core/language/plan-words.ts';
import { bestSoFar } from '../../core/plans/best-so-far.ts';
import type { Target } from '../../core/project/terms.ts';
import { january, projectOf, task, WORKDAY } from './support/projects.ts';

const project = projectOf([task('a', 5, { options: [[1, 900]] })], { terms: { overhead: 150 } });

/** A curve is traced, and then a cheaper plan for three days is found. */
const FOUND = [
  [4, 100],
  [3, 400],
  [2, 700],
  [3, 300],
].map(([days, cost]) => ({ duration: days * WORKDAY, finish: january(3 + days, 17), cost }));

function told(target: Target | undefined, given = project): string[] {
  const words: string[] = [];
  FOUND.forEach(bestSoFar(modelOf(given), target, (best) => words.push(describeBestPlan(best, ENGLISH))));
  const opening = target ? 'Best so far: ' : 'So far: down to ';
  for (const one of words) expect(one.startsWith(opening)).toBe(true);
  return words.map((one) => one.replace(opening, '').replace(' 2027', '').replace('for ', ''));
}

it.each<[Target | undefined, string[]]>([
  [undefined, ['7 Jan, 100', '6 Jan, 400', '5 Jan, 700']],
  [{ kind: 'duration', duration: 3 * WORKDAY }, ['6 Jan, 400', '6 Jan, 300']],
  [{ kind: 'finish', date: january(5, 17) }, ['5 Jan, 700']],
  [{ kind: 'budget', budget: 500 }, ['7 Jan, 100', '6 Jan, 400', '6 Jan, 300']],
  [{ kind: 'cheapest' }, ['7 Jan, 100']],
])('the best so far for %o is only ever replaced by a better answer to it', (target, words) => {
  expect(told(target)).toEqual(words);
});

it('gives the duration where the finish is fixed, and marks estimates', () => {
  const tasks = [task('a', 5, { options: [[1, 900]], crash: { estimate: true, options: [] } })];
  expect(told(undefined, projectOf(tasks, { fromFinish: january(8, 17) }))[0]).toBe('4 days, ≈100');
});
