import Papa from 'papaparse';

/** The cells of a range copied from Excel or MS Project: tabs between them, and quotes round one with a line break. */
export function splitPasted(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  // MS Project quotes nothing, so a name that only begins with a quote is no quoted cell.
  return errors.length > 0 ? lines.split('\n').map((line) => line.split('\t')) : data;
}

/** The one cell that the text holds, unless it holds several. */
export function soleCellOf(text: string): string | undefined {
  const [[cell = '', ...beside] = [], ...below] = splitPasted(text);
  return beside.length + below.length === 0 ? cell : undefined;
}

export function joinCopied(rows: string[][]): string {
  const text = Papa.unparse(rows, { delimiter: '\t', newline: '\n' });
  // A line break at the very end only closes the last row, so an empty last row needs one of its own.
  return text.endsWith('\n') ? `${text}\n` : text;
}
