import type { OverAllocation } from '../../../core/schedule/risk.ts';
import { useFigures, useText } from '../../state/locale.ts';
import { AndMore } from '../../ui/AndMore.tsx';
import { Callout } from '../../ui/feedback.tsx';
import { OPTIMISE } from './messages.ts';

const NAMED = 5;

export function OverAllocations({ resources }: { resources: OverAllocation[] }) {
  const text = useText(OPTIMISE);
  const { percent } = useFigures();
  if (resources.length === 0) return null;
  return (
    <Callout tone="warning">
      {resources.slice(0, NAMED).map(({ resource, name, from, peak, maxUnits }) => (
        <p key={resource}>
          {text('overAllocated', { name, from: { date: from }, peak: percent(peak), most: percent(maxUnits) })}
        </p>
      ))}
      <AndMore total={resources.length} shown={NAMED} />
    </Callout>
  );
}
