import { CircleCheck, CircleMinus, TriangleAlert } from 'lucide-react';
import { type KeyboardEvent, useRef } from 'react';
import type { Check } from '../../core/analysis/checks/check.ts';
import { CHECK_LIMITS, CHECK_TITLES, verdictOf } from '../../core/analysis/checks/wording.ts';
import { useAnswer } from '../state/answers.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { Answered } from '../ui/Answered.tsx';
import { Badge } from '../ui/feedback.tsx';
import { CheckDetails } from './CheckDetails.tsx';
import styles from './checks.module.css';
import { CHECKS } from './messages.ts';
import { Page } from './parts.tsx';
import { focusRow, useFocusOnArrival, useRows } from './rows.ts';

const LOOKS = {
  passed: { tone: 'shortened', icon: CircleCheck },
  failed: { tone: 'warning', icon: TriangleAlert },
  notApplicable: { tone: 'neutral', icon: CircleMinus },
} as const;

export function QualityView() {
  return <Answered answer={useAnswer('checks', {})}>{(checks) => <CheckList checks={checks} />}</Answered>;
}

function CheckList({ checks }: { checks: Check[] }) {
  const text = useText(CHECKS);
  const failed = checks.filter((check) => check.passed === false);
  const applied = checks.filter((check) => check.passed !== null).length;
  const codes = checks.map(({ code }) => code);
  const rows = useRows<HTMLTableSectionElement>('checks', codes, Math.max(0, checks.indexOf(failed[0])));
  useFocusOnArrival(rows);
  const chosen = checks[rows.chosen];
  const faults = useRef<HTMLDivElement>(null);

  function enterFaults(event: KeyboardEvent) {
    if (event.key !== 'Enter') return;
    // The same key would otherwise go on to press the button that takes the focus.
    event.preventDefault();
    focusRow(faults.current?.querySelector('[data-chosen]'));
  }

  function leaveFaults({ key }: KeyboardEvent) {
    if (key === 'Escape') focusRow(rows.body.ref.current?.children[rows.chosen]);
  }

  return (
    <>
      <Page label={text('quality')}>
        <header>
          <h2>{failed.length > 0 ? text('someFail', { failed: failed.length, applied }) : text('allPass')}</h2>
          <p className="muted">{text('aboutChecks')}</p>
        </header>
        <table className={`table ${styles.checks}`} onKeyDown={enterFaults}>
          <thead>
            <tr>
              <th className="figure">{text('point')}</th>
              <th>{text('check')}</th>
              <th>{text('verdict')}</th>
              <th>{text('found')}</th>
              <th>{text('limit')}</th>
            </tr>
          </thead>
          <tbody {...rows.body}>
            {checks.map((check, index) => (
              <tr key={check.code} {...rows.row(index)}>
                <CheckCells check={check} isChosen={check === chosen} />
              </tr>
            ))}
          </tbody>
        </table>
      </Page>
      <CheckDetails key={chosen.code} check={chosen} ref={faults} onKeyDown={leaveFaults} />
    </>
  );
}

function CheckCells({ check, isChosen }: { check: Check; isChosen: boolean }) {
  const [text, titleOf, limitOf] = [useText(CHECKS), useText(CHECK_TITLES), useText(CHECK_LIMITS)];
  const explain = useExplanation();
  const verdict = verdictOf(check);
  return (
    <>
      <td className="figure muted">{check.point}</td>
      <th scope="row">
        <button type="button" className={styles.choose} aria-pressed={isChosen} tabIndex={isChosen ? 0 : -1}>
          {titleOf(check.code)}
        </button>
      </th>
      <td>
        <Badge {...LOOKS[verdict]}>{text(verdict)}</Badge>
      </td>
      <td className={check.passed === null ? 'muted' : undefined}>{explain(check.result)}</td>
      <td className="muted">{limitOf(check.code)}</td>
    </>
  );
}
