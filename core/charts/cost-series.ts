import type { TimeCostCurve } from '../plans/curve.ts';
import type { Outcome } from '../project/plan.ts';
import type { Terms } from '../project/terms.ts';
import { hasIndirectCosts } from '../project/terms.ts';
import type { MarkedPoint } from './curve-chart.ts';

export interface Series {
  kind: 'convex' | 'direct' | 'indirect' | 'total';
  points: MarkedPoint[];
  isStepped?: boolean;
}

export const hasTotal = (series: readonly Series[]) => series.some(({ kind }) => kind === 'total');

/** The series that a legend names: none where there is only one. */
export const namedSeries = (series: readonly Series[]) =>
  series.length > 1
    ? series.map(({ kind }) => ({ kind, name: kind === 'direct' && !hasTotal(series) ? ('eitherOr' as const) : kind }))
    : [];

/** Each cost as its change from the normal plan: in whole amounts the three would be flat lines far apart. */
export function seriesOf({ points, totals, totalLine, convex }: TimeCostCurve, terms: Terms): Series[] {
  const changeIn = (part: 'indirectCost' | 'totalCost') =>
    totalLine.map((point: Outcome) => ({ duration: point.duration, cost: point[part] - totals[0][part] }));
  const direct: Series[] = convex
    ? [
        { kind: 'convex', points: convex },
        { kind: 'direct', points: totals, isStepped: true },
      ]
    : [{ kind: 'direct', points }];
  if (!hasIndirectCosts(terms)) return direct;
  return [
    ...direct,
    { kind: 'indirect', points: changeIn('indirectCost') },
    { kind: 'total', points: changeIn('totalCost') },
  ];
}
