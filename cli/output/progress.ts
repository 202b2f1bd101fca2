const WIDTH = 30;
const LEAST_WIDTH = 5;
const USUAL_COLUMNS = 80;
/** Work that ends sooner shows no bar at all. */
const QUIET_MILLISECONDS = 400;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

interface ProgressBar {
  /** `share` runs from 0 to 1. */
  report(share: number): void;
  /** Words to show beside the bar from now on. */
  note(words: string): void;
  /** Wipes the bar, so that output may follow. */
  finish(): void;
}

/** Drawn on standard error, and only on a terminal. */
export function progressBar(label: string): ProgressBar {
  const quietUntil = Date.now() + QUIET_MILLISECONDS;
  let drawnAt: number | undefined;
  let [done, note] = [0, ''];
  function draw(): void {
    if (!process.stderr.isTTY || Date.now() < quietUntil) return;
    drawnAt = Date.now();
    const words = [`${Math.round(done * 100)}%`.padStart(4), note].filter(Boolean).join('  ');
    // A line that wraps could not be wiped.
    const columns = (process.stderr.columns || USUAL_COLUMNS) - 1;
    const width = Math.max(LEAST_WIDTH, Math.min(WIDTH, columns - label.length - words.length - 2));
    const bar = '█'.repeat(Math.round(done * width)).padEnd(width, '░');
    process.stderr.write(CLEAR_LINE + `${label} ${bar} ${words}`.slice(0, columns));
  }
  return {
    report(share) {
      done = Math.min(1, Math.max(0, share));
      if (Date.now() >= (drawnAt ?? 0) + REDRAW_MILLISECONDS) draw();
    },
    // It is drawn at once, since the search may not report again for long.
    note(words) {
      note = words;
      draw();
    },
    finish() {
      if (drawnAt !== undefined) process.stderr.write(CLEAR_LINE);
      drawnAt = undefined;
    },
  };
}
