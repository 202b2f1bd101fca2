import { expect, test } from 'vitest';
import { figuresOf } from '../../core/language/figures.ts';
import { ENGLISH } from '../../core/language/locale.ts';

test('an estimate keeps its sign, set apart from its mark', () => {
  const { extraMoney, money, shortMoney } = figuresOf(ENGLISH);
  const estimate = (amount: number) => ({ money: amount, estimate: true });
  expect([extraMoney(0), extraMoney(5049), extraMoney(estimate(33_000))]).toEqual(['+0', '+5,049', '≈\u00a0+33,000']);
  expect([money(estimate(200)), shortMoney(estimate(-200))]).toEqual(['≈200', '≈\u00a0-200']);
});
