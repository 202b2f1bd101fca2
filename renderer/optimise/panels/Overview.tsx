import { ChevronRight } from 'lucide-react';
import { inDaysAndHours } from '../../../core/language/figures.ts';
import type { TimeCostCurve } from '../../../core/plans/curve.ts';
import { amountOf } from '../../../core/project/estimates.ts';
import { useText } from '../../state/locale.ts';
import { useProject } from '../../state/session.ts';
import { Button } from '../../ui/Button.tsx';
import { StartNote, TotalNote } from '../common/CountingNotes.tsx';
import { OPTIMISE } from '../common/messages.ts';
import { Findings, Limits, Proof } from './notices.tsx';

/** Before the first step: how far the project can go. */
export function Overview({ curve, onStart }: { curve: TimeCostCurve; onStart(): void }) {
  const text = useText(OPTIMISE);
  const { units } = useProject();
  const [normal, shortest] = [curve.points[0], curve.points[curve.points.length - 1]];
  return (
    <>
      <section className="stack">
        <h2>{text('upTo', { saved: inDaysAndHours(normal.duration - shortest.duration, units) })}</h2>
        <p>
          {text(curve.milestone ? 'milestoneRange' : 'range', {
            name: curve.milestone?.name ?? '',
            normal: { date: normal.finish },
            shortest: { date: shortest.finish },
            cost: amountOf(shortest.cost, shortest),
          })}
        </p>
        <p className="muted">{text('howToChoose')}</p>
        <div>
          <Button look="primary" icon={ChevronRight} onClick={onStart}>
            {text('takeFirstStep')}
          </Button>
        </div>
      </section>
      {curve.convex && <p className="muted small">{text('curveIsStepped')}</p>}
      <Proof assurance={curve.assurance} reasons={curve.reasons} />
      <Findings findings={curve.findings} />
      <Limits limits={curve.limits} />
      <StartNote />
      <TotalNote />
    </>
  );
}
