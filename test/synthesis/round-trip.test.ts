import { describe, expect, it } from 'vitest';
import { readProject } from '../../core/formats/read.ts';
import { scheduleProject } from '../../core/schedule/schedule.ts';
import { arrowRows } from '../../core/synthesis/arrow-rows.ts';
import { precedenceOf } from '../../core/synthesis/from-project/precedence-of.ts';
import type { Precedence } from '../../core/synthesis/network/precedence.ts';
import { synthesise } from '../../core/synthesis/synthesise.ts';
import { earliestStarts, randomPrecedence } from '../support/precedence.ts';
import { fullPredecessors } from './support/checker.ts';

const WORKDAY = 8 * 3600;

async function throughTable(precedence: Precedence, simple: boolean): Promise<Precedence> {
  const lines = arrowRows(precedence, synthesise(precedence, { simple }).network).map((row) =>
    [row.from, row.to, row.duration / WORKDAY, row.kind, row.uid, row.link, row.predecessor, row.successor].join(),
  );
  const text = ['from,to,duration,kind,id,link,predecessor,successor', ...lines].join('\n');
  const project = await readProject(new TextEncoder().encode(text), { fileName: 'arrows.csv' });
  return precedenceOf(project, scheduleProject(project));
}

/** By the uid of each task. */
const byTask = <Value>({ activities }: Precedence, values: Value[]) =>
  Object.fromEntries(activities.flatMap(({ uid, junction }, activity) => (junction ? [] : [[uid, values[activity]]])));

function namedOrder(precedence: Precedence) {
  const uids = precedence.activities.map(({ uid }) => uid);
  const names = (list: bigint) => uids.filter((_, activity) => (list >> BigInt(activity)) & 1n).sort();
  return byTask(precedence, fullPredecessors(precedence).map(names));
}

describe('a network that is written as rows and imported', () => {
  it('has the same order of tasks', async () => {
    for (let seed = 1; seed <= 30; seed++) {
      const precedence = randomPrecedence(seed, { tasks: 25, links: 3, junctions: 0.1, unit: WORKDAY });
      expect(namedOrder(await throughTable(precedence, seed % 2 === 0)), `seed ${seed}`).toEqual(
        namedOrder(precedence),
      );
    }
  });

  it('has the same dates, with every type of link and lag', async () => {
    for (let seed = 1; seed <= 60; seed++) {
      const precedence = randomPrecedence(seed, { tasks: 20, lags: 0.4, unit: WORKDAY });
      const imported = await throughTable(precedence, seed % 2 === 0);
      expect(byTask(imported, earliestStarts(imported)), `seed ${seed}`).toMatchObject(
        byTask(precedence, earliestStarts(precedence)),
      );
    }
  });
});
