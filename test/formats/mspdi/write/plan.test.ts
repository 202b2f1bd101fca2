import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseMoment } from '../../../../core/calendar/time.ts';
import { writeProjectXml } from '../../../../core/formats/mspdi/write/write.ts';
import { bytesOf, expectFaithfulExport, randomPlan, read, shorten, textOf } from './support/exports.ts';
import {
  assignment,
  block,
  element,
  evening,
  hoursText,
  linkFrom,
  morning,
  planFile,
  TWO_TASKS,
  task,
} from './support/plans.ts';
import { beyondThePlan, brokenRelations, hours, nodes, parse, records, value } from './support/relations.ts';

/** Shortens task 1, checks the export, and returns it as a tree. */
function shortened(text: string, toHours: number, extraCost = 500) {
  const original = bytesOf(text);
  const root = parse(
    textOf(expectFaithfulExport(original, read(original), [shorten(read(original), '1', toHours, extraCost)])),
  );
  return { root, tasks: records(root, 'Task'), assignments: records(root, 'Assignment') };
}

/** Two people at 50 an hour for a week, with 100 for turning up. */
function crewed(type: number, rest = {}) {
  const totals = { Work: hoursText(80), Cost: 420_000 };
  return planFile(8, {
    Tasks: [task(1, 40, [4, 8], { Type: type, ...totals, ...rest })],
    Resources: [
      element('Resource', { UID: 1, Name: 'Fitters', Type: 1, StandardRate: 50, CostPerUse: 10_000, ...totals }),
    ],
    Assignments: [assignment(1, 80, [4, 8], { ResourceUID: 1, Units: 2, Cost: 420_000 })],
  });
}

describe('exporting a plan', () => {
  it('shortens the task, moves its successor and ends the project sooner', () => {
    const { root, tasks } = shortened(TWO_TASKS, 24);
    expect(tasks.map((each) => [value(each, 'Start'), value(each, 'Finish')])).toEqual([
      [morning(4), evening(6)],
      [morning(7), evening(11)],
    ]);
    expect(value(root, 'FinishDate')).toBe(evening(11));
    expect(value(tasks[0], 'FixedCost')).toBe('50000');
    expect(brokenRelations(root)).toEqual([]);
  });

  it.each([0, 1])('takes work from a task of type %i, and makes its cost up with a fixed cost', (type) => {
    const { root, tasks, assignments } = shortened(crewed(type), 24);
    expect(assignments[0]).toMatchObject({ Units: ['2'], Work: [hoursText(48)], Cost: ['260000'] });
    expect(tasks[0]).toMatchObject({ Type: [`${type}`], Cost: ['470000'], FixedCost: ['210000'] });
    expect(brokenRelations(root)).toEqual([]);
  });

  it('keeps a placeholder’s work at the duration where only the placeholder shows progress', () => {
    const begun = assignment(
      1,
      40,
      [4, 8],
      { RemainingWork: hoursText(32) },
      block(2, [4, 4], 8),
      block(1, [5, 8], 32),
    );
    const { assignments } = shortened(planFile(8, { Tasks: [task(1, 40, [4, 8])], Assignments: [begun] }), 24);
    expect(assignments[0]).toMatchObject({ Work: [hoursText(24)], RemainingWork: [hoursText(16)] });
  });

  it('writes the slack of an elapsed task in elapsed time', () => {
    const curing = task(2, 9, [4, 4], { DurationFormat: 6, TotalSlack: 96 * 600 });
    const { tasks } = shortened(planFile(8, { Tasks: [task(1, 40, [4, 8]), curing] }), 24);
    expect(value(tasks[1], 'TotalSlack')).toBe(`${48 * 600}`);
  });

  it('keeps the work of a fixed-work task, and raises its units', () => {
    const { tasks, assignments } = shortened(crewed(2), 32);
    expect(assignments[0]).toMatchObject({ Units: ['2.5'], Work: [hoursText(80)] });
    expect(value(tasks[0], 'FixedCost')).toBe('50000');
  });

  it('leaves an amount of material as it is, unless it is used by the day', () => {
    const material = (UID: number, RateScale: number) =>
      assignment(1, 10, [4, 8], { UID, ResourceUID: 1, Units: 10, RateScale });
    const text = planFile(8, {
      Tasks: [task(1, 40, [4, 8])],
      Resources: [element('Resource', { UID: 1, Name: 'Sand', Type: 0 })],
      Assignments: [material(1, 0), material(2, 3)],
    });
    const { tasks, assignments } = shortened(text, 20);
    expect([tasks[0], ...assignments].map((each) => hours(each, 'Work'))).toEqual([0, 10, 5]);
  });

  it('shortens only what remains of a started task', () => {
    const progress = { ActualStart: morning(4), Stop: evening(5), Resume: morning(6) };
    const done = { ...progress, ActualDuration: hoursText(16), RemainingDuration: hoursText(24), PercentComplete: 40 };
    const worked = { ...progress, ActualWork: hoursText(16), RemainingWork: hoursText(24) };
    const text = planFile(8, {
      Tasks: [task(1, 40, [4, 8], done)],
      Assignments: [assignment(1, 40, [4, 8], worked, block(2, [4, 5], 16), block(1, [6, 8], 24))],
    });
    const { tasks, assignments } = shortened(text, 32);
    expect(tasks[0]).toMatchObject({ ActualDuration: [hoursText(16)], PercentComplete: ['50'], Finish: [evening(7)] });
    expect(nodes(assignments[0], 'TimephasedData')[1]).toMatchObject({ Start: [morning(6)], Value: [hoursText(16)] });
  });

  it('moves a split with its task', () => {
    const text = planFile(15, {
      Tasks: [task(1, 40, [4, 8]), task(2, 24, [11, 15], {}, linkFrom(1))],
      Assignments: [assignment(2, 24, [11, 15], { WorkContour: 8 }, block(1, [11, 11], 8), block(1, [14, 15], 16))],
    });
    const blocks = nodes(shortened(text, 32).assignments[0], 'TimephasedData');
    expect(blocks.map((each) => [value(each, 'Finish'), hours(each, 'Value')])).toEqual([
      [evening(8), 8],
      [evening(12), 0],
      [evening(14), 16],
    ]);
  });

  it('keeps a percentage lag as a percentage', () => {
    const text = planFile(14, {
      Tasks: [task(1, 32, [4, 7]), task(2, 24, [12, 14], {}, linkFrom(1, { LinkLag: 50, LagFormat: 19 }))],
    });
    expect(value(shortened(text, 16).tasks[1], 'Start')).toBe(morning(7));
  });

  it('rolls costs up to a summary that states none', () => {
    const text = planFile(8, {
      Tasks: [task(9, 40, [4, 8], { ID: 0 }), task(1, 40, [4, 8], { OutlineLevel: 2, FixedCost: 100 })],
    });
    expect(shortened(text, 24).tasks.map((each) => value(each, 'Cost'))).toEqual(['50100', '50100']);
  });

  it('finds its tasks in a file that lists them out of order', () => {
    const text = planFile(13, { Tasks: [task(2, 24, [11, 13], {}, linkFrom(1)), task(1, 40, [4, 8])] });
    expect(shortened(text, 24).tasks.map((each) => value(each, 'Finish'))).toEqual([evening(11), evening(6)]);
  });

  it('leaves the stale dates of a task that does not move, and says so', () => {
    const original = bytesOf(planFile(8, { Tasks: [task(1, 40, [4, 8]), task(2, 8, [6, 6])] }));
    const plan = [shorten(read(original), '1', 24, 0)];
    const { bytes, findings } = writeProjectXml({ project: read(original), original, plan });
    expect(value(records(parse(textOf(bytes)), 'Task')[1], 'Start')).toBe(morning(6));
    expect(findings).toMatchObject([{ code: 'export-stale-dates', params: { names: ['Task 2'] } }]);
  });

  it('lists what changes, by task and field', () => {
    const original = bytesOf(TWO_TASKS);
    const { changes } = writeProjectXml({
      project: read(original),
      original,
      plan: [shorten(read(original), '1', 24, 500)],
    });
    expect(changes.map(({ uid, field }) => `${uid ?? 'project'} ${field}`)).toEqual([
      'project finish',
      '1 duration',
      '1 finish',
      '1 cost',
      '2 start',
      '2 finish',
    ]);
    expect(changes[0]).toMatchObject({
      from: { moment: parseMoment(evening(13)) },
      to: { moment: parseMoment(evening(11)) },
    });
  });

  it.each(['health-centre.xml', 'boiler-shutdown.xml'])('keeps every relation in the sample %s', (file) => {
    const original = readFileSync(new URL(`../../../../samples/${file}`, import.meta.url));
    const project = read(original);
    expect(brokenRelations(parse(textOf(expectFaithfulExport(original, project, randomPlan(project, 7)))))).toEqual([]);
  });
});

describe('the checker of exports', () => {
  it('catches a duration that was changed alone', () => {
    const careless = TWO_TASKS.replace('<Duration>PT40H', '<Duration>PT24H');
    expect(brokenRelations(parse(careless))).toEqual(['duration: 1', 'placeholder work is the duration: 1']);
  });

  it('catches a changed link', () => {
    const relinked = TWO_TASKS.replace('<PredecessorUID>1', '<PredecessorUID>3');
    expect(beyondThePlan(parse(relinked))).not.toEqual(beyondThePlan(parse(TWO_TASKS)));
  });
});
