import { describe, expect, it } from 'vitest';
import { HOUR, STANDARD_UNITS, TIME_UNITS } from '../../core/calendar/time.ts';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { formatDate, parseDate } from '../../core/notation/dates.ts';
import { notationOf } from '../../core/notation/notation.ts';
import { parseMoney } from '../../core/notation/numbers.ts';
import { formatOptions, parseOptions } from '../../core/notation/options.ts';
import { joinCopied, splitPasted } from '../../core/notation/pasted.ts';
import { parseRule } from '../../core/notation/rules.ts';
import { formatSpan, parseLag, parseSpan } from '../../core/notation/spans.ts';
import { refusalOf } from '../formats/support/tables.ts';
import { seeded } from '../support/random.ts';

const [english, russian] = [ENGLISH, RUSSIAN].map((locale) => notationOf(locale, STANDARD_UNITS));
const codeOf = async (work) => (await refusalOf(work)).code;

describe('a duration', () => {
  it.each([
    [80, ['10', '10d', '10 days', '2 wks', '2 нед.', '2 Wochen', '2 sem.', '2 sems', '10 jours', '10 días', '10 g']],
    [52, ['6.5', '6,5 дней', '6,5 дн.', '6,5 Tage', '52 Std.', '52 ч', '52 hrs', '52o', '6.5 day(s)']],
    [160, ['1mo', '1 mon', '1 мес', '1 Monat', '1 ms', '1 mois', '1 mes']],
    [0.5, ['30m', '30 mins', '30 Min.', '30 м', '30r', '.5h']],
    [12, ['1d 4h', '1d4h', '1 day, 4 hours', '1 дн. 4 ч', '1d 3h 60m', '1 day and 4 hours', '0,5 d 8 h']],
    [1200, ['1,200 hrs', '1 200 h', '1.2e3h']],
  ])('is %d hours in every language', (hours, texts) => {
    for (const text of texts) expect([text, parseSpan(text, english).seconds / HOUR]).toEqual([text, hours]);
  });

  it.each(['2ed', '2 edays', '2ад', '2 ft', '2 je', '2 jé', '2 díast', '2dd', '2tg'])('%s is elapsed', (text) => {
    expect(parseSpan(text, english)).toEqual({ seconds: 48 * HOUR, unit: 'day', elapsed: true });
  });

  it('keeps the mark of an estimate', () => {
    expect(parseSpan('7 days?', english)).toEqual({ seconds: 56 * HOUR, unit: 'day', estimated: true });
  });

  it('in parts is shown in its largest unit, and a sign or a question mark is for the whole', () => {
    expect(formatSpan(parseSpan('1w 2d?', english), english)).toBe('1.4w?');
    expect(parseLag('-1ed 12eh', english)).toEqual({ seconds: -36 * HOUR, unit: 'day', elapsed: true });
    expect(parseLag('-0d 4h', english)).toEqual({ seconds: -4 * HOUR, unit: 'day' });
  });

  it('reads m by the language', () => {
    const unitOf = (text, language) => parseSpan(text, { ...english, language }).unit;
    expect([
      unitOf('2m', 'en'),
      unitOf('2m', 'it'),
      unitOf('2m', 'de'),
      unitOf('2M', 'de'),
      unitOf('2M', 'ru'),
    ]).toEqual(['minute', 'month', 'minute', 'month', 'minute']);
  });

  it.each([
    ['3 fortnights', 'unit-unknown'],
    ['3-5', 'duration-unreadable'],
    ['1.2.3', 'duration-unreadable'],
    ['1 2', 'duration-unreadable'],
    ['1d 4', 'duration-unreadable'],
    ['1d 2d', 'duration-unreadable'],
    ['1ed 4h', 'duration-unreadable'],
    ['1d -4h', 'duration-unreadable'],
    ['1d 4 furlongs', 'unit-unknown'],
    ['0x10', 'duration-unreadable'],
    ['-2', 'duration-negative'],
    ['1e999', 'duration-absurd'],
    ['99999999', 'duration-absurd'],
  ])('refuses %s', async (text, code) => expect(await codeOf(() => parseSpan(text, english))).toBe(code));

  it('comes back to the second from its own text, whatever the length of a day', () => {
    const random = seeded(1);
    for (let round = 0; round < 3000; round++) {
      const day = random.between(1, 1440) * 60;
      const notation = { ...random.pick([english, russian]), units: { day, week: 5 * day, month: 20 * day } };
      const span = { seconds: random.between(0, 1_000_000), unit: random.pick(TIME_UNITS) };
      if (random.chance(0.3)) span.elapsed = true;
      expect(parseSpan(formatSpan(span, notation), notation)).toEqual(span);
    }
  });
});

describe('an amount', () => {
  it.each(['1200.5', '1200,5', '$1,200.50', '1.200,50 €', '1\u00a0200,50 руб.', "CHF 1'200.50", 'R$ 1.200,50'])(
    '%s is the same in both languages',
    (text) => expect([parseMoney(text, english), parseMoney(text, russian)]).toEqual([1200.5, 1200.5]),
  );

  it('follows the notation only where it has two readings', () => {
    expect(['1,250', '1.250', '0,250'].map((text) => parseMoney(text, english))).toEqual([1250, 1.25, 0.25]);
    expect(['1,250', '1.250', '1.250.000'].map((text) => parseMoney(text, russian))).toEqual([1.25, 1250, 1_250_000]);
  });

  it('reads the accounting formats', () => {
    expect(['($50.00)', '-$50', '$ -', '12,34,567'].map((text) => parseMoney(text, english))).toEqual([
      -50, -50, 0, 1_234_567,
    ]);
  });

  it.each(['5k', '5 млн', '5 MLN', '1,2,3', '12%', 'free', '$'])('refuses %s', async (text) => {
    expect(await codeOf(() => parseMoney(text, english))).toBe('money-unreadable');
  });
});

describe('a list of options', () => {
  const normal = { duration: parseSpan('10', english), cost: 5000 };
  const expected = [
    { duration: 64 * HOUR, extraCost: 600 },
    { duration: 56 * HOUR, extraCost: 1200 },
  ];

  it.each(['8:5600;7:6200', '8d: $5,600; 7d: $6,200;', '8:5600,7:6200', '8:5600 7:6200', '64h:5600|7:6200'])(
    '%s gives costs over the normal one',
    (text) => expect(parseOptions(text, normal, english)).toEqual(expected),
  );

  it('comes back from its own text, with names', () => {
    const options = [{ duration: 9 * HOUR, extraCost: 0.1, name: 'Nights; 2:1 crew' }, ...expected];
    for (const notation of [english, russian]) {
      expect(parseOptions(formatOptions(options, normal, notation), normal, notation)).toEqual(options);
    }
  });

  it('is in the kind of time that its task has', async () => {
    const curing = { duration: parseSpan('5ed', english), cost: 0 };
    expect(parseOptions('3:10', curing, english)[0].duration).toBe(72 * HOUR);
    expect(await codeOf(() => parseOptions('3ed:10', normal, english))).toBe('option-other-time');
  });
});

describe('a date', () => {
  it.each(['2027-03-04', '4.3.27', 'Чт 04.03.27', '4/3/2027', '4 Mar 2027', 'March 4, 2027', '4 марта 2027 г.'])(
    '%s is the fourth of March',
    (text) => expect(formatDate(parseDate(text, english))).toBe('2027-03-04 00:00'),
  );

  it('reads times, and the American order on request', () => {
    const american = notationOf({ language: 'en', tag: 'en-US' }, STANDARD_UNITS);
    expect(formatDate(parseDate('Thu 3/4/27 5:00 PM', american))).toBe('2027-03-04 17:00');
    expect(formatDate(parseDate('2027-05-04T08:30:15', american))).toBe('2027-05-04 08:30:15');
    expect(formatDate(parseDate('4 мая 2027', russian, 8 * HOUR))).toBe('2027-05-04 08:00');
  });

  it.each(['2027-02-30', '13/13/27', '2027-01-04 25:00', '9999-01-01', 'soon'])('refuses %s', async (text) => {
    expect(await codeOf(() => parseDate(text, english))).toBe('date-unreadable');
  });
});

describe('a rule', () => {
  it.each(['25% at 500', '25%:500/day', 'up to 25% shorter, at $500 a day', '25% по 500 в день'])('%s', (text) => {
    expect(parseRule(text, english)).toEqual({ share: 0.25, price: { perDay: 500 } });
  });

  it('may price by a share of the cost', () => {
    expect(parseRule('up to 25% shorter, at 40% more cost', english)).toEqual({
      share: 0.25,
      price: { costShare: 0.4 },
    });
  });

  it.each(['25%', '0% at 5', '120% at 5', '25% at -5', '25% at 500 a week', '25% at 5k'])(
    'refuses %s',
    async (text) => {
      expect(await codeOf(() => parseRule(text, english))).toBe('rule-unreadable');
    },
  );
});

describe('pasted cells', () => {
  it('keep quoted line breaks, and quotes that belong to a name', () => {
    expect(splitPasted('"a\r\nb"\t2\r\nc\t\r\n')).toEqual([
      ['a\nb', '2'],
      ['c', ''],
    ]);
    expect(splitPasted('"Big" dig\t2')).toEqual([['"Big" dig', '2']]);
  });

  it('come back from a copy', () => {
    const cells = [['a\tb', '"c"', '']];
    expect(splitPasted(joinCopied(cells))).toEqual(cells);
  });
});
