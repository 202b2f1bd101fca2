import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { applyEdit } from '../core/editing/apply-edit.ts';
import { readProject } from '../core/formats/read.ts';
import { frontierFor, optimisationOf } from '../core/plans/optimisation.ts';
import { stepsOf } from '../core/plans/steps.ts';
import { planFor } from '../core/plans/targets.ts';
import { SAMPLES } from '../samples/index.ts';
import { datesOf, expectFaithfulExport, read, storedDatesOf } from './formats/mspdi/write/support/exports.ts';
import { curveOf } from './plans/support/answers.ts';

const FOLDER = new URL('../samples/', import.meta.url);
const bytesOf = (file: string) => readFileSync(new URL(file, FOLDER));

async function open(file: string) {
  const project = await readProject(bytesOf(file), { fileName: file });
  return { ...project, terms: SAMPLES.find((sample) => sample.file === file)?.terms ?? {} };
}

describe('the samples', () => {
  it('are all listed', () => {
    expect([...SAMPLES.map(({ file }) => file), 'index.ts', 'russian.ts'].sort()).toEqual(readdirSync(FOLDER).sort());
  });

  it.each(SAMPLES)('$file opens with crash data and without a warning', async ({ file }) => {
    const { tasks, findings } = await open(file);
    expect(tasks.filter(({ crash }) => crash).length).toBeGreaterThan(5);
    expect(findings.filter(({ level }) => level === 'warning')).toEqual([]);
  });

  it('give days back to a task in the café’s second step', async () => {
    const optimisation = optimisationOf(await open('cafe-refit.csv'));
    const [, { changes }] = stepsOf(optimisation, await frontierFor(optimisation, { kind: 'curve' }));
    expect(changes.filter(({ from, to }) => to > from)).toMatchObject([{ uid: '4' }]);
  });

  it('give the health centre its stored dates, and an exact curve with the cheapest plan inside it', async () => {
    const project = await open('health-centre.xml');
    const { exact, points, cheapest } = await curveOf(project);
    expect(storedDatesOf(project)).toEqual(datesOf(project));
    expect(exact).toBe(true);
    expect(cheapest.duration).toBeLessThan(points[0].duration);
    expect(cheapest.duration).toBeGreaterThan(points[points.length - 1].duration);
  });

  it('lower the health centre’s total cost by that of a task that is deleted', async () => {
    const project = { ...(await open('health-centre.xml')), terms: {} };
    const { uid } = project.tasks.find(({ name }) => name === 'Drive the piles');
    const edited = applyEdit(project, { kind: 'deleteTasks', uids: [uid] });
    const totalOf = async (one) => (await curveOf(one)).points[0].totalCost;
    expect([await totalOf(project), await totalOf(edited)]).toEqual([2_338_884, 2_242_884]);
  });

  it.each(['health-centre.xml', 'boiler-shutdown.xml'])(
    '%s, crashed and exported, ends on the plan’s date',
    async (file) => {
      const project = await open(file);
      const { changes: plan, finish } = await planFor(optimisationOf(project), { kind: 'cheapest' });
      const again = read(expectFaithfulExport(bytesOf(file), project, plan));
      expect(plan).not.toEqual([]);
      expect(Math.max(...datesOf(again).map((dates) => dates.finish))).toBe(finish);
    },
  );
});
