import { CircleCheck, CircleMinus, TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import type { Check, CheckCode } from '../../core/analysis/checks/check.ts';
import { CHECK_LIMITS, CHECK_TITLES, verdictOf } from '../../core/analysis/checks/wording.ts';
import { useAnswer } from '../state/answers.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { Answered } from '../ui/Answered.tsx';
import { Badge } from '../ui/feedback.tsx';
import { CheckDetails } from './CheckDetails.tsx';
import styles from './checks.module.css';
import { CHECKS } from './messages.ts';
import { Page } from './parts.tsx';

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
  const [code, choose] = useState<CheckCode>((failed[0] ?? checks[0]).code);
  const chosen = checks.find((check) => check.code === code) ?? checks[0];

  return (
    <>
      <Page label={text('quality')}>
        <header>
          <h2>{failed.length > 0 ? text('someFail', { failed: failed.length, applied }) : text('allPass')}</h2>
          <p className="muted">{text('aboutChecks')}</p>
        </header>
        <table className={`table ${styles.checks}`}>
          <thead>
            <tr>
              <th className="figure">{text('point')}</th>
              <th>{text('check')}</th>
              <th>{text('verdict')}</th>
              <th>{text('found')}</th>
              <th>{text('limit')}</th>
            </tr>
          </thead>
          <tbody>
            {checks.map((check) => (
              <CheckRow key={check.code} check={check} isChosen={check === chosen} onChoose={choose} />
            ))}
          </tbody>
        </table>
      </Page>
      <CheckDetails key={chosen.code} check={chosen} />
    </>
  );
}

function CheckRow({ check, isChosen, onChoose }: { check: Check; isChosen: boolean; onChoose(code: CheckCode): void }) {
  const [text, titleOf, limitOf] = [useText(CHECKS), useText(CHECK_TITLES), useText(CHECK_LIMITS)];
  const explain = useExplanation();
  const verdict = verdictOf(check);
  return (
    <tr data-chosen={isChosen || undefined} onClick={() => onChoose(check.code)}>
      <td className="figure muted">{check.point}</td>
      <th scope="row">
        <button type="button" className={styles.choose} aria-pressed={isChosen}>
          {titleOf(check.code)}
        </button>
      </th>
      <td>
        <Badge {...LOOKS[verdict]}>{text(verdict)}</Badge>
      </td>
      <td className={check.passed === null ? 'muted' : undefined}>
        <div className="clipped" title={explain(check.result)}>
          {explain(check.result)}
        </div>
      </td>
      <td className="muted">{limitOf(check.code)}</td>
    </tr>
  );
}
