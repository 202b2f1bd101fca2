import { useState } from 'react';
import { type Calendar, standardCalendar } from '../../core/calendar/calendar.ts';
import { applyEdit } from '../../core/editing/apply-edit.ts';
import type { Currency } from '../../core/language/locale.ts';
import { Refusal } from '../../core/language/notices/notices.ts';
import { isSame } from '../../core/project/same.ts';
import { type Edge, readDate, writeDate } from '../state/dates.ts';
import { useLocale, useText } from '../state/locale.ts';
import { tryEdit, useProject } from '../state/session.ts';
import { useNotation } from '../state/tasks.ts';
import { FormDialog } from '../ui/FormDialog.tsx';
import { atField } from '../ui/field-failure.ts';
import { Field, TextInput } from '../ui/fields.tsx';
import { holidayDrafts, monthOf, readHolidays, readHours, weekdayField, writeHours } from './calendar-form.ts';
import { Holidays } from './Holidays.tsx';
import { SETTINGS } from './messages.ts';
import { WorkingWeek } from './WorkingWeek.tsx';

const MONDAY = 1;

export function ProjectSettingsDialog({ onClose }: { onClose(): void }) {
  const text = useText(SETTINGS);
  const { tag } = useLocale();
  const notation = useNotation();
  const project = useProject();
  const calendar = project.calendars.find(({ uid }) => uid === project.calendar) ?? project.calendars[0];
  const [initial] = useState(() => ({
    start: writeDate(project.start, 'start', project),
    statusDate: project.statusDate === undefined ? '' : writeDate(project.statusDate, 'finish', project),
    currency: project.currency?.code ?? project.currency?.symbol ?? '',
    week: calendar.week.map((_, day) => writeHours(inheritedDay(calendar, project.calendars, day))),
    holidays: holidayDrafts(calendar),
  }));
  const [form, setForm] = useState(initial);
  const change = (fields: Partial<typeof form>) => setForm({ ...form, ...fields });
  const isChanged = (field: keyof typeof form) => !isSame(form[field], initial[field]);

  /** What the user has not touched stays exactly as the file had it. */
  function submit() {
    const week = form.week.map((hours, day) =>
      hours === initial.week[day] ? calendar.week[day] : atField(weekdayField(day), () => readHours(hours)),
    );
    const exceptions = isChanged('holidays') ? readHolidays(form.holidays, notation) : calendar.exceptions;
    const calendars = project.calendars.map((other) =>
      other === calendar ? { ...calendar, week, exceptions } : other,
    );
    // The screens cannot draw a week without work, so that is refused before the edit is shown.
    if (isChanged('week'))
      atField(weekdayField(MONDAY), () => applyEdit(project, { kind: 'changeProject', calendars }));
    const changed = { ...project, calendars };
    const dateIn = (field: 'start' | 'statusDate', edge: Edge) =>
      atField(field, () => readDate(form[field], edge, changed, notation));
    const statusDate = form.statusDate.trim() ? dateIn('statusDate', 'finish') : null;
    return tryEdit({
      kind: 'changeProject',
      calendars: isChanged('week') || isChanged('holidays') ? calendars : undefined,
      start: isChanged('start') ? dateIn('start', 'start') : undefined,
      statusDate: isChanged('statusDate') ? statusDate : undefined,
      currency: isChanged('currency') ? atField('currency', () => currencyOf(form.currency.trim(), tag)) : undefined,
    });
  }

  return (
    <FormDialog title={text('title')} onSubmit={submit} onClose={onClose}>
      <div className="columns">
        <Field
          name="start"
          label={text('start')}
          hint={project.fromFinish === undefined ? undefined : text('fromFinish')}
        >
          <TextInput
            name="start"
            value={form.start}
            disabled={project.fromFinish !== undefined}
            onChange={(start) => change({ start })}
          />
        </Field>
        <Field name="statusDate" label={text('statusDate')} hint={text('statusDateHint')}>
          <TextInput name="statusDate" value={form.statusDate} onChange={(statusDate) => change({ statusDate })} />
        </Field>
        <Field name="currency" label={text('currency')} hint={text('currencyHint')}>
          <TextInput
            name="currency"
            value={form.currency}
            maxLength={20}
            onChange={(currency) => change({ currency })}
          />
        </Field>
      </div>
      <WorkingWeek week={form.week} onChange={(week) => change({ week })} />
      <Holidays
        holidays={form.holidays}
        startMonth={monthOf(project.start)}
        onChange={(holidays) => change({ holidays })}
      />
    </FormDialog>
  );
}

function inheritedDay(calendar: Calendar, calendars: Calendar[], day: number) {
  const base = calendars.find(({ uid }) => uid === calendar.base);
  return calendar.week[day] ?? base?.week[day] ?? standardCalendar().week[day] ?? [];
}

/** An ISO code brings its symbol. Any other text is the symbol itself. */
function currencyOf(entry: string, tag: string): Currency | null {
  // Its digits would run into every amount.
  if (/\d/.test(entry)) throw new Refusal('edit-not-currency');
  const code = entry.toUpperCase();
  if (!Intl.supportedValuesOf('currency').includes(code)) return entry ? { symbol: entry } : null;
  const parts = new Intl.NumberFormat(tag, {
    style: 'currency',
    currency: code,
    currencyDisplay: 'narrowSymbol',
  }).formatToParts(0);
  return { code, symbol: parts.find((part) => part.type === 'currency')?.value ?? code };
}
