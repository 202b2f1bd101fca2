import { SlidersHorizontal } from 'lucide-react';
import { useState } from 'react';
import { DAY, MINUTE, startOfDay } from '../../../core/calendar/time.ts';
import { ESTIMATE_MARK } from '../../../core/language/figures.ts';
import { formatDate, parseDate } from '../../../core/notation/dates.ts';
import { formatNumber } from '../../../core/notation/numbers.ts';
import { formatSpan, parseSignedSpan } from '../../../core/notation/spans.ts';
import { targetOfSpan } from '../../../core/notation/time-limits.ts';
import type { CurvePlan, TimeCostCurve } from '../../../core/plans/curve.ts';
import { isSame } from '../../../core/project/same.ts';
import type { Target } from '../../../core/project/terms.ts';
import { hasIndirectCosts, lastMomentBy } from '../../../core/project/terms.ts';
import { readAmount } from '../../crash-data/entries.ts';
import { useText } from '../../state/locale.ts';
import { useProject, useTarget } from '../../state/session.ts';
import { useNotation } from '../../state/tasks.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { CommitInput, Field } from '../../ui/fields.tsx';
import { OPTIMISE } from '../common/messages.ts';
import { openTerms, openTermsThen } from '../terms/TermsDialog.tsx';
import { CURVE } from './messages.ts';

interface TargetBarProps {
  curve: TimeCostCurve;
  plan?: CurvePlan;
  onChoose(target: Target | undefined): void;
}

/** The field that holds the target shows it. The other two show what the plan comes to, as placeholders. */
export function TargetBar({ curve, plan, onChoose }: TargetBarProps) {
  const text = useText(CURVE);
  const termsLabel = useText(OPTIMISE)('terms');
  const notation = useNotation();
  const target = useTarget();
  const project = useProject();

  const date = (moment: number) => formatDate(moment).slice(0, 10);
  const days = (seconds: number) => formatSpan({ seconds, unit: 'day' }, notation);
  const money = (amount: number) => formatNumber(Math.round(amount * 100) / 100, notation);
  // Elapsed time names a moment, and so becomes a date. It is still shown as it was typed.
  const [typed, setTyped] = useState<{ entry: string; target: Target }>();
  function readDuration(entry: string): Target {
    const read = targetOfSpan(parseSignedSpan(entry, notation), curve.points[0], project);
    setTyped(read.kind === 'finish' ? { entry, target: read } : undefined);
    return read;
  }
  const elapsed = typed && isSame(typed.target, target) ? typed.entry : undefined;
  const by = target?.kind === 'finish' && !elapsed ? lastMomentBy(target.date) : undefined;
  const hasTime = by !== undefined && by - startOfDay(by) < DAY - MINUTE;
  const chooseCheapest = () => onChoose({ kind: 'cheapest' });
  const field = (
    label: 'finishBy' | 'duration' | 'budget',
    width: number,
    value: string | false,
    result: string | undefined,
    read: (entry: string) => Target,
  ) => (
    <Field inline label={text(label)}>
      <CommitInput
        style={{ width }}
        value={value || ''}
        placeholder={result}
        title={label === 'duration' ? text('durationHint') : undefined}
        onCommit={(entry) => onChoose(entry.trim() ? read(entry.trim()) : undefined)}
      />
    </Field>
  );

  return (
    <>
      {field(
        'finishBy',
        hasTime ? 134 : 96,
        by !== undefined && (hasTime ? formatDate(by) : date(by)),
        plan && date(plan.finish),
        (entry) => ({
          kind: 'finish',
          date: parseDate(entry, notation, DAY - MINUTE),
        }),
      )}
      {field(
        'duration',
        64,
        elapsed ?? (target?.kind === 'duration' && days(target.duration)),
        plan && days(plan.duration),
        readDuration,
      )}
      {field(
        'budget',
        78,
        target?.kind === 'budget' && money(target.budget),
        plan && (plan.estimate ? ESTIMATE_MARK : '') + money(plan.cost),
        (entry) => ({
          kind: 'budget',
          budget: readAmount(entry, notation),
        }),
      )}
      <Button
        aria-pressed={target?.kind === 'cheapest'}
        title={text('cheapestHint')}
        // Without an overhead or a penalty the answer would always be the normal plan.
        onClick={() => (hasIndirectCosts(project.terms) ? chooseCheapest() : openTermsThen(chooseCheapest))}
      >
        {text('cheapest')}
      </Button>
      <IconButton look="plain" icon={SlidersHorizontal} label={termsLabel} onClick={openTerms} />
    </>
  );
}
