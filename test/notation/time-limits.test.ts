import { expect, test } from 'vitest';
import { plainNotation } from '../../core/notation/notation.ts';
import { parseSignedSpan } from '../../core/notation/spans.ts';
import { dueAfter, targetSoonerBy, targetWithin } from '../../core/notation/time-limits.ts';
import { january, projectOf, WORKDAY } from '../plans/support/projects.ts';

const project = projectOf([]);
const span = (text: string) => parseSignedSpan(text, plainNotation(project.units));
const normal = { duration: 20 * WORKDAY, finish: january(29, 17) };

test('working time is a duration, and elapsed time runs from the start', () => {
  expect(targetWithin(span('30'), project)).toEqual({ kind: 'duration', duration: 30 * WORKDAY });
  expect(targetWithin(span('30ed'), project)).toEqual({ kind: 'finish', date: january(34) });
  expect(dueAfter(span('2ew'), project)).toEqual({ date: january(18) });
});

test('a minus counts back from the normal finish, in either kind of time', () => {
  expect(targetSoonerBy(span('-7'), normal, project)).toEqual({ kind: 'duration', duration: 13 * WORKDAY });
  expect(targetSoonerBy(span('-7ed'), normal, project)).toEqual({ kind: 'finish', date: january(22, 17) });
});

test('a project that is scheduled from its finish refuses elapsed time', () => {
  expect(() => dueAfter(span('30ed'), { ...project, fromFinish: january(29, 17) })).toThrow('Give working time');
});
