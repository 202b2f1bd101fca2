import { OFFICE_HOURS } from '../../core/calendar/calendar.ts';
import { useLocale, useText } from '../state/locale.ts';
import { Checkbox } from '../ui/choices.tsx';
import { FieldProblem, TextInput } from '../ui/fields.tsx';
import { weekdayField, writeHours } from './calendar-form.ts';
import { SETTINGS } from './messages.ts';
import styles from './settings.module.css';

const MONDAY_FIRST = [1, 2, 3, 4, 5, 6, 0];

/** `week` holds each day's hours as text, Sunday first. */
export function WorkingWeek({ week, onChange }: { week: string[]; onChange(week: string[]): void }) {
  const text = useText(SETTINGS);
  const weekdays = new Intl.DateTimeFormat(useLocale().tag, { weekday: 'short', timeZone: 'UTC' });
  const usual = week.find((hours) => hours !== '') ?? writeHours(OFFICE_HOURS);
  const set = (day: number, hours: string) => onChange(week.map((old, other) => (other === day ? hours : old)));

  return (
    <fieldset>
      <legend>{text('workingWeek')}</legend>
      <div className={styles.week}>
        {MONDAY_FIRST.map((day) => {
          // 4 January 1970 was a Sunday.
          const name = weekdays.format(Date.UTC(1970, 0, 4 + day));
          return (
            <div key={day}>
              <Checkbox checked={week[day] !== ''} onChange={(works) => set(day, works ? usual : '')}>
                {name}
              </Checkbox>
              <TextInput
                name={weekdayField(day)}
                aria-label={text('hoursOn', { day: name })}
                placeholder={text('dayOff')}
                value={week[day]}
                onChange={(hours) => set(day, hours)}
              />
            </div>
          );
        })}
      </div>
      <FieldProblem names={MONDAY_FIRST.map(weekdayField)} />
    </fieldset>
  );
}
