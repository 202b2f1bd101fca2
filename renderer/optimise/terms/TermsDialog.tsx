import { useMemo, useState } from 'react';
import { Refusal } from '../../../core/language/notices/notices.ts';
import type { Notation } from '../../../core/notation/notation.ts';
import { formatNumber, readNumber } from '../../../core/notation/numbers.ts';
import { formatSpan, parseSpan } from '../../../core/notation/spans.ts';
import { dueAfter } from '../../../core/notation/time-limits.ts';
import { nameOf } from '../../../core/project/names.ts';
import type { Project } from '../../../core/project/project.ts';
import type { Terms } from '../../../core/project/terms.ts';
import { DEFAULT_TIME_LIMIT } from '../../../core/project/terms.ts';
import { readAmount } from '../../crash-data/entries.ts';
import { readDate, writeDate } from '../../state/dates.ts';
import { openDialog } from '../../state/dialogs.ts';
import { useText } from '../../state/locale.ts';
import { tryEdit, useProject, useSelection } from '../../state/session.ts';
import { useNotation } from '../../state/tasks.ts';
import { attempt } from '../../ui/attempt.ts';
import { Checkbox, Select } from '../../ui/choices.tsx';
import { FormDialog } from '../../ui/FormDialog.tsx';
import { atField, FieldFailure } from '../../ui/field-failure.ts';
import { Field, TextInput } from '../../ui/fields.tsx';
import { TERMS } from './messages.ts';

const UNITS = ['coarsest', 'day', 'hour', 'minute'] as const;
/** A list of more tasks than this is slow to open, so only milestones and the selection are offered. */
const MOST_TASKS_LISTED = 500;

type TextField = 'overhead' | 'due' | 'penalty' | 'bonus' | 'from' | 'timeLimit';
type Form = ReturnType<typeof formOf>;

export function openTerms(): void {
  openDialog((close) => <TermsDialog onClose={close} />);
}

export function openTermsThen(onApplied: () => void): void {
  openDialog((close) => <TermsDialog onApplied={onApplied} onClose={close} />);
}

function TermsDialog({ onApplied, onClose }: { onApplied?(): void; onClose(): void }) {
  const text = useText(TERMS);
  const project = useProject();
  const notation = useNotation();
  const aims = useAims();
  const [form, setForm] = useState(() => formOf(project, notation));
  const change = (fields: Partial<Form>) => setForm({ ...form, ...fields });
  const field = (key: TextField, hint?: string, placeholder?: string) => (
    <Field name={key} label={text(key)} hint={hint}>
      <TextInput
        name={key}
        value={form[key]}
        placeholder={placeholder}
        onChange={(value) => change({ [key]: value })}
      />
    </Field>
  );

  return (
    <FormDialog
      title={text('title')}
      description={text('about')}
      onSubmit={() => tryEdit({ kind: 'changeProject', terms: termsOf(form, project, notation) }).then(onApplied)}
      onClose={onClose}
    >
      <div className="columns">
        {field('overhead', text('overheadHint'))}
        {field('due', text('dueHint'))}
      </div>
      <div className="columns">
        {field('penalty')}
        {field('bonus')}
      </div>
      <Field label={text('aimAt')} hint={text(form.milestone ? 'milestoneHint' : 'aimHint')}>
        <Select
          value={form.milestone}
          choices={[{ value: '', label: text('projectFinish') }, ...aims]}
          onChange={(milestone) => change({ milestone })}
        />
      </Field>
      <div className="columns">
        {field(
          'from',
          text('fromHint'),
          project.statusDate === undefined ? undefined : writeDate(project.statusDate, 'finish', project),
        )}
        <Field label={text('unit')}>
          <Select
            value={form.unit}
            choices={UNITS.map((value) => ({ value, label: text(value) }))}
            onChange={(unit) => change({ unit })}
          />
        </Field>
      </div>
      <fieldset>
        <Checkbox checked={form.discrete} onChange={(discrete) => change({ discrete })}>
          {text('discrete')}
        </Checkbox>
        {project.terms.autoSchedule && (
          <Checkbox checked={form.autoSchedule} onChange={(autoSchedule) => change({ autoSchedule })}>
            {text('autoSchedule')}
          </Checkbox>
        )}
      </fieldset>
      {field('timeLimit', text('timeLimitHint'), String(DEFAULT_TIME_LIMIT))}
    </FormDialog>
  );
}

/** Milestones first, since they are what a planner usually aims at. */
function useAims() {
  const { tasks, terms } = useProject();
  const [selected] = useSelection();
  return useMemo(() => {
    const active = tasks.filter((task) => !task.inactive);
    const isFirst = (task: (typeof tasks)[number]) =>
      task.duration.seconds === 0 || task.uid === selected || task.uid === terms.milestone;
    const others = active.length <= MOST_TASKS_LISTED ? active.filter((task) => !isFirst(task)) : [];
    return [...active.filter(isFirst), ...others].map((task) => ({
      value: task.uid,
      label: `${task.duration.seconds === 0 ? '◆ ' : ''}${task.id} ${nameOf(task)}`,
    }));
  }, [tasks, selected, terms.milestone]);
}

function formOf(project: Project, notation: Notation) {
  const {
    overhead,
    due,
    penalty,
    bonus,
    from,
    milestone = '',
    unit,
    discrete = false,
    autoSchedule = false,
  } = project.terms;
  const amount = (value?: number) => (value === undefined ? '' : formatNumber(value, notation));
  return {
    overhead: amount(overhead),
    due: due
      ? 'date' in due
        ? writeDate(due.date, 'finish', project)
        : formatSpan({ seconds: due.duration, unit: 'day' }, notation)
      : '',
    penalty: amount(penalty),
    bonus: amount(bonus),
    timeLimit: amount(project.terms.timeLimit),
    from: from === undefined ? '' : writeDate(from, 'start', project),
    unit: unit ?? ('coarsest' as (typeof UNITS)[number]),
    milestone,
    discrete,
    autoSchedule,
  };
}

function termsOf(form: Form, project: Project, notation: Notation): Terms {
  const given = <Value,>(field: TextField, read: (text: string) => Value) =>
    form[field].trim() ? atField(field, () => read(form[field].trim())) : undefined;
  const amount = (field: TextField) => given(field, (text) => readAmount(text, notation));
  const readDue = (text: string) => {
    const span = attempt(() => parseSpan(text, notation));
    return span instanceof Refusal ? { date: readDate(text, 'finish', project, notation) } : dueAfter(span, project);
  };
  const terms = {
    overhead: amount('overhead'),
    due: given('due', readDue),
    penalty: amount('penalty'),
    bonus: amount('bonus'),
    timeLimit: given('timeLimit', (text) => readSeconds(text, notation)),
    from: given('from', (text) => readDate(text, 'start', project, notation)),
    milestone: form.milestone || undefined,
    unit: form.unit === 'coarsest' ? undefined : form.unit,
    discrete: form.discrete || undefined,
    autoSchedule: form.autoSchedule || undefined,
  };
  if ((terms.penalty || terms.bonus) && !terms.due) throw new FieldFailure('due', new Refusal('edit-needs-due-date'));
  return terms;
}

function readSeconds(text: string, { decimal }: Notation): number {
  const seconds = readNumber(text, decimal);
  if (seconds === undefined || seconds < 0) throw new Refusal('edit-not-seconds');
  return seconds;
}
