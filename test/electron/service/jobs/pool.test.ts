import { fileURLToPath } from 'node:url';
import { afterEach, expect, test } from 'vitest';
import { Pool } from '../../../../electron/service/jobs/pool.ts';

const pool = new Pool(fileURLToPath(new URL('../../support/obedient-worker.ts', import.meta.url)));
afterEach(() => pool.clear());

const CANCELLED = { code: 'job-cancelled' };

function start(topic: string, name = 'answer') {
  const controller = new AbortController();
  const reports = [];
  const reportProgress = (progress) => reports.push(progress);
  const order = () => ({ kind: 'query', name, update: { version: { projectId: 1, revision: 0 }, patches: [] } });
  const outcome = pool
    .run({ topic, projectId: 1, order }, { signal: controller.signal, reportProgress })
    .catch((error) => error);
  return { outcome, reports, cancel: () => controller.abort() };
}

test('short jobs share one worker', async () => {
  const thread = await start('plans').outcome;
  expect([await start('schedule').outcome, await start('diagram').outcome]).toEqual([thread, thread]);
});

test('a job that never yields reports its latest progress, also to those that wait for the same work', async () => {
  const running = start('plans', 'forever');
  await expect.poll(() => running.reports.at(-1), { timeout: 10_000 }).toEqual({ share: 0.5 });
  const alike = start('plans');
  await expect.poll(() => alike.reports.at(-1), { timeout: 10_000 }).toEqual({ share: 0.5 });
  expect(running.reports.length).toBeLessThan(250);
});

test('a long job does not hold up another topic', async () => {
  start('plans', 'forever');
  start('diagram', 'forever');
  expect(await start('schedule').outcome).toBeTypeOf('number');
});

test('a cancelled job that will not end loses its worker, and the job behind it gets a new one', async () => {
  const thread = await start('plans').outcome;
  const [endless, behind] = [start('plans', 'forever'), start('plans')];
  endless.cancel();
  expect(await endless.outcome).toMatchObject(CANCELLED);
  expect(await behind.outcome).toBeGreaterThan(thread);
});

test('a cancelled job that ends soon keeps its worker', async () => {
  const thread = await start('plans').outcome;
  const short = start('plans');
  short.cancel();
  expect(await short.outcome).toMatchObject(CANCELLED);
  expect(await start('plans').outcome).toBe(thread);
});

test("an edit cancels its project's running and waiting jobs", async () => {
  const jobs = [start('plans', 'forever'), start('plans')];
  pool.cancelProject(1);
  expect(await Promise.all(jobs.map(({ outcome }) => outcome))).toMatchObject([CANCELLED, CANCELLED]);
});

test.each(['exit', 'throw'])('a worker that dies by %s fails its one job', async (death) => {
  const [doomed, behind] = [start('plans', death), start('plans')];
  expect(await doomed.outcome).toMatchObject({ code: 'job-died' });
  expect(await behind.outcome).toBeTypeOf('number');
});
