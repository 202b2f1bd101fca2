import { escaped } from '../diagram/paint/markup.ts';

/** Text that is already safe to put in a page. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Part = Markup | string | number | false | undefined | Part[];

/** Every value put into the template is escaped, unless it is `Markup`: a task's name can never become a tag. */
export function html(fixed: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(fixed.map((text, at) => text + written(parts[at])).join(''));
}

function written(part: Part): string {
  if (part === undefined || part === false) return '';
  if (part instanceof Markup) return part.text;
  return Array.isArray(part) ? part.map(written).join('') : escaped(String(part));
}

/** The columns from `firstFigure` on are aligned to the right. */
export function table(headings: string[], rows: (string | Markup)[][], firstFigure: number): Markup {
  const align = (column: number) => (column >= firstFigure ? 'figure' : 'words');
  const head = headings.map((heading, column) => html`<th class="${align(column)}">${heading}</th>`);
  const body = rows.map(
    (row) => html`<tr>${row.map((cell, column) => html`<td class="${align(column)}">${cell}</td>`)}</tr>\n`,
  );
  return html`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}
