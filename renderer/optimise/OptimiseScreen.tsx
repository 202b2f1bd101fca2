import { useState } from 'react';
import type { TimeCostCurve } from '../../core/plans/curve.ts';
import type { Target } from '../../core/project/terms.ts';
import { useAnswer } from '../state/answers.ts';
import { useText } from '../state/locale.ts';
import { useChosenPlan } from '../state/plan.ts';
import { chooseTarget, useTarget } from '../state/session.ts';
import { StepCanvas } from '../steps/StepCanvas.tsx';
import { Answered } from '../ui/Answered.tsx';
import { Segmented } from '../ui/choices.tsx';
import { SidePanel } from '../ui/layout.tsx';
import { OPTIMISE } from './common/messages.ts';
import styles from './common/optimise.module.css';
import { useStepping } from './common/stepping.ts';
import { CompareTable } from './compare/CompareTable.tsx';
import { ScenarioPanel } from './compare/ScenarioPanel.tsx';
import { useScenarios } from './compare/scenarios.ts';
import { CurveControl } from './curve/CurveControl.tsx';
import { TargetBar } from './curve/TargetBar.tsx';
import { Transport } from './curve/Transport.tsx';
import { NothingToShorten } from './NothingToShorten.tsx';
import { Overview } from './panels/Overview.tsx';
import { PlanPanel } from './panels/PlanPanel.tsx';
import { StepPanel } from './panels/StepPanel.tsx';

const VIEWS = ['step', 'plan', 'compare'] as const;

export function OptimiseScreen() {
  const curve = useAnswer('curve', {});
  return (
    <Answered answer={curve}>
      {(data) => (data.points.length > 1 ? <Workbench curve={data} /> : <NothingToShorten curve={data} />)}
    </Answered>
  );
}

function Workbench({ curve }: { curve: TimeCostCurve }) {
  const text = useText(OPTIMISE);
  const plan = useChosenPlan();
  const target = useTarget();
  const [view, setView] = useState<(typeof VIEWS)[number]>(plan.data ? 'plan' : 'step');
  const scenarios = useScenarios(view === 'compare');
  const show = (wanted: typeof view) => setView((shown) => (shown === 'compare' ? shown : wanted));
  const [steps, normal] = [curve.stepDurations, curve.points[0].duration];
  const stepping = useStepping({ steps, normal, duration: plan.data?.duration, onStep: () => show('step') });
  const drawn = plan.error ? undefined : target;

  function choose(chosen: Target | undefined) {
    stepping.pause();
    chooseTarget(chosen);
    show('plan');
  }

  return (
    <div className={styles.screen}>
      <div className={styles.stage}>
        {view === 'compare' ? (
          <CompareTable scenarios={scenarios} milestone={curve.milestone?.name} />
        ) : (
          <StepCanvas target={drawn} shows={view} />
        )}
      </div>
      <div className={styles.controls}>
        <div className={styles.bar}>
          <Transport stepping={stepping} />
          <span className="grow" />
          <TargetBar curve={curve} plan={plan.data} onChoose={choose} />
        </div>
        <CurveControl curve={curve} plan={plan.error ? undefined : plan.data} scenarios={scenarios} onChoose={choose} />
      </div>
      <SidePanel label={text(view)}>
        <Segmented
          label={text('view')}
          value={view}
          choices={VIEWS.map((value) => ({ value, label: text(value) }))}
          onChange={setView}
        />
        {view === 'step' &&
          (drawn && stepping.position > 0 ? (
            <StepPanel target={drawn} curve={curve} />
          ) : (
            <Overview curve={curve} onStart={() => stepping.goTo(1)} />
          ))}
        {view === 'plan' && <PlanPanel limits={curve.limits} onChoose={choose} />}
        {view === 'compare' && <ScenarioPanel />}
      </SidePanel>
    </div>
  );
}
