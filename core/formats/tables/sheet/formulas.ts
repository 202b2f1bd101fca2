/** An apostrophe already there is guarded too, so that taking one off always restores the text. */
const LIKE_FORMULA = /^'*[=+\-@\t\r]/;
/** How other programs keep Excel from turning 007 into 7. */
const QUOTED_FORMULA = /^="([^"]*)"$/;

/** Keeps a spreadsheet from running a CSV cell such as `=1+1`. */
export function guardFormula(text: string): string {
  return LIKE_FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  if (text[0] === "'") return LIKE_FORMULA.test(text) ? text.slice(1) : text;
  return text[0] === '=' ? text.replace(QUOTED_FORMULA, '$1') : text;
}
