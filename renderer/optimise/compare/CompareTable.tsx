import type { Outcome } from '../../../core/plans/plan.ts';
import { useAnswer } from '../../state/answers.ts';
import { useExplanation, useFigures, useText } from '../../state/locale.ts';
import { useChosenPlan } from '../../state/plan.ts';
import { useProject } from '../../state/session.ts';
import { Answered } from '../../ui/Answered.tsx';
import styles from '../common/optimise.module.css';
import { COMPARE } from './messages.ts';
import type { ScenarioResult } from './scenarios.ts';

const LANDMARKS = ['normal', 'cheapest', 'shortest', 'everything'] as const;
const MEASURES = [
  'finish',
  'duration',
  'extraCost',
  'indirectCost',
  'totalCost',
  'shortened',
  'turnedCritical',
] as const;

interface Line {
  key: string;
  name: string;
  outcome?: Outcome & { shortened?: number; turnedCritical?: number };
  problem?: string;
}

export function CompareTable({ scenarios }: { scenarios: ScenarioResult[] }) {
  const text = useText(COMPARE);
  const explain = useExplanation();
  const comparison = useAnswer('comparison', {});
  const { data: plan } = useChosenPlan();

  const chosen: Line[] = plan
    ? [
        {
          key: 'chosen',
          name: text('chosen'),
          outcome: { ...plan, shortened: plan.actions.length, turnedCritical: plan.risk.critical.length },
        },
      ]
    : [];
  const named = scenarios.map(({ scenario, letter, plan: outcome, refusal }) => ({
    key: scenario.id,
    name: `${letter} · ${scenario.name}`,
    outcome,
    problem: refusal && explain(refusal),
  }));

  return (
    <Answered answer={comparison}>
      {(data) => (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard
        <section className={styles.comparison} tabIndex={0} aria-label={text('table')}>
          <table className="table">
            <thead>
              <tr>
                <th>{text('plan')}</th>
                {MEASURES.map((measure) => (
                  <th key={measure} className="figure">
                    {text(measure)}
                  </th>
                ))}
              </tr>
            </thead>
            <Lines lines={LANDMARKS.map((key) => ({ key, name: text(key), outcome: data[key] }))} />
            <Lines lines={[...chosen, ...named]} />
          </table>
        </section>
      )}
    </Answered>
  );
}

function Lines({ lines }: { lines: Line[] }) {
  const figures = useFigures();
  const { units } = useProject();
  const count = (value?: number) => (value === undefined ? '' : figures.number(value));
  const cellsOf = (outcome: NonNullable<Line['outcome']>) => ({
    finish: figures.date(outcome.finish),
    duration: figures.days(outcome.duration / units.day),
    extraCost: figures.money(outcome.cost),
    indirectCost: figures.money(outcome.indirectCost),
    totalCost: figures.money(outcome.totalCost),
    shortened: count(outcome.shortened),
    turnedCritical: count(outcome.turnedCritical),
  });

  return (
    <tbody>
      {lines.map(({ key, name, outcome, problem }) => (
        <tr key={key}>
          <th scope="row">{name}</th>
          {outcome ? (
            Object.entries(cellsOf(outcome)).map(([measure, value]) => (
              <td key={measure} className="figure">
                {value}
              </td>
            ))
          ) : (
            <td colSpan={MEASURES.length} className="muted">
              {problem ?? '…'}
            </td>
          )}
        </tr>
      ))}
    </tbody>
  );
}
