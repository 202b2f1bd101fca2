import { rollup } from 'd3-array';
import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import { useFigures, useText } from '../state/locale.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Select } from '../ui/choices.tsx';
import { Field, FieldProblem, TextInput, useProblemAt } from '../ui/fields.tsx';
import { HOLIDAY_FIELDS, type HolidayDraft, holidayField } from './calendar-form.ts';
import { SETTINGS } from './messages.ts';
import styles from './settings.module.css';

/** More than this are shown a year at a time. A holiday that recurs has a row in every year. */
const MOST_SHOWN_TOGETHER = 25;

interface HolidaysProps {
  holidays: HolidayDraft[];
  /** The year to show first. */
  startYear: string;
  onChange(holidays: HolidayDraft[]): void;
}

export function Holidays({ holidays, startYear, onChange }: HolidaysProps) {
  const text = useText(SETTINGS);
  const figures = useFigures();
  const [isByYear] = useState(holidays.length > MOST_SHOWN_TOGETHER);
  const counts = rollup(
    holidays,
    (group) => group.length,
    (holiday) => holiday.year,
  );
  const [year, setYear] = useState(() => nearest([...counts.keys()], startYear));
  const years = [...new Set([year, ...counts.keys()])].sort();
  const [addedKey, setAddedKey] = useState<number>();

  const refused = useProblemAt(holidays.flatMap(fieldsOf))?.field;
  const refusedYear = refused && holidays.find((holiday) => fieldsOf(holiday).includes(refused))?.year;
  if (refusedYear && refusedYear !== year) setYear(refusedYear);

  function add() {
    const key = (holidays.at(-1)?.key ?? 0) + 1;
    setAddedKey(key);
    onChange([...holidays, { key, year, name: '', first: '', last: '', hours: '' }]);
  }

  function showYear(chosen: string) {
    setAddedKey(undefined);
    setYear(chosen);
  }

  return (
    <fieldset>
      <legend>{text('holidays')}</legend>
      <div className={styles.tools}>
        <Button icon={Plus} onClick={add}>
          {text('add')}
        </Button>
        {isByYear && (
          <Field inline label={text('year')}>
            <Select
              value={year}
              choices={years.map((value) => ({ value, label: `${value} (${figures.number(counts.get(value) ?? 0)})` }))}
              onChange={showYear}
            />
          </Field>
        )}
      </div>
      <div className={styles.holidays}>
        {holidays.map(
          (holiday, at) =>
            (!isByYear || holiday.year === year) && (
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

function nearest(years: string[], wanted: string): string {
  const distance = (year: string) => Math.abs(Number(year) - Number(wanted));
  return years.sort((one, other) => distance(one) - distance(other))[0] ?? wanted;
}
