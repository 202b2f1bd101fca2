import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { figuresOf } from '../../core/language/figures.ts';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { translator } from '../../core/language/messages.ts';

const ROOT = join(import.meta.dirname, '../..');

async function exportedMessages(pattern: string) {
  const files = globSync(pattern, { cwd: ROOT }).filter((file) =>
    /export const \w+ = defineMessages/.test(readFileSync(join(ROOT, file), 'utf8')),
  );
  const modules = await Promise.all(files.map((file) => import(join(ROOT, file))));
  const entries = modules.flatMap(Object.values).flatMap((catalogue) => Object.entries(catalogue));
  return entries.filter(([, message]) => typeof message?.en === 'string');
}

function* partsOf(parts) {
  for (const part of parts) {
    yield part;
    for (const option of Object.values(part.options ?? {})) yield* partsOf(option.value);
  }
}

const parsed = (text: string, tag: string) => [
  ...partsOf(new IntlMessageFormat(text, tag, undefined, { ignoreTag: true }).getAst()),
];
const LITERAL = 0;
const valuesIn = (parts) => new Set(parts.flatMap((part) => (part.type === LITERAL ? [] : (part.value ?? []))));

const messages = await exportedMessages('{core,renderer,electron,cli}/**/*.ts');

test('every message parses, and its Russian asks for no value that its English lacks', () => {
  expect(messages.length).toBeGreaterThan(500);
  const faulty = messages.filter(
    ([, { en, ru }]) => !valuesIn(parsed(ru, 'ru')).isSubsetOf(valuesIn(parsed(en, 'en'))),
  );
  expect(faulty).toEqual([]);
});

test('every sentence is translated', () => {
  const isSentence = (text: string) => /[a-z]{3,} [a-z]{2,} [a-z]{2,}/.test(text.replace(/\{.*\}/s, ''));
  expect(messages.filter(([, { en, ru }]) => isSentence(en) && !/[а-я]/i.test(ru))).toEqual([]);
});

test('no two notices share a code', async () => {
  const codes = (await exportedMessages('core/language/notices/*.ts')).map(([code]) => code);
  const own = globSync('core/language/notices/*.ts', { cwd: ROOT }).flatMap((file) =>
    [...readFileSync(join(ROOT, file), 'utf8').matchAll(/^ {2}'([\w-]+)': \{/gm)].map(([, code]) => code),
  );
  expect(own).toContain('file-empty');
  expect(codes).toEqual(expect.arrayContaining(own));
  expect(own.filter((code, at) => own.indexOf(code) !== at)).toEqual([]);
});

test('values are written as the reader writes them, and a name is never read as syntax', () => {
  const catalogue = { plan: { en: '{name}: {saved}, {cost}, {finish}', ru: '{name}: {saved}, {cost}, {finish}' } };
  const params = { name: '{x} <b>', saved: { days: 22 }, cost: { money: 1234.5 }, finish: { date: 1_800_000_000 } };
  const say = (locale) => translator(catalogue, { ...locale, currency: { symbol: '₽' } })('plan', params);
  expect(say(ENGLISH)).toBe('{x} <b>: 22 days, ₽1,234.50, 15 Jan 2027');
  expect(say(RUSSIAN).replace(/\s/g, ' ')).toBe('{x} <b>: 22 дня, 1 234,50 ₽, 15 янв. 2027');
  expect([figuresOf(ENGLISH).money(-0.001), figuresOf(ENGLISH).list(['a', 'b', 'c'], 1)]).toEqual([
    '0',
    'a and 2 more',
  ]);
});

test('a sentence that ends in an abbreviated currency has one point', () => {
  const text = translator({ price: { en: '', ru: 'Цена {cost}.' } }, { ...RUSSIAN, currency: { symbol: 'руб.' } });
  expect(text('price', { cost: { money: 5 } })).toMatch(/^Цена 5\sруб\.$/);
});
