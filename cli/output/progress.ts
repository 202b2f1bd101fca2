const WIDTH = 30;
/** Work that ends sooner shows no bar at all. */
const QUIET_MILLISECONDS = 400;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = '\r\x1b[K';

interface ProgressBar {
  /** `share` runs from 0 to 1. */
  report(share: number): void;
  /** Wipes the bar, so that output may follow. */
  finish(): void;
}

/** Drawn on standard error, and only on a terminal. */
export function progressBar(label: string): ProgressBar {
  let nextDrawing = Date.now() + QUIET_MILLISECONDS;
  let isDrawn = false;
  return {
    report(share) {
      if (!process.stderr.isTTY || Date.now() < nextDrawing) return;
      nextDrawing = Date.now() + REDRAW_MILLISECONDS;
      isDrawn = true;
      const done = Math.min(1, Math.max(0, share));
      const bar = '█'.repeat(Math.round(done * WIDTH)).padEnd(WIDTH, '░');
      process.stderr.write(`${CLEAR_LINE}${label} ${bar} ${Math.round(done * 100)}%`);
    },
    finish() {
      if (isDrawn) process.stderr.write(CLEAR_LINE);
      isDrawn = false;
    },
  };
}
