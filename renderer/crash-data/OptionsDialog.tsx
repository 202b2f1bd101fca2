import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { secondsIn } from '../../core/calendar/time.ts';
import { costOnCurve } from '../../core/charts/curve-chart.ts';
import { lowerHull, waysOf, withoutDominated } from '../../core/crashing/model/cost-curve.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import { shortestOption } from '../../core/project/crash-data.ts';
import { nameOf } from '../../core/project/names.ts';
import { unlessEmpty } from '../../core/project/prices.ts';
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
import { formatDuration } from './entries.ts';
import { CRASH_DATA } from './messages.ts';
import type { Draft, DraftField } from './option-drafts.ts';
import { blankDraft, changedDraft, crashDataOf, DRAFT_FIELDS, draftsOf, readDraft } from './option-drafts.ts';
import styles from './options.module.css';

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

  const readings = drafts.map((draft) => attempt(() => readDraft(draft, task, notation)));
  const read = readings.flatMap((reading) => (reading === undefined || reading instanceof Refusal ? [] : [reading]));
  const refusal = readings.find((reading) => reading instanceof Refusal);
  // One duration may wait for its price, as it may in the grid.
  const isHalfFilled =
    drafts.some(({ duration, extraCost }) => !duration.trim() && extraCost.trim()) ||
    read.filter(({ extraCost }) => extraCost === undefined).length > 1;
  const figures = crashDataOf(task, drafts, read, notation);
  const crash =
    unlessEmpty({ options: [], ...figures, discrete: discrete || undefined, locked: locked || undefined }) ?? null;
  const estimate = crash?.estimate ? shortestOption(crash) : undefined;
  const change = (changed: Draft, field: DraftField, value: string) =>
    setDrafts(drafts.map((draft) => (draft === changed ? changedDraft(draft, field, value) : draft)));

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
        {DRAFT_FIELDS.map((field) => (
          <span key={field} className="muted small">
            {text(field)}
          </span>
        ))}
        {drafts.map((draft, at) => (
          <div key={draft.key}>
            {DRAFT_FIELDS.map((field) => (
              <TextInput
                key={field}
                aria-label={`${text(field)} ${at + 1}`}
                aria-invalid={field !== 'optionName' && readings[at] instanceof Refusal}
                value={draft[field]}
                onChange={(value) => change(draft, field, value)}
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
      {isHalfFilled && <Callout>{text('halfFilled')}</Callout>}
      {estimate && (
        <Callout>
          {text('nowEstimated', {
            duration: formatDuration(estimate.duration, task, notation),
            cost: { money: estimate.extraCost },
          })}
        </Callout>
      )}
      <fieldset>
        <Checkbox checked={discrete} onChange={setDiscrete}>
          {text('eitherOr')}
        </Checkbox>
        <Checkbox checked={locked} onChange={setLocked}>
          {text('locked')}
        </Checkbox>
      </fieldset>
      {crash?.options[0] && !estimate && <OptionsPlot task={{ ...task, crash }} discrete={discrete} />}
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
