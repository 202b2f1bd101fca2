import { Coins, OctagonPause } from 'lucide-react';
import type { TimeCostCurve } from '../../core/plans/curve.ts';
import { openCrashTable } from '../crash-data/CrashDataMenu.tsx';
import { openRule } from '../crash-data/RuleDialog.tsx';
import { useText } from '../state/locale.ts';
import { showScreen, useProject } from '../state/session.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/feedback.tsx';
import { FinishWarning } from './common/CountingNotes.tsx';
import { OPTIMISE } from './common/messages.ts';
import styles from './common/optimise.module.css';
import { LockedTasks } from './panels/LockedTasks.tsx';
import { Findings, Limits, Proof } from './panels/notices.tsx';
import { openTerms } from './terms/TermsDialog.tsx';

export function NothingToShorten({ curve, onCompare }: { curve: TimeCostCurve; onCompare(): void }) {
  const text = useText(OPTIMISE);
  const { scenarios } = useProject();
  const compare = <Button onClick={onCompare}>{text('openCompare')}</Button>;
  const typeIt = <Button onClick={() => showScreen('tasks')}>{text('typeCrashData')}</Button>;

  if (curve.findings.some(({ code }) => code === 'no-crash-data')) {
    const actions = (
      <>
        <Button look="primary" onClick={() => openRule([])}>
          {text('useRule')}
        </Button>
        {typeIt}
        <Button onClick={openCrashTable}>{text('useTable')}</Button>
        {scenarios.length > 0 && compare}
      </>
    );
    return (
      <EmptyState icon={Coins} title={text('noCrashData')} actions={actions}>
        {text('whatCrashDataIs')}
      </EmptyState>
    );
  }

  const actions = (
    <>
      {typeIt}
      <Button onClick={openTerms}>{text('terms')}…</Button>
      {compare}
    </>
  );
  return (
    <EmptyState icon={OctagonPause} title={text('cannotShorten')} actions={actions}>
      <div className={`stack ${styles.reasons}`}>
        <FinishWarning />
        {!curve.assurance.isProven && <Proof assurance={curve.assurance} reasons={curve.reasons} />}
        <Findings findings={curve.findings} />
        <Limits limits={curve.limits} open />
        <LockedTasks />
      </div>
    </EmptyState>
  );
}
