import { useState } from 'react';
import type { TimeCostCurve } from '../../core/plans/plan.ts';
import type { Target } from '../../core/project/terms.ts';
import { useAnswer } from '../state/answers.ts';
import { useText } from '../state/locale.ts';
import { useChosenPlan } from '../state/plan.ts';
import { chooseTarget } from '../state/session.ts';
import { StepCanvas } from '../steps/StepCanvas.tsx';
import { Answered } from '../ui/Answered.tsx';
import { Segmented } from '../ui/choices.tsx';
import { SidePanel } from '../ui/layout.tsx';
import { OPTIMISE } from './common/messages.ts';
import styles from './common/optimise.module.css';
import { partTaken, useStepping } from './common/stepping.ts';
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
  const steps = useAnswer('steps', {}).data ?? [];
  const [view, setView] = useState<(typeof VIEWS)[number]>(plan.data ? 'plan' : 'step');
  const scenarios = useScenarios(view === 'compare');
  const show = (wanted: typeof view) => setView((shown) => (shown === 'compare' ? shown : wanted));
  const shortest = curve.points[curve.points.length - 1].duration;
  const stepping = useStepping({ steps, duration: plan.data?.duration, shortest, onStep: () => show('step') });
  const step = steps[stepping.position - 1];

  function choose(target: Target | undefined) {
    stepping.pause();
    chooseTarget(target);
    show('plan');
  }

  return (
    <div className={styles.screen}>
      <div className={styles.stage}>
        {view === 'compare' ? (
          <CompareTable scenarios={scenarios} />
        ) : (
          <StepCanvas
            step={step ? stepping.position - 1 : null}
            shortening={view === 'plan' ? partTaken(step, plan.data) : undefined}
          />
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
          (step ? (
            <StepPanel step={step} stepping={stepping} curve={curve} />
          ) : (
            <Overview curve={curve} onStart={() => stepping.goTo(1)} />
          ))}
        {view === 'plan' && <PlanPanel plan={plan} limits={curve.limits} onChoose={choose} />}
        {view === 'compare' && <ScenarioPanel />}
      </SidePanel>
    </div>
  );
}
