import { afterEach, expect, it, vi } from 'vitest';
import { progressBar } from '../../cli/output/progress.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('shows the best plan beside the bar as soon as it is found, on one line of a narrow terminal', () => {
  const lines: string[] = [];
  const write = (text: string) => lines.push(text.replace('\r\x1b[K', ''));
  vi.useFakeTimers();
  vi.stubGlobal('process', { ...process, stderr: { isTTY: true, columns: 60, write } });
  const bar = progressBar('Searching');
  bar.note('Best so far: 13 May 2027, for 50,000');
  vi.advanceTimersByTime(1000);
  bar.report(0.5);
  bar.note('Best so far: 12 May 2027, for 41,000');
  bar.finish();
  expect(lines).toEqual([
    'Searching ███░░░  50%  Best so far: 13 May 2027, for 50,000',
    'Searching ███░░░  50%  Best so far: 12 May 2027, for 41,000',
    '',
  ]);
});
