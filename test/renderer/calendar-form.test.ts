import { expect, test } from 'vitest';
import { STANDARD_UNITS } from '../../core/calendar/time.ts';
import { plainNotation } from '../../core/notation/notation.ts';
import { holidayDrafts, readHolidays, readHours, writeHours } from '../../renderer/settings/calendar-form.ts';
import { refusalOf } from '../formats/support/tables.ts';

const notation = plainNotation(STANDARD_UNITS);

test.for([
  ['8-12; 13.30-17', '08:00–12:00, 13:30–17:00'],
  ['16:00 – 0:00', '16:00–24:00'],
  ['', ''],
])('the hours "%s" are read as "%s"', ([typed, shown]) => {
  expect(writeHours(readHours(typed))).toBe(shown);
});

test.for(['mornings', '13-17, 8-12', '8-12, 11-15', '8:75-12', '8-25'])('"%s" is not working hours', async (typed) => {
  expect((await refusalOf(() => readHours(typed))).code).toBe('edit-not-working-hours');
});

test('holidays come back as typed, blank rows are dropped, and reversed dates are refused', () => {
  const draft = { key: 0, month: '2027-03', name: 'Easter', first: '2027-03-26', last: '2027-03-29', hours: '' };
  const exceptions = readHolidays([draft, { key: 1, name: '', first: '', last: '', hours: '' }], notation);
  expect(holidayDrafts({ exceptions })).toEqual([draft]);
  const reversed = () => readHolidays([{ ...draft, last: '2027-03-01' }], notation);
  expect(reversed).toThrow(
    expect.objectContaining({
      field: 'holiday-0-last',
      reason: expect.objectContaining({ code: 'edit-dates-reversed' }),
    }),
  );
});
