import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { secondsIn } from '../../core/calendar/time.ts';
import { costOnCurve } from '../../core/charts/curve-chart.ts';
import { lowerHull, waysOf, withoutDominated } from '../../core/crashing/model/cost-curve.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import type { Notation } from '../../core/notation/notation.ts';
import { formatNumber } from '../../core/notation/numbers.ts';
import type { CrashOption } from '../../core/project/crash-data.ts';
import { nameOf } from '../../core/project/names.ts';
import { normalCostOf, type Task, type Uid } from '../../core/project/task.ts';
import { openDialog } from '../state/dialogs.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { currentProject, tryEdit } from '../state/session.ts';
import { useNotation } from '../state/tasks.ts';
import { attempt } from '../ui/attempt.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { CurvePlot } from '../ui/CurvePlot.tsx';
import { Checkbox } from '../ui/choices.tsx';
import { FormDialog } from '../ui/FormDialog.tsx';
import { Callout } from '../ui/feedback.tsx';
import { TextInput } from '../ui/fields.tsx';
import { formatDuration, notShorter, readAmount, readCrashDuration, typedCrashData } from './entries.ts';
import { CRASH_DATA } from './messages.ts';
import styles from './options.module.css';

const FIELDS = ['duration', 'extraCost', 'optionName'] as const;
type Draft = Record<(typeof FIELDS)[number], string> & { key: number };

export function openOptions(uid: Uid): void {
  const task = currentProject().tasks.find((other) => other.uid === uid);
  if (task) openDialog((close) => <OptionsDialog task={task} onClose={close} />);
}

function OptionsDialog({ task, onClose }: { task: Task; onClose(): void }) {
  const text = useText(CRASH_DATA);
  const explain = useExplanation();
  const notation = useNotation();
  const [drafts, setDrafts] = useState(() => draftsOf(task, notation));
  const [discrete, setDiscrete] = useState(task.crash?.discrete ?? false);
  const [locked, setLocked] = useState(task.crash?.locked ?? false);

  const readings = drafts.map((draft) => attempt(() => readOption(draft, task, notation)));
  const options = readings.filter(
    (reading): reading is CrashOption => reading !== undefined && !(reading instanceof Refusal),
  );
  const refusal = readings.find((reading) => reading instanceof Refusal);
  const isHalfFilled = drafts.some(({ duration, extraCost }) => !duration.trim() !== !extraCost.trim());
  const crash = typedCrashData(task, {
    options,
    unpriced: undefined,
    discrete: discrete || undefined,
    locked: locked || undefined,
  });
  const change = (key: number, fields: Partial<Draft>) =>
    setDrafts(drafts.map((draft) => (draft.key === key ? { ...draft, ...fields } : draft)));

  return (
    <FormDialog
      title={nameOf(task)}
      description={text('normally', {
        duration: formatDuration(task.duration.seconds, task, notation),
        cost: { money: normalCostOf(task) },
      })}
      disabled={refusal !== undefined || isHalfFilled}
      onSubmit={() => tryEdit({ kind: 'changeTasks', changes: [{ uid: task.uid, crash }] })}
      onClose={onClose}
    >
      <div className={styles.options}>
        {FIELDS.map((field) => (
          <span key={field} className="muted small">
            {text(field)}
          </span>
        ))}
        {drafts.map((draft, at) => (
          <div key={draft.key}>
            {FIELDS.map((field) => (
              <TextInput
                key={field}
                aria-label={`${text(field)} ${at + 1}`}
                aria-invalid={field !== 'optionName' && readings[at] instanceof Refusal}
                value={draft[field]}
                onChange={(value) => change(draft.key, { [field]: value })}
              />
            ))}
            <IconButton
              icon={X}
              label={text('removeOption', { number: at + 1 })}
              onClick={() => setDrafts(drafts.filter((other) => other !== draft))}
            />
          </div>
        ))}
        <div>
          <Button icon={Plus} onClick={() => setDrafts([...drafts, blankDraft((drafts.at(-1)?.key ?? 0) + 1)])}>
            {text('addOption')}
          </Button>
        </div>
      </div>
      {refusal && <Callout tone="error">{explain(refusal)}</Callout>}
      <fieldset>
        <Checkbox checked={discrete} onChange={setDiscrete}>
          {text('eitherOr')}
        </Checkbox>
        <Checkbox checked={locked} onChange={setLocked}>
          {text('locked')}
        </Checkbox>
      </fieldset>
      {options.length > 0 && <OptionsPlot task={{ ...task, crash: { options } }} discrete={discrete} />}
    </FormDialog>
  );
}

function OptionsPlot({ task, discrete }: { task: Task; discrete: boolean }) {
  const text = useText(CRASH_DATA);
  const { units } = useNotation();
  const ways = waysOf(task);
  const worthwhile = withoutDominated(ways);
  const points = discrete ? worthwhile : lowerHull(ways);
  const isAbove = (way: (typeof ways)[number]) => way.cost > costOnCurve(points, way.duration, discrete) + 0.005;
  return (
    <>
      <CurvePlot points={points} marks={ways} stepped={discrete} day={secondsIn('day', units, task.duration.elapsed)} />
      {ways.some(isAbove) && <Callout tone="warning">{text(discrete ? 'dominated' : 'notConvex')}</Callout>}
    </>
  );
}

const blankDraft = (key: number): Draft => ({ key, duration: '', extraCost: '', optionName: '' });

function draftsOf(task: Task, notation: Notation): Draft[] {
  const { options = [], unpriced } = task.crash ?? {};
  const drafts = [...options]
    .sort((one, other) => other.duration - one.duration)
    .map(({ duration, extraCost, name = '' }, key) => ({
      key,
      duration: formatDuration(duration, task, notation),
      extraCost: formatNumber(extraCost, notation),
      optionName: name,
    }));
  return [
    ...drafts,
    { ...blankDraft(drafts.length), duration: unpriced === undefined ? '' : formatDuration(unpriced, task, notation) },
  ];
}

/** Nothing until both the duration and the cost are there. */
function readOption(draft: Draft, task: Task, notation: Notation): CrashOption | undefined {
  if (!draft.duration.trim() || !draft.extraCost.trim()) return undefined;
  const duration = readCrashDuration(draft.duration.trim(), task, notation);
  if (duration === task.duration.seconds) throw notShorter(task, notation);
  return {
    duration,
    extraCost: readAmount(draft.extraCost.trim(), notation),
    name: draft.optionName.trim() || undefined,
  };
}
