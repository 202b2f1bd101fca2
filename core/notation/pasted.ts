import Papa from 'papaparse';

/** The cells of a range copied from Excel or MS Project: tabs between them, and quotes round one with a line break. */
export function splitPasted(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' });
  // MS Project quotes nothing, so a name that only begins with a quote is no quoted cell.
  return errors.length > 0 ? lines.split('\n').map((line) => line.split('\t')) : data;
}

export function joinCopied(rows: string[][]): string {
  return Papa.unparse(rows, { delimiter: '\t', newline: '\n' });
}
