import { describe, expect, it } from 'vitest';
import type { Bound, Frontier } from '../../core/crashing/frontier.ts';
import { describeAssurance } from '../../core/language/assurance.ts';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { boundOfPoint, curveAssurance, planAssurance } from '../../core/plans/bounds.ts';
import { comparisonOf } from '../../core/plans/comparison.ts';
import { timeCostCurve } from '../../core/plans/curve.ts';
import { optimisationOf } from '../../core/plans/optimisation.ts';
import { publishedPlan } from '../../core/plans/published.ts';
import { planFor } from '../../core/plans/targets.ts';
import type { Plan } from '../../core/project/plan.ts';
import { within } from './support/answers.ts';
import { projectOf, task, WORKDAY } from './support/projects.ts';

const project = projectOf([task('a', 10, { options: [[6, 400]] })]);
const optimisation = optimisationOf(project);
const exact = await planFor(optimisation, within(6));
const wordsOf = (plan: Plan, locale = ENGLISH) => describeAssurance(planAssurance(plan, project.units), locale);
const unproven = (figures: Partial<Plan>): Plan => ({ ...exact, status: 'feasible', ...figures });

describe('a plan that is not proven', () => {
  it.each<[Partial<Plan>, string]>([
    [{ cost: 1012, bound: 1000 }, 'At most 1.2% above the cheapest'],
    [{ cost: 1012.01, bound: 1000 }, 'At most 1.3% above the cheapest'],
    [{ cost: 1_000_001, bound: 1_000_000 }, 'At most 0.1% above the cheapest'],
    [{ cost: 900.001, bound: 100 }, 'At most 800.01 above the cheapest'],
    [{ cost: 900, bound: 0 }, 'At most 900 above the cheapest'],
    [{ totalCost: 10_100, bound: 10_000, boundsTotal: true }, 'At most 1% above the least total cost'],
    [{ totalCost: -50, bound: -80, boundsTotal: true }, 'At most 30 above the least total cost'],
    [{ durationBound: 4 * WORKDAY }, 'At most 2 days later than the soonest'],
    [{ durationBound: 6 * WORKDAY, bound: 320 }, 'At most 25% above the cheapest'],
    [{ bound: 320, amongEstimates: true }, 'At most 25% above the cheapest (estimated prices)'],
  ])('with %o reads “%s”', (figures, label) => {
    expect(wordsOf(unproven(figures)).label).toBe(label);
    expect(wordsOf(unproven(figures), RUSSIAN).label).toMatch(/^[^a-z]+ не более чем на [^a-z]+$/);
  });

  it('owns up where its bound says nothing', () => {
    expect(wordsOf(unproven({ bound: 0 })).meaning).toContain('a much cheaper plan may exist');
    expect(wordsOf(unproven({ bound: 320 })).meaning).toContain('cheaper by more than 80.');
  });

  it('is published with its gap, though no task is either-or', () => {
    expect(publishedPlan(optimisation, unproven({ bound: 320 })).gap).toEqual({ cost: 80 });
    expect(publishedPlan(optimisation, exact).gap).toBeUndefined();
  });

  it('says so in a comparison', async () => {
    const tasks = [task('a', 10, { options: [[6, 400]] })];
    const scenario = { id: 's', name: 's', target: { kind: 'budget', budget: 250 } as const, locked: [] };
    const terms = { discrete: true, timeLimit: 0 };
    const { scenarios } = await comparisonOf(
      optimisationOf(projectOf(tasks, { terms, scenarios: [{ ...scenario, terms }] })),
    );
    expect(scenarios[0].plan.assurance).toMatchObject({ subject: 'budget', soonerBy: { days: 2 } });
  });
});

describe('a proof', () => {
  it('is exact where every price is a quote', () => {
    expect(wordsOf(exact)).toEqual({ label: 'Exact', meaning: 'It is proven that no cheaper plan meets this date.' });
  });

  it('speaks of estimates where one competed, though the plan does not use it', async () => {
    const guessed = task('b', 5, { after: ['a'], options: [[4, 900]], crash: { estimate: true, options: [] } });
    const mixed = optimisationOf(projectOf([...project.tasks, guessed]));
    const plan = await planFor(mixed, within(14));
    expect([plan.changes.map(({ uid }) => uid), wordsOf(plan).label]).toEqual([['a'], 'Cheapest at estimated prices']);
    expect(wordsOf(plan).meaning).toMatch(/at these prices.* real quotes/);
    expect(wordsOf(await planFor(mixed, { kind: 'budget', budget: 100 })).label).toBe('Soonest at estimated prices');
    const { assurance } = await timeCostCurve(mixed);
    expect(describeAssurance(assurance, ENGLISH).label).toBe('Cheapest at estimated prices');
  });
});

describe('a curve', () => {
  const point = (days: number, cost: number) => ({ duration: days * WORKDAY, finish: 0, cost, levers: [], levels: [] });
  const upTo = (days: number, cost: number): Bound => ({ duration: (days + 1) * WORKDAY - 1, cost });
  const points = [point(10, 0), point(9, 100), point(7, 300)];
  const frontierWith = (...bounds: Bound[]): Frontier => ({ points, bounds, coverage: 'all', searched: [] });
  const labelOf = (frontier: Frontier) => describeAssurance(curveAssurance(optimisation, frontier), ENGLISH).label;

  it('is exact without being continuous', () => {
    expect(labelOf(frontierWith(upTo(9, 100), upTo(8, 300), upTo(6, Infinity)))).toBe('Exact');
  });

  it('gives its widest gap, which may lie between two plans', () => {
    const frontier = frontierWith(upTo(9, 99), upTo(8, 250), upTo(7, 300), upTo(6, Infinity));
    expect(labelOf(frontier)).toBe('Each plan at most 20% above the cheapest');
    expect(points.map((one) => boundOfPoint(frontier, one))).toEqual([0, 99, 300]);
  });

  it('says how much sooner it might end', () => {
    expect(labelOf(frontierWith(upTo(9, 100), upTo(8, 300), upTo(5, Infinity)))).toBe(
      'Ends at most 1 day later than the soonest',
    );
    expect(labelOf(frontierWith(upTo(9, 100), upTo(8, 300)))).toBe('Its end is not proven, but each date is cheapest');
  });
});
