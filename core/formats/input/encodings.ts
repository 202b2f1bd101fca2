import iconv from 'iconv-lite';
import { Refusal } from '../../language/notices/notices.ts';
import { guessCodePage } from './guess-code-page.ts';

/** How a text was stored. */
export interface Encoding {
  /** In lower case: `utf-8`, `utf-16le`, `windows-1251`. */
  encoding: string;
  bom: boolean;
}

export interface DecodedText extends Encoding {
  /** Without the byte-order mark, and with its own line ends. */
  text: string;
  /** The file named no encoding that fits it, so one was chosen by the look of its letters. */
  guessed?: boolean;
}

/** The longer marks first, since UTF-32's begins with UTF-16's. */
const BYTE_ORDER_MARKS: Record<string, number[]> = {
  'utf-32le': [0xff, 0xfe, 0, 0],
  'utf-32be': [0, 0, 0xfe, 0xff],
  'utf-8': [0xef, 0xbb, 0xbf],
  'utf-16le': [0xff, 0xfe],
  'utf-16be': [0xfe, 0xff],
};
const HEAD_LENGTH = 1024;
const DECLARATION = /^\s*<\?xml[^>]*\bencoding\s*=\s*["']([^"']+)["']/;

/** Trusts, in order: a byte-order mark, the user's choice, valid UTF-8, the XML declaration, and last a guess. */
export function decodeText(bytes: Uint8Array, chosen?: string): DecodedText {
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  if (marked) return { text: decodeAs(bytes.subarray(marked[1].length), marked[0]), encoding: marked[0], bom: true };

  const named = chosen?.toLowerCase() ?? unmarkedUtf16(bytes);
  if (named) return { text: decodeAs(bytes, named), encoding: named, bom: false };
  if (looksBinary(bytes)) throw new Refusal('file-binary');

  const declared = declaredCodePage(bytes);
  const text = tryUtf8(bytes);
  // Plain ASCII fits every code page. Anything else that is valid UTF-8 was saved as such, whatever it declares.
  if (text !== undefined) {
    const keepsDeclared = declared && text.length === bytes.length && iconv.encodingExists(declared);
    return { text, encoding: keepsDeclared ? declared : 'utf-8', bom: false };
  }
  if (declared) return { text: decodeAs(bytes, declared), encoding: declared, bom: false };
  if (isDamagedUtf8(bytes)) throw damagedUtf8(bytes);
  const encoding = guessCodePage(bytes);
  return { text: decodeAs(bytes, encoding), encoding, bom: false, guessed: true };
}

/** A character that the encoding lacks becomes `?`: see `canEncode`. */
export function encodeText(text: string, { encoding, bom }: Encoding): Uint8Array {
  const marked = bom ? `\ufeff${text}` : text;
  if (encoding === 'utf-8') return new TextEncoder().encode(marked);
  return new Uint8Array(iconv.encode(marked, encoding));
}

export function canEncode(text: string, encoding: string): boolean {
  return encoding.startsWith('utf-') || iconv.decode(iconv.encode(text, encoding), encoding) === text;
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding === 'utf-8') {
    const text = tryUtf8(bytes);
    if (text === undefined) throw damagedUtf8(bytes);
    return text;
  }
  if (!iconv.encodingExists(encoding)) throw new Refusal('encoding-unknown', { encoding });
  return iconv.decode(bytes, encoding, { stripBOM: false });
}

function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Headers and tags are mostly ASCII, so every other byte of UTF-16 is zero, or the 4 of Cyrillic. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, HEAD_LENGTH);
  const highBytesAt = (parity: number) => head.filter((byte, at) => at % 2 === parity && byte <= 4).length;
  const [even, odd] = [highBytesAt(0), highBytesAt(1)];
  if (Math.max(even, odd) < head.length / 4 || Math.min(even, odd) >= head.length / 20) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function looksBinary(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, HEAD_LENGTH);
  return head.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length > 2 + head.length / 50;
}

function declaredCodePage(bytes: Uint8Array): string | undefined {
  const declared = DECLARATION.exec(new TextDecoder().decode(bytes.subarray(0, HEAD_LENGTH)))?.[1].toLowerCase();
  return declared && !/^(?:utf|ucs|unicode)/.test(declared) ? declared : undefined;
}

/** Text in a code page is seldom valid UTF-8 by chance, so mostly valid text is UTF-8 that was cut or spoilt. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const sample = new TextDecoder().decode(bytes.subarray(first, first + 64 * HEAD_LENGTH));
  const spoilt = sample.match(/\ufffd/g)?.length ?? 0;
  return (sample.match(/[\u0080-\ufffc]/g)?.length ?? 0) > 3 * spoilt;
}

function damagedUtf8(bytes: Uint8Array): Refusal {
  const decoder = new TextDecoder();
  let line = 1;
  for (let at = 0; at < bytes.length; at += 64 * HEAD_LENGTH) {
    const text = decoder.decode(bytes.subarray(at, at + 64 * HEAD_LENGTH), { stream: true });
    const spoilt = text.indexOf('\ufffd');
    line += (spoilt < 0 ? text : text.slice(0, spoilt)).split('\n').length - 1;
    if (spoilt >= 0) break;
  }
  return new Refusal('encoding-damaged', { line });
}

/** Drops the zeros and the end-of-file mark that old programs leave at the end. */
export function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && '\x1a\0'.includes(text[end - 1])) end--;
  return text.slice(0, end);
}
