import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { HOUR } from '../../../core/calendar/time.ts';
import { RUSSIAN } from '../../../core/language/locale.ts';
import { openPlanner } from '../journeys/support/planner.ts';
import { openApp, packagedApp } from '../support/app.ts';
import { request } from '../support/bridge.ts';

const CAFE = join(import.meta.dirname, '../../../samples/cafe-refit.csv');
const FIRST_TASK = 'Strip out the old fittings';

const textOf = (pdf: Buffer) => execFileSync('pdftotext', ['-layout', '-', '-'], { input: pdf, encoding: 'utf8' });

async function choosePdf() {
  const app = await openApp({ file: CAFE });
  onTestFinished(app.close);
  await app.page.getByRole('button', { name: 'Export' }).click();
  await app.page.getByRole('radio', { name: 'Report (PDF)' }).check();
  return { ...app, pressSave: () => app.page.getByRole('button', { name: 'Save…' }).click() };
}

/** The text of each page, on one line. */
const pagesOf = (path: string) =>
  textOf(readFileSync(path))
    .split('\f')
    .slice(0, -1)
    .map((page) => page.replace(/\s+/g, ' '));

test.runIf(packagedApp)('the desktop app writes the chosen plan on A4 pages, in English and in Russian', async () => {
  const planner = await openPlanner({ file: CAFE });
  onTestFinished(planner.close);
  await planner.show('Optimise');
  await planner.aim('Duration', '22');
  const english = await planner.exportAs('Report (PDF)');
  expect(basename(english)).toBe('cafe-refit - Report.pdf');
  expect(execFileSync('pdfinfo', [english], { encoding: 'utf8' })).toMatch(/Page size:.*\(A4\)/);
  const pages = pagesOf(english);
  expect(pages.length).toBeGreaterThan(1);
  expect(pages.filter((page) => page.length < 100)).toEqual([]);
  expect(pages[0]).toContain('Shorten 2 tasks for an extra 1,400');
  expect(pages.join(' ')).toContain(`2 ${FIRST_TASK} 6d 4d`);
  expect(pages.join(' ')).toMatch(/This plan .{10,12} 22 days 1,400 0 48,600/);

  const target = { kind: 'duration', duration: 22 * 8 * HOUR };
  const { json } = await request(planner.page, 'query', { projectId: 1, name: 'plan', args: { target } });
  const question = { projectId: 1, name: 'report', args: { format: 'pdf', plan: JSON.parse(json), locale: RUSSIAN } };
  const russian = await planner.save(() => request(planner.page, 'document', question));
  expect(basename(russian)).toBe('cafe-refit - Отчёт.pdf');
  expect(pagesOf(russian).join(' ')).toMatch(/22 дня 1 400 0 48 600.*Допущения/);
});

test.skipIf(packagedApp)(
  "a browser's print dialog is given the report, which keeps the token off its pages",
  async () => {
    const app = await choosePdf();
    await app.page.evaluate(() => {
      const watch = ({ target: frame }) =>
        frame.contentWindow?.addEventListener('beforeprint', () => {
          window.printed = frame.srcdoc;
        });
      document.addEventListener('load', watch, { capture: true });
    });
    await app.pressSave();
    await expect.poll(() => app.page.evaluate('window.printed')).toMatch(/Assumptions/);
    expect(app.errors).toEqual([]);

    const printWithHeaders = async () =>
      textOf(await app.page.pdf({ displayHeaderFooter: true, margin: { bottom: 50 } }));
    expect(await printWithHeaders()).toContain('127.0.0.1');
    await app.page.evaluate('document.documentElement.innerHTML = window.printed');
    const report = await printWithHeaders();
    expect(report).toContain(FIRST_TASK);
    expect(report).not.toContain('127.0.0.1');
  },
);
