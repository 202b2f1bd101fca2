import type { TimeCostCurve } from '../../core/plans/curve.ts';
import { markOf } from '../../core/project/estimates.ts';
import type { Target } from '../../core/project/terms.ts';
import { useAnswer } from '../state/answers.ts';
import { useText } from '../state/locale.ts';
import { useChosenPlan } from '../state/plan.ts';
import { chooseTarget, useTarget } from '../state/session.ts';
import { StepCanvas } from '../steps/StepCanvas.tsx';
import { Answered } from '../ui/Answered.tsx';
import { Button } from '../ui/Button.tsx';
import { type Choice, Segmented } from '../ui/choices.tsx';
import { SidePanel } from '../ui/layout.tsx';
import { OneAtATime } from '../ui/OneAtATime.tsx';
import { FinishWarning } from './common/CountingNotes.tsx';
import { OPTIMISE } from './common/messages.ts';
import styles from './common/optimise.module.css';
import { useStepping } from './common/stepping.ts';
import { useView, VIEWS, type View } from './common/view.ts';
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
import { openTerms } from './terms/TermsDialog.tsx';

export function OptimiseScreen() {
  const text = useText(OPTIMISE);
  const curve = useAnswer('curve', {});
  return (
    <OneAtATime>
      <Answered answer={curve} instead={<Button onClick={openTerms}>{text('terms')}…</Button>}>
        {(data) => (data.points.length > 1 ? <Workbench curve={data} /> : <FixedFinish curve={data} />)}
      </Answered>
    </OneAtATime>
  );
}

/** Where no plan is shorter than the normal one. Scenarios have their own terms and locks, and may still be. */
function FixedFinish({ curve }: { curve: TimeCostCurve }) {
  const text = useText(OPTIMISE);
  const [view, setView] = useView();
  const scenarios = useScenarios(view === 'compare');
  if (view !== 'compare') return <NothingToShorten curve={curve} onCompare={() => setView('compare')} />;
  const choices: Choice<View>[] = [
    { value: 'plan', label: text('why') },
    { value: 'compare', label: text('compare') },
  ];
  return (
    <div className={styles.screen} data-without-curve>
      <div className={styles.stage}>
        <CompareTable scenarios={scenarios} milestone={curve.milestone?.name} />
      </div>
      <SidePanel label={text(view)}>
        <Segmented label={text('view')} value={view} choices={choices} onChange={setView} />
        <p>{text('cannotShorten')}.</p>
        <ScenarioPanel />
      </SidePanel>
    </div>
  );
}

function Workbench({ curve }: { curve: TimeCostCurve }) {
  const text = useText(OPTIMISE);
  const plan = useChosenPlan();
  const target = useTarget();
  const [view = target ? 'plan' : 'step', setView] = useView();
  const scenarios = useScenarios(view === 'compare');
  const show = (wanted: View) => setView(view === 'compare' ? view : wanted);
  const [steps, normal] = [curve.stepDurations, curve.points[0].duration];
  const stepping = useStepping({ steps, normal, duration: plan.data?.duration, onStep: () => show('step') });
  const drawn = plan.error ? undefined : target;
  // A target whose search is cancelled has no plan, and the normal one must not pass for it.
  const isCancelled = target !== undefined && plan.cancelled;
  const found = plan.data && !plan.error ? { ...plan.data, ...markOf(plan.data.changes) } : curve.points[0];
  const marked = isCancelled ? undefined : found;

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
          <TargetBar curve={curve} plan={marked} onChoose={choose} />
        </div>
        <CurveControl curve={curve} plan={marked} scenarios={scenarios} onChoose={choose}>
          <Transport stepping={stepping} hasPlan={!isCancelled} />
        </CurveControl>
      </div>
      <SidePanel label={text(view)}>
        <Segmented
          label={text('view')}
          value={view}
          choices={VIEWS.map((value) => ({ value, label: text(value) }))}
          onChange={setView}
        />
        <FinishWarning />
        {view === 'step' &&
          (drawn && stepping.position > 0 ? (
            <StepPanel target={drawn} curve={curve} />
          ) : (
            <Overview curve={curve} onStart={() => stepping.goTo(1)} />
          ))}
        {view === 'plan' && <PlanPanel curve={curve} onChoose={choose} />}
        {view === 'compare' && <ScenarioPanel />}
      </SidePanel>
    </div>
  );
}
