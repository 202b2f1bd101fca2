import { Refusal } from '../language/notices/notices.ts';
import { LINK_TYPES, type Link, type LinkType, type Uid } from '../project/task.ts';
import { excerpt, isNothing, type Notation } from './notation.ts';
import { formatLag, parseLag } from './spans.ts';

/** Finds the task that the planner calls `id`. */
export type FindTask = (id: string) => Uid | undefined;

const RUSSIAN_CODES = ['ОН', 'НН', 'ОО', 'НО'];

/** Each row is in the order of LINK_TYPES. No code has two meanings, so all are accepted at once. */
const CODE_ROWS: readonly (readonly string[])[] = [
  LINK_TYPES,
  RUSSIAN_CODES,
  ['КН', 'НН', 'КК', 'НК'], // Russian, in MPX files
  ['EA', 'AA', 'EE', 'AE'], // German
  ['FD', 'DD', 'FF', 'DF'], // French
  ['FC', 'CC', 'FF', 'CF'], // Spanish
  ['TI', 'II', 'TT', 'IT'], // Portuguese
  ['FI', 'II', 'FF', 'IF'], // Italian
];
const TYPE_OF_CODE = new Map(CODE_ROWS.flatMap((row) => row.map((code, index) => [code, LINK_TYPES[index]])));
const CYRILLIC_TWIN: Record<string, string> = { O: 'О', H: 'Н', K: 'К' };

/** An id may hold the separator. This many pieces are tried together before one is called unknown. */
const MOST_PIECES_IN_ID = 8;
const LAG_AT_END = /[+\-−–]\s*[\d.,][^+\-−–]*(?:-é)?$/;
const BARE_LAG_AT_END = /[+\-−–]\s*\d+$/;
/** `A1010: SS 5`, as Primavera lists a link, and `3 (SS+5)`. */
const CODE_SET_OFF = /^([^:(]+)[:(] ?(\p{L}{2}) ?([+-]?\d[^:()]*)?\)?$/u;
/** `3-SS` and `3-FS=P-2D`, as GanttProject lists a link. */
const CODE_AFTER_DASH = /^(\d+)-([FS]{2})(?:=P(-?\d+)D)?$/;

/** Reads a predecessor list: `3FS+2d;5SS`, `1, 2` or `4ОН-50%`. A link that is listed twice counts once. */
export function parseLinks(text: string, notation: Notation, findTask: FindTask): Link[] {
  const separator = /[;\n]/.test(text) ? ';' : ',';
  const only = text.includes(';') ? undefined : findTask(text.trim());
  if (only !== undefined) return [{ from: only, type: 'FS' }];
  if (isNothing(text.trim())) return [];

  const pieces = (text.includes('\n') ? text.replaceAll('\n', ';') : text).split(separator);
  const read = (piece: string) => readLink(piece.trim(), notation, findTask);

  /** The link that begins at a piece, and where the next one does. */
  function linkAt(start: number): { link: Link; end: number } | undefined {
    let entry = pieces[start];
    for (let end = start + 1; end <= Math.min(pieces.length, start + MOST_PIECES_IN_ID); end++) {
      const goesOn = separator === ',' && isDecimalComma(entry, pieces[end], notation, findTask);
      const link = goesOn ? undefined : read(entry);
      if (link) return { link, end };
      entry += separator + pieces[end];
    }
    return undefined;
  }

  const links: Link[] = [];
  for (let at = 0; at < pieces.length; ) {
    const found = linkAt(at);
    if (found) links.push(found.link);
    else for (const link of readLooseList(pieces[at], read)) links.push(link);
    at = found?.end ?? at + 1;
  }
  return withoutRepeats(links);
}

function withoutRepeats(links: Link[]): Link[] {
  if (links.length < 2 || new Set(links.map(({ from }) => from)).size === links.length) return links;
  const keyOf = ({ from, type, lag }: Link) =>
    [from, type, lag && ('percent' in lag ? `${lag.percent}%` : lag.seconds), lag?.elapsed].join('\n');
  return [...new Map(links.map((link) => [keyOf(link), link])).values()];
}

function isDecimalComma(before: string, after: string | undefined, notation: Notation, findTask: FindTask): boolean {
  if (after === undefined || !/^\d/.test(after) || !BARE_LAG_AT_END.test(before)) return false;
  if (findTask(before.trim()) !== undefined) return false;
  if (findTask(after.trim()) !== undefined) return notation.separator === ';';
  return readLink(after.trim(), notation, findTask) === undefined;
}

/** People also separate ids with spaces, slashes, bars or `and`, and programs put them in brackets and quotes. */
function readLooseList(piece: string, read: (piece: string) => Link | undefined): Link[] {
  const words = piece.split(/\s(?:and|и)\s|[\s,/|&[\]'"]+/).filter((word) => word !== '');
  const links = words.map(read).filter((link) => link !== undefined);
  if (links.length === words.length) return links;
  throw new Refusal('predecessor-unknown', { text: excerpt(piece.trim()) });
}

/** Undefined where the text names no task. An id wins over a reading as a code or a lag. */
function readLink(text: string, notation: Notation, findTask: FindTask): Link | undefined {
  const withoutLag = readEnds(text, findTask);
  if (withoutLag) return withoutLag;
  const [, id, code, amount] = CODE_SET_OFF.exec(text) ?? CODE_AFTER_DASH.exec(text) ?? [];
  if (id) return readLink(`${id} ${code}${amount ? amount.replace(/^(?=\d)/, '+') : ''}`, notation, findTask);
  const lagAt = text.search(LAG_AT_END);
  const link = lagAt > 0 ? readEnds(text.slice(0, lagAt).trimEnd(), findTask) : undefined;
  if (!link) return undefined;
  const lag = parseLag(text.slice(lagAt), notation);
  return ('percent' in lag ? lag.percent : lag.seconds) === 0 ? link : { ...link, lag };
}

function readEnds(text: string, findTask: FindTask): Link | undefined {
  const plain = findTask(text);
  if (plain !== undefined) return { from: plain, type: 'FS' };
  const type = /\p{L}$/u.test(text) ? typeOfCode(text.slice(-2)) : undefined;
  const from = type && findTask(text.slice(0, -2).trimEnd());
  return type && from !== undefined ? { from, type } : undefined;
}

export function typeOfCode(code: string): LinkType | undefined {
  return TYPE_OF_CODE.get(code.toUpperCase().replace(/[OHK]/g, (letter) => CYRILLIC_TWIN[letter]));
}

export function formatLinks(links: readonly Link[], notation: Notation, idOf: (uid: Uid) => string): string {
  return links.map((link) => formatLink(link, notation, idOf(link.from))).join(';');
}

export function linkCode(type: LinkType, { language }: Pick<Notation, 'language'>): string {
  return language === 'ru' ? RUSSIAN_CODES[LINK_TYPES.indexOf(type)] : type;
}

function formatLink({ type, lag }: Link, notation: Notation, id: string): string {
  if (type === 'FS' && !lag) return id;
  return `${id}${/\d$/.test(id) ? '' : ' '}${linkCode(type, notation)}${lag ? formatLag(lag, notation) : ''}`;
}
