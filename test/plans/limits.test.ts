import { expect, test } from 'vitest';
import { RUSSIAN } from '../../core/language/locale.ts';
import { describe } from '../../core/language/notices/notices.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { answerTo, curveOf, within } from './support/answers.ts';
import { january, projectOf, task, WORKDAY } from './support/projects.ts';

const dig = task('dig', 5, { options: [[3, 200]] });
const pour = (details = {}) => task('pour', 5, { after: ['dig'], options: [[4, 300]], ...details });
const by = (day: number) => ({ kind: 'finish', date: january(day, 17) });
const refusalOf = (project, target) => answerTo(optimisationOf(project), target).then(expect.fail, (error) => error);

test.each([
  ['it falls before the project starts, on 4 Jan 2027', projectOf([dig, pour()]), by(1)],
  [
    'it falls before 6 Jan 2027, 08:00, and no earlier work is shortened',
    projectOf([dig], { statusDate: january(6) }),
    by(5),
  ],
  [
    'a date constraint holds “pour”',
    projectOf([dig, pour({ constraint: { type: 'SNET', date: january(11) } })]),
    by(5),
  ],
  [
    '“pour” is scheduled manually and does not move',
    projectOf([dig, pour({ manual: { start: january(11), finish: january(15, 17) } })]),
    by(5),
  ],
  [
    'the critical path can get no shorter, and part of it is locked',
    projectOf([dig, pour({ crash: { locked: true } })]),
    by(5),
  ],
  ['the critical path can get no shorter', projectOf([dig, pour()]), within(2)],
])('a missed target opens with its reason: %s', async (reason, project, target) => {
  const refusal = await refusalOf(project, target);
  expect(refusal.message).toMatch(new RegExp(`^The target cannot be met: ${reason}\\. The earliest finish is`));
  expect(describe(refusal, RUSSIAN)).toMatch(/^Цель недостижима: .+ Самое раннее окончание/);
});

test('where nothing can be shortened, no cost is named', async () => {
  expect((await refusalOf(projectOf([task('dig', 5)]), within(2))).message).toContain(
    'The finish stays 8 Jan 2027, in 5 days. Without crash data: dig.',
  );
});

test.each([
  ['less left than its options offer', { options: [[2, 800]] }, undefined],
  ['no crash data', {}, undefined],
  ['all that is left overdue', { options: [[2, 800]] }, january(29)],
])('a started task with %s is under way, and not done', async (_, details, from) => {
  const progress = { actualStart: january(5), actualDuration: 7 * WORKDAY };
  const { limits } = await curveOf(projectOf([task('a', 10, { ...details, progress })], { terms: { from } }));
  expect(limits.map(({ code }) => code)).toContain('limit-started');
  expect(limits.map((limit) => describe(limit)).join(' ')).not.toMatch(/done/);
});
