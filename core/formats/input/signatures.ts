/** Tells kinds of file apart by how they begin. */
import { Refusal } from '../../language/notices/notices.ts';

const ZIP = 'PK\x03\x04';
/** Microsoft's compound file, which holds .mpp, .xls and password-protected .xlsx alike. */
const COMPOUND_FILE = '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1';
const OTHER_SIGNATURES = { '%PDF-': 'PDF', '\x89PNG': 'PNG', '\xff\xd8\xff': 'JPEG', '\x1f\x8b': 'gzip' };

const HEAD_LENGTH = 4096;

/** As much of a text's beginning as shows its kind. */
export function headOf(text: string): string {
  return text.slice(0, HEAD_LENGTH).trimStart();
}

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, ZIP);
}

export function isXml(text: string): boolean {
  // A title such as `<Draft> plan` above a table is not XML, so the first tag must be followed by another.
  return /^\s*<(?:[?!]|[^<>]*(?:>\s*(?:<|$)|$))/.test(text.slice(0, HEAD_LENGTH));
}

export function isMicrosoftProjectBinary(bytes: Uint8Array): boolean {
  return startsWith(bytes, COMPOUND_FILE) && !officeRefusal(bytes);
}

/** Turns away the binary files that planners try, each with the steps to a file that can be read. */
export function refuseForeignBytes(bytes: Uint8Array): void {
  const otherDocument = startsWith(bytes, COMPOUND_FILE) && officeRefusal(bytes);
  if (otherDocument) throw otherDocument;
  for (const [signature, kind] of Object.entries(OTHER_SIGNATURES)) {
    if (startsWith(bytes, signature)) throw new Refusal('file-other-kind', { kind });
  }
}

/** Turns away the text files that planners try and no reader takes. */
export function refuseForeignText(text: string): void {
  if (!/\S/.test(text)) throw new Refusal('file-empty');
  const head = headOf(text);
  if (/^MPX[,;]/.test(head)) throw new Refusal('file-other-kind', { kind: 'MPX' });
  if (/^(?:\[\s*)?\{\s*"/.test(head)) throw new Refusal('file-other-kind', { kind: 'JSON' });
  if (isXml(head) && head.includes('urn:schemas-microsoft-com:office:spreadsheet')) {
    throw new Refusal('file-other-spreadsheet');
  }
}

/** What to say of a compound file that is a workbook or a text document. */
function officeRefusal(bytes: Uint8Array): Refusal | undefined {
  if (hasStream(bytes, 'EncryptedPackage')) return new Refusal('file-encrypted');
  if (hasStream(bytes, 'Workbook')) return new Refusal('file-other-spreadsheet');
  return hasStream(bytes, 'WordDocument') ? new Refusal('file-other-kind', { kind: 'Word' }) : undefined;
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
