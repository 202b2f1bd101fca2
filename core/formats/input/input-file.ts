import type { Moment, Units } from '../../calendar/time.ts';
import type { Finding } from '../../language/notices/notices.ts';
import type { Choices } from './choices.ts';
import { decodeText } from './encodings.ts';
import { checkFileSize } from './limits.ts';
import { refuseForeignBytes, refuseForeignText } from './signatures.ts';

/** A file on its way to a reader. */
export interface InputFile {
  bytes: Uint8Array;
  choices: Choices;
  /** The bytes, decoded when first asked for. Refuses a file that holds no text, or text of a kind that is never read. */
  text(): string;
  /** What was assumed in decoding it. */
  findings: Finding[];
}

export function inputFile(bytes: Uint8Array, choices: Choices): InputFile {
  checkFileSize(bytes.length);
  const findings: Finding[] = [];
  let decoded: string | undefined;

  function decode(): string {
    refuseForeignBytes(bytes);
    const { text, encoding, guessed } = decodeText(bytes, choices.encoding);
    refuseForeignText(text);
    if (guessed) findings.push(guessedEncoding(text, encoding));
    return text;
  }
  return { bytes, choices, findings, text: () => (decoded ??= decode()) };
}

/** Shows a word as it was read, since only the user can tell whether it is right. */
function guessedEncoding(text: string, encoding: string): Finding {
  const at = text.search(/\P{ASCII}/u);
  const [sample = ''] = /\p{L}*\P{ASCII}[\p{L} ]*/u.exec(text.slice(Math.max(0, at - 20), at + 30)) ?? [];
  return { level: 'warning', code: 'encoding-guessed', params: { encoding, sample: sample.trim() } };
}

/** What a table does not say for itself. MS Project XML has its own. */
export interface TableDefaults {
  start?: Moment;
  /** How long its days and weeks are. */
  units?: Units;
}
