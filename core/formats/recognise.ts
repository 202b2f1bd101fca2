import { Refusal } from '../language/notices/notices.ts';

const ZIP = 'PK\x03\x04';
/** Microsoft's compound file, which holds .mpp, .xls and password-protected .xlsx alike. */
const COMPOUND_FILE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';
const OTHER_SIGNATURES = { '%PDF-': 'PDF', '\x89PNG': 'PNG', '\xff\xd8\xff': 'JPEG', '\x1f\x8b': 'gzip' };

const HEAD_LENGTH = 4096;

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, ZIP);
}

export function isXml(text: string): boolean {
  // A title such as `<Draft> plan` above a table is not XML, so the first tag must be followed by another.
  return /^\s*<(?:[?!]|[^<>]*(?:>\s*(?:<|$)|$))/.test(text.slice(0, HEAD_LENGTH));
}

/** Turns away the binary files that planners try, each with the steps to a file that can be read. */
export function refuseForeignBytes(bytes: Uint8Array): void {
  if (startsWith(bytes, COMPOUND_FILE)) {
    if (hasStream(bytes, 'EncryptedPackage')) throw new Refusal('file-encrypted');
    if (hasStream(bytes, 'Workbook')) throw new Refusal('file-other-spreadsheet');
    if (hasStream(bytes, 'WordDocument')) throw new Refusal('file-other-kind', { kind: 'Word' });
    throw new Refusal('file-mpp');
  }
  for (const [signature, kind] of Object.entries(OTHER_SIGNATURES)) {
    if (startsWith(bytes, signature)) throw new Refusal('file-other-kind', { kind });
  }
}

/** The same for files of text. */
export function refuseForeignText(text: string): void {
  if (!/\S/.test(text)) throw new Refusal('file-empty');
  const head = text.slice(0, HEAD_LENGTH).trimStart();
  if (head.startsWith('ERMHDR') || /<(?:\w+:)?APIBusinessObjects\b/.test(head)) throw new Refusal('file-primavera');
  if (/^MPX[,;]/.test(head)) throw new Refusal('file-other-kind', { kind: 'MPX' });
  if (/^(?:\[\s*)?\{\s*"/.test(head)) throw new Refusal('file-other-kind', { kind: 'JSON' });
  if (isXml(head) && head.includes('urn:schemas-microsoft-com:office:spreadsheet')) {
    throw new Refusal('file-other-spreadsheet');
  }
}

function startsWith(bytes: Uint8Array, signature: string, from = 0): boolean {
  return [...signature].every((character, index) => bytes[from + index] === character.charCodeAt(0));
}

/** A compound file lists its streams in entries of 128 bytes, each beginning with a name in UTF-16. */
function hasStream(bytes: Uint8Array, name: string): boolean {
  const entry = `${[...name].join('\0')}\0\0\0`;
  for (let at = 0; at < bytes.length; at += 128) {
    if (bytes[at] === entry.charCodeAt(0) && startsWith(bytes, entry, at)) return true;
  }
  return false;
}
