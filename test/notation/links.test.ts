import { describe, expect, it } from 'vitest';
import { STANDARD_UNITS, TIME_UNITS } from '../../core/calendar/time.ts';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { formatLinks, parseLinks } from '../../core/notation/links.ts';
import { notationOf } from '../../core/notation/notation.ts';
import { LINK_TYPES } from '../../core/project/task.ts';
import { mutated } from '../formats/support/mutations.ts';
import { refusalOf } from '../formats/support/tables.ts';
import { seeded } from '../support/random.ts';

const [english, russian] = [ENGLISH, RUSSIAN].map((locale) => notationOf(locale, STANDARD_UNITS));
const IDS = ['1', '2', '3', '5', 'A', 'A-1', 'GLASS', 'GLA', 'Dig, level', 'x;y', '1.2', 'Этап 2'];
const findTask = (id) => (IDS.includes(id) ? id : undefined);
const reread = (text, notation = english) => formatLinks(parseLinks(text, notation, findTask), english, (uid) => uid);

describe('a predecessor list', () => {
  it.each([
    '1FS+2d;2SS;3FF-1w;5SF',
    '1 fs + 2 days, 2ss, 3FF - 1 wk., 5SF',
    '1ОН+2 дн.;2НН;3ОО-1 нед;5НО',
    '1OH+2д;2HH;3OO−1н;5HO',
    '1КН+2д;2НН;3КК-1н;5НК',
    '1EA+2 Tage;2AA;3EE-1 Woche;5AE',
    '1FD+2 jours;2DD;3FF-1s;5DF',
    '1FC+2 días;2CC;3FF-1 sem.;5CF',
    '1TI+2 dias;2II;3TT-1 sem;5IT',
    '1FI+2g;2II;3FF-1s;5IF',
    '1+2\n2SS+0d\n3FF-1w\n5SF;',
  ])('is the same in every language: %s', (text) => expect(reread(text)).toBe('1FS+2d;2SS;3FF-1w;5SF'));

  it('keeps percentages and elapsed lags as such', () => {
    expect(parseLinks('1FS+50%;2SS-25e%;3+55ed', english, findTask).map((link) => link.lag)).toEqual([
      { percent: 50 },
      { percent: -25, elapsed: true },
      { seconds: 55 * 86_400, unit: 'day', elapsed: true },
    ]);
  });

  it('prefers an id to a code, a lag or a separator', () => {
    expect(reread('GLASS;A-1;A-1SS-1;A-2;x;y')).toBe('GLASS;A-1;A-1SS-1d;A FS-2d;x;y');
    expect(reread('1, Dig, level, 2')).toBe('1;Dig, level;2');
  });

  it('takes spaces for separators when nothing else fits', () => expect(reread('1 2SS 3')).toBe('1;2SS;3'));

  it('reads a comma as decimal where it must be, and otherwise by the notation', () => {
    expect(['3FS+2,5;1', '3FS+2,5d', '3FS+2,7', '3FS+2,5SS', '3FS+2,5'].map((text) => reread(text))).toEqual([
      '3FS+2.5d;1',
      '3FS+2.5d',
      '3FS+2.7d',
      '3FS+2d;5SS',
      '3FS+2d;5',
    ]);
    expect(reread('3FS+2,5', russian)).toBe('3FS+2.5d');
  });

  it('names what it cannot read', async () => {
    expect(await refusalOf(() => reread('1;9SS'))).toMatchObject({
      code: 'predecessor-unknown',
      params: { text: '9SS' },
    });
    expect(await refusalOf(() => reread('1FS+2y'))).toMatchObject({ code: 'unit-unknown', params: { unit: 'y' } });
    expect((await refusalOf(() => reread('1XX'))).code).toBe('predecessor-unknown');
  });

  it('counts a repeated link once, and takes a dash for no links', () => {
    expect(['1;1', '1SS+1d;1SS+8h', '1;1SS', '-'].map((text) => reread(text))).toEqual(['1', '1SS+8h', '1;1SS', '']);
  });

  it('comes back from its own text', () => {
    const random = seeded(2);
    const randomLag = () =>
      random.chance(0.3)
        ? { percent: random.between(1, 400) / 4 }
        : { seconds: random.pick([1, -1]) * random.between(1, 900_000), unit: random.pick(TIME_UNITS) };
    for (let round = 0; round < 2000; round++) {
      const drawn = Array.from({ length: random.between(0, 4) }, () => ({
        from: random.pick(IDS),
        type: random.pick(LINK_TYPES),
        ...(random.chance(0.6) && { lag: { ...randomLag(), ...(random.chance(0.3) && { elapsed: true }) } }),
      }));
      const links = [...new Map(drawn.map((link) => [JSON.stringify(link), link])).values()];
      const notation = random.pick([english, russian]);
      const text = formatLinks(links, notation, (uid) => uid);
      expect({ text, links: parseLinks(text, notation, findTask) }).toEqual({ text, links });
    }
  });

  it('gives links that can be written again, or a refusal, whatever is typed', () => {
    const random = seeded(3);
    let readable = 0;
    for (let round = 0; round < 4000; round++) {
      const text = mutated(random.pick(['1FS+2d;2SS-50%;A-1', '3ОН+2,5 дн.;5', 'Dig, level, 1 FF - 1ew']), random);
      try {
        const written = reread(text);
        expect({ text, written: reread(written) }).toEqual({ text, written });
        readable++;
      } catch (error) {
        if (error.name !== 'Refusal') throw error;
      }
    }
    expect(readable).toBeGreaterThan(200);
  });
});
