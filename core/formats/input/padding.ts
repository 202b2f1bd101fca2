/** Drops the zeros and the end-of-file mark that old programs leave at the end. */
export function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && '\x1a\0'.includes(text[end - 1])) end--;
  return text.slice(0, end);
}
