import type { CSSProperties } from 'react';
import { rowNotes } from '../../../core/language/assurance.ts';
import type { Notice } from '../../../core/language/notices/notices.ts';
import type { Alternative } from '../../../core/plans/comparison.ts';
import { amountOf, markOf } from '../../../core/project/estimates.ts';
import { useAnswer } from '../../state/answers.ts';
import { useExplanation, useFigures, useLocale, useText } from '../../state/locale.ts';
import { useScheduledPlan } from '../../state/plan.ts';
import { useProject } from '../../state/session.ts';
import { Answered } from '../../ui/Answered.tsx';
import { StartNote, TotalNote } from '../common/CountingNotes.tsx';
import styles from '../common/optimise.module.css';
import { COMPARE } from './messages.ts';
import type { ScenarioResult } from './scenarios.ts';

const LANDMARKS = ['normal', 'cheapest', 'shortest', 'everything'] as const;
const MEASURES = ['duration', 'extraCost', 'indirectCost', 'totalCost', 'shortened', 'turnedCritical'] as const;

interface Line {
  key: string;
  name: string;
  outcome?: Alternative;
  notes?: string[];
  problem?: string;
}

/** `milestone` names the task that the plans aim at, whose date then stands beside the project's. */
export function CompareTable({ scenarios, milestone }: { scenarios: ScenarioResult[]; milestone?: string }) {
  const text = useText(COMPARE);
  const explain = useExplanation();
  const comparison = useAnswer('comparison', {});
  const answer = useScheduledPlan();
  const plan = answer.error ? undefined : answer.data;
  const dates = milestone === undefined ? [text('finish')] : [text('projectFinish'), milestone];
  const headings = [...dates, ...MEASURES.map((measure) => text(measure))];

  /** The list of all that holds the finish is too long for a row. */
  const problemOf = (failure: Notice | Error) =>
    'code' in failure && failure.code === 'target-too-soon' ? text('tooSoon', failure.params) : explain(failure);

  const chosen: Line[] = plan
    ? [
        {
          key: 'chosen',
          name: text('chosen'),
          outcome: {
            ...plan,
            ...markOf(plan.changes),
            projectFinish: plan.schedule.finish,
            shortened: plan.changes.length,
            turnedCritical: plan.risk.critical.length,
          },
        },
      ]
    : answer.error
      ? [{ key: 'chosen', name: text('chosen'), problem: problemOf(answer.error) }]
      : [];
  const named = scenarios.map(({ scenario, letter, plan: outcome, refusal, differences }) => ({
    key: scenario.id,
    name: `${letter} · ${scenario.name}`,
    outcome,
    notes: differences?.map(explain),
    problem: refusal && problemOf(refusal),
  }));

  const landmarksOf = (outcomes: Record<(typeof LANDMARKS)[number], Alternative>): Line[] =>
    LANDMARKS.map((key) => ({ key, name: text(key), outcome: outcomes[key] }));

  return (
    <Answered answer={comparison}>
      {(data) => (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling region must be reachable by keyboard
        <section className={styles.comparison} tabIndex={0} aria-label={text('table')}>
          <table className="table" style={{ '--columns': headings.length } as CSSProperties}>
            <thead>
              <tr>
                <th>{text('plan')}</th>
                {headings.map((heading) => (
                  <th key={heading} className="figure">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            {[landmarksOf(data), [...chosen, ...named]].map((lines, _, groups) => (
              <Lines
                key={lines[0]?.key ?? ''}
                hasMilestone={milestone !== undefined}
                lines={lines}
                all={groups.flat()}
              />
            ))}
          </table>
          {scenarios.length > 0 && <p className="muted small">{text('sameTerms')}</p>}
          <TotalNote />
          <StartNote />
        </section>
      )}
    </Answered>
  );
}

/** `all` has every line of the table, whose dates are set against each other. */
function Lines({ lines, all, hasMilestone }: { lines: Line[]; all: Line[]; hasMilestone: boolean }) {
  const [figures, locale] = [useFigures(), useLocale()];
  const { units } = useProject();
  const dateOf = (outcome: Alternative, key: 'finish' | 'projectFinish') =>
    figures.dateAmong(
      outcome[key],
      all.flatMap((line) => line.outcome?.[key] ?? []),
    );
  const cellsOf = (outcome: Alternative) => ({
    finish: dateOf(outcome, 'projectFinish'),
    ...(hasMilestone && { milestone: dateOf(outcome, 'finish') }),
    duration: figures.days(outcome.duration / units.day),
    extraCost: figures.money(amountOf(outcome.cost, outcome)),
    indirectCost: figures.money(outcome.indirectCost),
    totalCost: figures.money(amountOf(outcome.totalCost, outcome)),
    shortened: figures.number(outcome.shortened),
    turnedCritical: figures.number(outcome.turnedCritical),
  });

  return (
    <tbody>
      {lines.map(({ key, name, notes = [], outcome, problem }) => (
        <tr key={key}>
          <th scope="row">
            {name}
            <Notes notes={[...notes, ...rowNotes(outcome?.assurance, locale)]} />
          </th>
          {outcome ? (
            Object.entries(cellsOf(outcome)).map(([measure, value]) => (
              <td key={measure} className="figure">
                {value}
              </td>
            ))
          ) : (
            <td colSpan={MEASURES.length + (hasMilestone ? 2 : 1)} className={`muted ${styles.problem}`}>
              {problem ?? '…'}
            </td>
          )}
        </tr>
      ))}
    </tbody>
  );
}

function Notes({ notes }: { notes: string[] }) {
  return notes.length > 0 && <span className={`muted small ${styles.note}`}>{notes.join(' ')}</span>;
}
