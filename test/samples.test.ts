import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { analyse } from '../core/crashing/analysis.ts';
import { readProject } from '../core/formats/read.ts';
import { continuousCurve } from '../core/plans/curve.ts';
import { planFor } from '../core/plans/plan-for.ts';
import { taskSteps } from '../core/plans/task-steps.ts';
import { SAMPLES } from '../samples/index.ts';
import { datesOf, expectFaithfulExport, read, storedDatesOf } from './formats/mspdi/write/support/exports.ts';

const FOLDER = new URL('../samples/', import.meta.url);
const bytesOf = (file: string) => readFileSync(new URL(file, FOLDER));

async function open(file: string) {
  const project = await readProject(bytesOf(file), { fileName: file });
  return { ...project, terms: SAMPLES.find((sample) => sample.file === file)?.terms ?? {} };
}

describe('the samples', () => {
  it('are all listed', () => {
    expect([...SAMPLES.map(({ file }) => file), 'index.ts'].sort()).toEqual(readdirSync(FOLDER).sort());
  });

  it.each(SAMPLES)('$file opens with crash data and without a warning', async ({ file }) => {
    const { tasks, findings } = await open(file);
    expect(tasks.filter(({ crash }) => crash).length).toBeGreaterThan(5);
    expect(findings.filter(({ level }) => level === 'warning')).toEqual([]);
  });

  it('give days back to a task in the café’s second step', async () => {
    expect(taskSteps(analyse(await open('cafe-refit.csv')))[1].lengthened).toMatchObject([{ uid: '4' }]);
  });

  it('give the health centre its stored dates, and an exact curve with the cheapest plan inside it', async () => {
    const project = await open('health-centre.xml');
    const { exact, points, cheapest } = continuousCurve(analyse(project));
    expect(storedDatesOf(project)).toEqual(datesOf(project));
    expect(exact).toBe(true);
    expect(cheapest.duration).toBeLessThan(points[0].duration);
    expect(cheapest.duration).toBeGreaterThan(points[points.length - 1].duration);
  });

  it.each(['health-centre.xml', 'boiler-shutdown.xml'])(
    '%s, crashed and exported, ends on the plan’s date',
    async (file) => {
      const project = await open(file);
      const { actions, finish } = await planFor(analyse(project), { kind: 'cheapest' });
      const plan = actions.map(({ uid, to, cost }) => ({ uid, duration: to, extraCost: cost }));
      const again = read(expectFaithfulExport(bytesOf(file), project, plan));
      expect(plan).not.toEqual([]);
      expect(Math.max(...datesOf(again).map((dates) => dates.finish))).toBe(finish);
    },
  );
});
