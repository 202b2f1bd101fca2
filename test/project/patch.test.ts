import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyPatch, isEmptyPatch, patchBetween } from '../../core/project/patch.ts';
import { emptyProject } from '../../core/project/project.ts';

const task = (uid: number, name: string) => ({ uid: String(uid), id: '1', name, level: 1, links: [] });
const projects = fc
  .tuple(
    fc.shuffledSubarray([1, 2, 3, 4, 5]),
    fc.array(fc.constantFrom('Dig', 'Pour'), { minLength: 5, maxLength: 5 }),
    fc.record({ name: fc.constantFrom('Shed', 'Barn'), statusDate: fc.nat(1) }, { requiredKeys: ['name'] }),
  )
  .map(([uids, names, settings]) => ({
    ...emptyProject(''),
    ...settings,
    tasks: uids.map((uid, at) => task(uid, names[at])),
  }));

test('a patch that has been through JSON turns one revision into the other', () => {
  const property = fc.property(projects, projects, (before, after) => {
    const patch = JSON.parse(JSON.stringify(patchBetween(before, after)));
    expect(applyPatch(before, patch)).toEqual(after);
    expect(isEmptyPatch(patchBetween(after, structuredClone(after)))).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a patch holds only the rows that changed', () => {
  const before = { ...emptyProject('Shed'), tasks: [1, 2, 3, 4].map((uid) => task(uid, 'Dig')) };
  const after = { ...before, tasks: [task(1, 'Pour'), before.tasks[1], task(9, 'New'), ...before.tasks.slice(2)] };
  expect(patchBetween(before, after)).toEqual({
    settings: {},
    cleared: [],
    changed: [task(1, 'Pour')],
    replaced: { at: 2, count: 0, tasks: [task(9, 'New')] },
  });
});
