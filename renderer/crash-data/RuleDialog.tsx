import { useId, useMemo, useState } from 'react';
import { Refusal } from '../../core/language/notices/notices.ts';
import type { Notation } from '../../core/notation/notation.ts';
import { givenDurationOf, hasGivenPrice, type Rule } from '../../core/project/crash-data.ts';
import { nameOf } from '../../core/project/names.ts';
import { estimateFor } from '../../core/project/rule.ts';
import { normalCostOf, type Task, type Uid } from '../../core/project/task.ts';
import { CRASH_TABLE } from '../import/messages.ts';
import { useAnswer } from '../state/answers.ts';
import { openDialog } from '../state/dialogs.ts';
import { useExplanation, useText } from '../state/locale.ts';
import { tryEdit, useProject } from '../state/session.ts';
import { datesIn, isSummary, isTight, useNotation } from '../state/tasks.ts';
import { attempt } from '../ui/attempt.ts';
import { Checkbox, Radio, Select } from '../ui/choices.tsx';
import { FormDialog } from '../ui/FormDialog.tsx';
import { Callout } from '../ui/feedback.tsx';
import { Field, FieldProblem, FormProblemContext, TextInput } from '../ui/fields.tsx';
import { formatDuration, readAmount } from './entries.ts';
import { CRASH_DATA } from './messages.ts';

const SCOPES = ['everyTask', 'tightTasks', 'selectedTasks'] as const;
const PRICINGS = ['perDay', 'costShare'] as const;
type Pricing = (typeof PRICINGS)[number];

/** `isMeant` says that the user has picked the `selected` tasks out, and has not merely left the cursor on them. */
export function openRule(selected: Uid[], isMeant = false): void {
  openDialog((close) => <RuleDialog selected={selected} isMeant={isMeant} onClose={close} />);
}

function RuleDialog({ selected, isMeant, onClose }: { selected: Uid[]; isMeant: boolean; onClose(): void }) {
  const text = useText(CRASH_DATA);
  const [explain, problemId] = [useExplanation(), useId()];
  const shared = useText(CRASH_TABLE);
  const notation = useNotation();
  const scopes = useScopes(selected);
  const [scope, setScope] = useState<(typeof SCOPES)[number]>(
    isMeant && scopes.selectedTasks.length > 0 ? 'selectedTasks' : 'everyTask',
  );
  const [share, setShare] = useState('25');
  const [pricing, setPricing] = useState<Pricing>('perDay');
  const [price, setPrice] = useState('');
  const [replaces, setReplaces] = useState(false);

  const typed = scopes[scope].filter(({ crash }) => givenDurationOf(crash) !== undefined).length;
  const tasks = replaces ? scopes[scope] : scopes[scope].filter(({ crash }) => !hasGivenPrice(crash));
  const read = {
    share: share.trim() ? attempt(() => readShare(share, notation)) : undefined,
    price: price.trim() ? attempt(() => readPrice(pricing, price, notation)) : undefined,
  };
  const [problem] = Object.entries(read).flatMap(([field, value]) =>
    value instanceof Refusal ? [{ id: problemId, field, sentence: explain(value) }] : [],
  );
  const rule = isRead(read.share) && isRead(read.price) ? { share: read.share, price: read.price } : undefined;
  const estimates = rule
    ? tasks.map((task) => estimateFor(task, rule, notation.units, replaces ? undefined : givenDurationOf(task.crash)))
    : [];
  const changes = estimates.flatMap((crash, at) => (typeof crash === 'string' ? [] : [{ uid: tasks[at].uid, crash }]));
  const hasCosts = scopes.everyTask.some((task) => normalCostOf(task) > 0);

  return (
    <FormDialog
      title={text('rule')}
      description={text('ruleAbout')}
      disabled={changes.length === 0}
      onSubmit={() => tryEdit({ kind: 'changeTasks', changes })}
      onClose={onClose}
    >
      <FormProblemContext value={problem}>
        <div className="columns">
          <Field label={text('shorterBy')}>
            <TextInput name="share" inputMode="decimal" value={share} onChange={setShare} />
          </Field>
          <Field label={text('pricing')}>
            <Select
              value={pricing}
              choices={PRICINGS.slice(0, hasCosts ? 2 : 1).map((value) => ({ value, label: text(value) }))}
              onChange={setPricing}
            />
          </Field>
          <Field label={text(pricing === 'perDay' ? 'priceOfDay' : 'moreCost')}>
            <TextInput
              inputMode="decimal"
              name="price"
              value={price}
              placeholder={text('forExample', { value: pricing === 'perDay' ? 500 : 40 })}
              onChange={setPrice}
            />
          </Field>
        </div>
        <FieldProblem names={['share', 'price']} />
      </FormProblemContext>
      <fieldset>
        <legend>{text('applyTo')}</legend>
        {SCOPES.filter((value) => scopes[value].length > 0).map((value) => (
          <Radio key={value} name="scope" checked={scope === value} onChange={() => setScope(value)}>
            {text(value, { count: scopes[value].length })}
          </Radio>
        ))}
      </fieldset>
      {typed > 0 && (
        <Checkbox checked={replaces} onChange={setReplaces}>
          {shared('replaceTyped', { count: typed })}
        </Checkbox>
      )}
      <Outcome rule={rule} tasks={tasks} estimates={estimates} />
    </FormDialog>
  );
}

function Outcome({
  rule,
  tasks,
  estimates,
}: {
  rule?: Rule;
  tasks: Task[];
  estimates: ReturnType<typeof estimateFor>[];
}) {
  const text = useText(CRASH_DATA);
  const notation = useNotation();
  if (!rule) return <Callout>{text('givePrice')}</Callout>;

  const made = estimates.flatMap((crash, at) =>
    typeof crash === 'string' ? [] : [{ task: tasks[at], option: crash.options[0] }],
  );
  const passed = (['tooShort', 'noCost', 'nothingToShorten'] as const)
    .map((reason) => ({ reason, count: estimates.filter((estimate) => estimate === reason).length }))
    .filter(({ count }) => count > 0);
  const [example] = made;
  const given = estimates.filter((crash) => typeof crash !== 'string' && crash.givenDuration).length;
  return (
    <Callout tone={example ? 'success' : 'warning'}>
      <strong>{text('estimated', { count: made.length })}</strong>{' '}
      {example &&
        text('example', {
          name: nameOf(example.task),
          from: formatDuration(example.task.duration.seconds, example.task, notation),
          to: formatDuration(example.option.duration, example.task, notation),
          cost: { money: example.option.extraCost, estimate: true },
        })}
      {given > 0 && <p>{text('keepGivenDuration', { count: given })}</p>}
      {passed.length > 0 && (
        <p className="muted">{passed.map(({ reason, count }) => text(reason, { count })).join(' ')}</p>
      )}
    </Callout>
  );
}

function useScopes(selected: Uid[]) {
  const project = useProject();
  const schedule = useAnswer('schedule', {});
  return useMemo(() => {
    const datesOf = datesIn(schedule.project, schedule.data);
    const chosen = new Set(selected);
    const everyTask = project.tasks.filter((task) => !isSummary(task, project));
    return {
      everyTask,
      tightTasks: everyTask.filter((task) => isTight(task, datesOf(task.uid), project)),
      selectedTasks: everyTask.filter((task) => chosen.has(task.uid)),
    };
  }, [project, schedule.project, schedule.data, selected]);
}

function isRead<Value>(value: Value | Refusal | undefined): value is Value {
  return value !== undefined && !(value instanceof Refusal);
}

const readPercent = (text: string, notation: Notation) => readAmount(text.replace('%', '').trim(), notation) / 100;

function readShare(text: string, notation: Notation): number {
  const share = attempt(() => readPercent(text, notation));
  if (share instanceof Refusal || share <= 0 || share >= 1) throw new Refusal('edit-share-out-of-range');
  return share;
}

function readPrice(pricing: Pricing, text: string, notation: Notation): Rule['price'] {
  return pricing === 'perDay'
    ? { perDay: readAmount(text.trim(), notation) }
    : { costShare: readPercent(text, notation) };
}
