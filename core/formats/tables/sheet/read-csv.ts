import { max, maxIndex } from 'd3-array';
import Papa from 'papaparse';
import { Refusal } from '../../../language/notices/notices.ts';
import { withoutPadding } from '../../input/encodings.ts';
import { LIMITS } from '../../input/limits.ts';
import { unguardFormula } from './formulas.ts';
import { type Cell, isBlank, MOST_ROWS, MOST_TITLE_ROWS, type Sheet, type SheetRow } from './sheet.ts';

/** How much a row looks like the header that is sought. */
type HeaderScore = (cells: Cell[]) => number;

const DELIMITERS = [',', ';', '\t', '|'];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n)/i;
const SAMPLE_LENGTH = 32 * 1024;

export function readCsv(source: string, scoreHeader: HeaderScore): Sheet {
  if (countUpTo(source, source.includes('\n') ? '\n' : '\r', LIMITS.rows) > LIMITS.rows) {
    throw new Refusal('table-too-long', { limit: LIMITS.rows });
  }
  const lines = withPlainLineEnds(source);
  const declared = SEPARATOR_LINE.exec(lines);
  const text = lines.slice(declared?.[0].length);
  const delimiter = declared?.[1] ?? detectDelimiter(text.slice(0, SAMPLE_LENGTH), scoreHeader);
  if (countUpTo(text, delimiter, LIMITS.cells) > LIMITS.cells) {
    throw new Refusal('table-too-wide', { limit: LIMITS.cells });
  }

  const quoted = splitRows(withoutSpaceRoundQuotes(text, delimiter), delimiter);
  if (quoted.badQuoteRow === undefined) return { name: '', delimiter, rows: quoted.rows };
  // MS Project quotes nothing in tab-separated text, so there a name may simply begin with a quote.
  if (delimiter === '\t') return { name: '', delimiter, rows: splitRows(text, delimiter, false).rows };
  throw new Refusal('table-quote-open', { row: quoted.badQuoteRow });
}

/** The text with every line end as a line feed, and without padding or a second byte-order mark. */
function withPlainLineEnds(text: string): string {
  const trimmed = withoutPadding(text).slice(text[0] === '\ufeff' ? 1 : 0);
  return trimmed.includes('\r') ? trimmed.replace(/\r\r?\n|\r/g, '\n') : trimmed;
}

function countUpTo(text: string, character: string, limit: number): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0 && count <= limit; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** The delimiter that reveals a header. Counting would not do, since predecessor lists are full of semicolons. */
function detectDelimiter(sample: string, scoreHeader: HeaderScore): string {
  const best = maxIndex(DELIMITERS, (delimiter) => {
    const { rows } = splitRows(sample.replaceAll('"', ''), delimiter);
    const headerScore = max(rows.slice(0, MOST_TITLE_ROWS), (row) => scoreHeader(row.cells)) ?? 0;
    // A tie goes to the delimiter that splits the first row into more cells.
    return headerScore + (1 - 1 / (rows[0]?.cells.length ?? 1));
  });
  return DELIMITERS[best];
}

/** People who type a table put a space after each comma, which would hide the quote that follows. */
function withoutSpaceRoundQuotes(text: string, delimiter: string): string {
  if (!',;'.includes(delimiter) || !text.includes(' "')) return text;
  return text.replace(new RegExp(`(^|${delimiter}) *((?:"[^"]*"){1,999})(?= *(?:${delimiter}|$))`, 'gm'), '$1$2');
}

function splitRows(text: string, delimiter: string, hasQuotes = true): { rows: SheetRow[]; badQuoteRow?: number } {
  const rows: SheetRow[] = [];
  let number = 0;
  let badQuoteRow: number | undefined;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: hasQuotes ? undefined : true,
    step({ data, errors }, parser) {
      number++;
      if (errors.length > 0) {
        badQuoteRow = number;
        parser.abort();
      }
      if (!data.every(isBlank)) rows.push({ number, cells: data.map(unguardFormula) });
      if (rows.length > MOST_ROWS) throw new Refusal('table-too-many-tasks', { limit: LIMITS.tasks });
    },
  });
  return { rows, badQuoteRow };
}
