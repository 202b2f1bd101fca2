import { analyse } from 'chardet';
import { greatest, maxIndex } from 'd3-array';
import iconv from 'iconv-lite';

const SAMPLE_LENGTH = 64 * 1024;
const CYRILLIC = ['windows-1251', 'cp866', 'koi8-r', 'maccyrillic'];
const LATIN = ['windows-1252', 'windows-1250', 'macintosh', 'cp850'];

/** Where each East Asian code page keeps its everyday characters. Korean's range lies within Chinese's, so it is first. */
const EVERYDAY_PAIRS = {
  'euc-kr': /[\xb0-\xc8][\xa1-\xfe]/,
  gb18030: /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/,
  shift_jis: /[\x81-\x83\x88-\x98][\x40-\xfc]/,
  'euc-jp': /[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]/,
  big5: /[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]/,
};

/**
 * The likeliest code page of text that is not Unicode. A statistical detector needs prose, and a task table
 * has a few short names, so it is asked only when the shape of the words fits no common code page.
 */
export function guessCodePage(bytes: Uint8Array): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 16);
  const sample = bytes.subarray(start, start + SAMPLE_LENGTH);
  const raw = iconv.decode(sample, 'latin1');
  if (hasOnlyAccents(raw)) return mostPlausible(sample, LATIN, latinScore);

  const cyrillic = mostPlausible(sample, CYRILLIC, cyrillicScore);
  const russianShare = cyrillicScore(iconv.decode(sample, cyrillic)) / count(raw, /[\x80-\xff]/g);
  if (russianShare > 0.55) return cyrillic;
  return eastAsianCodePage(raw) ?? (russianShare > 0.35 ? cyrillic : (detected(sample) ?? cyrillic));
}

function eastAsianCodePage(raw: string): string | undefined {
  const pairs = raw.match(/[\x80-\xff][\s\S]/g) ?? [];
  const shareIn = (range: RegExp) => pairs.filter((pair) => range.test(pair)).length / pairs.length;
  const best = greatest(Object.entries(EVERYDAY_PAIRS), ([, range]) => shareIn(range));
  return best && shareIn(best[1]) >= 0.75 ? best[0] : undefined;
}

function detected(sample: Uint8Array): string | undefined {
  const likely = analyse(sample).filter(({ confidence }) => confidence > 30);
  return likely
    .map(({ name }) => name.toLowerCase())
    .find((name) => !name.startsWith('utf') && iconv.encodingExists(name));
}

/** In Latin scripts the bytes above ASCII stand alone or in pairs. In others they make whole words. */
function hasOnlyAccents(raw: string): boolean {
  // The second byte of a Japanese character may be ASCII, so its first stands alone too.
  if (/(?:[\x81-\x98][\x40-\xfc]){3}/.test(raw)) return false;
  return count(raw, /[\x80-\xff]{3,}/g) * 5 < count(raw, /[\x80-\xff]+/g);
}

/** A tie goes to the commoner code page, which comes first. */
function mostPlausible(sample: Uint8Array, codePages: string[], score: (text: string) => number): string {
  return codePages[maxIndex(codePages, (codePage) => score(iconv.decode(sample, codePage)))];
}

function latinScore(text: string): number {
  const letters = count(text, /[à-ïñ-öø-üßąćčęěłńřśšůźżž€£]/g);
  const signsInWords = count(text, /\p{L}[^\p{L}\0-\x7f’–—\xa0]\p{L}|\p{Ll}[^\P{Lu}A-Z]/gu);
  return letters - 2 * signsInWords;
}

/** Ten letters make seven tenths of Russian text, and no word has a capital after a small letter, or box drawing. */
function cyrillicScore(text: string): number {
  return count(text, /[оеаинтсрвл]/g) + 0.9 * count(text, /[ОЕАИНТСРВЛ]/g) - 2 * count(text, /[а-я][А-Я]|[─-▓]/g);
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
