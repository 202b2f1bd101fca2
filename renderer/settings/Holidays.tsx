import { groups, rollup } from 'd3-array';
import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { useFigures, useText } from '../state/locale.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Select } from '../ui/choices.tsx';
import { Field, FieldProblem, TextInput, useProblemAt } from '../ui/fields.tsx';
import { HOLIDAY_FIELDS, type HolidayDraft, holidayField } from './calendar-form.ts';
import { SETTINGS } from './messages.ts';
import styles from './settings.module.css';

/** More than this are shown a year or a month at a time. An exception that recurs has a row for each time. */
const MOST_SHOWN_TOGETHER = 25;

interface HolidaysProps {
  holidays: HolidayDraft[];
  /** The project's first month, near which the list opens. */
  startMonth: string;
  onChange(holidays: HolidayDraft[]): void;
}

export function Holidays({ holidays, startMonth, onChange }: HolidaysProps) {
  const text = useText(SETTINGS);
  const figures = useFigures();
  const [periodOf] = useState(() => periodsFor(holidays));
  const [month, setMonth] = useState(
    () =>
      holidays
        .map((holiday) => holiday.month)
        .sort()
        .find((each) => each >= startMonth) ??
      holidays.at(-1)?.month ??
      startMonth,
  );
  const [addedKey, setAddedKey] = useState<number>();
  const period = periodOf(month);
  const counts = rollup(
    holidays,
    (group) => group.length,
    (holiday) => periodOf(holiday.month),
  );
  const periods = [...new Set([period, ...counts.keys()])].sort();

  const refused = useProblemAt(holidays.flatMap(fieldsOf))?.field;
  const refusedMonth = refused && holidays.find((holiday) => fieldsOf(holiday).includes(refused))?.month;
  if (refusedMonth && refusedMonth !== month) setMonth(refusedMonth);

  function add() {
    const key = (holidays.at(-1)?.key ?? 0) + 1;
    setAddedKey(key);
    onChange([...holidays, { key, month, name: '', first: '', last: '', hours: '' }]);
  }

  function show(chosen: string) {
    setAddedKey(undefined);
    setMonth(holidays.find((holiday) => periodOf(holiday.month) === chosen)?.month ?? month);
  }

  return (
    <fieldset>
      <legend>{text('holidays')}</legend>
      <div className={styles.tools}>
        <Button icon={Plus} onClick={add}>
          {text('add')}
        </Button>
        {period !== '' && (
          <Field inline label={text('period')}>
            <Select
              value={period}
              choices={periods.map((value) => ({
                value,
                label: `${value} (${figures.number(counts.get(value) ?? 0)})`,
              }))}
              onChange={show}
            />
          </Field>
        )}
      </div>
      <div className={styles.holidays}>
        {holidays.map(
          (holiday, at) =>
            periodOf(holiday.month) === period && (
              <Holiday
                key={holiday.key}
                holiday={holiday}
                number={at + 1}
                isAdded={holiday.key === addedKey}
                onChange={(...rows) => onChange(holidays.flatMap((other) => (other === holiday ? rows : [other])))}
              />
            ),
        )}
      </div>
    </fieldset>
  );
}

interface HolidayProps {
  holiday: HolidayDraft;
  number: number;
  isAdded: boolean;
  /** Is given nothing when the holiday is removed. */
  onChange(...changed: HolidayDraft[]): void;
}

function Holiday({ holiday, number, isAdded, onChange }: HolidayProps) {
  const text = useText(SETTINGS);
  const placeholders = { name: text('name'), first: text('first'), last: text('sameDay'), hours: text('dayOff') };
  return (
    <div className={styles.holiday}>
      {HOLIDAY_FIELDS.map((field) => (
        <TextInput
          key={field}
          name={holidayField(holiday, field)}
          aria-label={`${text(field)} ${number}`}
          placeholder={placeholders[field]}
          autoFocus={isAdded && field === 'name'}
          value={holiday[field]}
          onChange={(value) => onChange({ ...holiday, [field]: value })}
        />
      ))}
      <IconButton icon={X} label={text('remove', { number })} onClick={() => onChange()} />
      <FieldProblem names={fieldsOf(holiday)} />
    </div>
  );
}

const fieldsOf = (holiday: HolidayDraft) => HOLIDAY_FIELDS.map((field) => holidayField(holiday, field));

/** Gives the period that a month is listed in: the month itself, its year, or '' when all are listed together. */
function periodsFor(holidays: HolidayDraft[]): (month: string) => string {
  const yearOf = (month: string) => month.slice(0, 4);
  const fits = (periodOf: typeof yearOf) =>
    groups(holidays, ({ month }) => periodOf(month)).every(([, listed]) => listed.length <= MOST_SHOWN_TOGETHER);
  return [() => '', yearOf].find(fits) ?? ((month) => month);
}
