import { describe, expect, it } from 'vitest';
import type { Precedence } from '../../core/synthesis/network/precedence.ts';
import { synthesise } from '../../core/synthesis/synthesise.ts';
import { earliestStarts, randomPrecedence } from '../support/precedence.ts';
import { seeded } from '../support/random.ts';
import { fullPredecessors } from './support/checker.ts';
import { mixedPrecedence, ofLinks } from './support/classes.ts';

const without = (precedence: Precedence, dropped: number[]) => ({
  ...precedence,
  relations: precedence.relations.filter((_, relation) => !dropped.includes(relation)),
});

describe('among tasks of 5 days that can shrink to 2', () => {
  it.each([
    ['a link across a chain is left out of the network', ['AB', 'BC', 'AC'], [2]],
    ['so is a lag that the shortest chain covers', ['AB', 'BC', 'AC FS+2'], [2]],
    ['but not one that only the normal chain covers', ['AB', 'BC', 'AC FS+3'], []],
    ['a lead can undo a chain', ['AB FS-3', 'BC', 'AC'], []],
    ['a chain through starts says nothing of the finish', ['AB SS+9', 'BC', 'AC'], []],
    ['finish-to-start implies the other types', ['AB SS+2', 'AB FF+2', 'AB SF+4', 'AB'], [0, 1, 2]],
    ['of two equal links the later one goes', ['AB', 'AB'], [1]],
    ['of two lags the shorter one goes', ['AB FS+1', 'AB FS+2'], [0]],
  ])('%s', (_, links, relations) => {
    expect(synthesise(ofLinks(3, ...links))).toMatchObject({ dropped: relations, partial: false });
  });

  it('a relation of the outline is never reported, and outranks an equal link', () => {
    const precedence = ofLinks(3, 'AB', 'AB', 'BC', 'AC');
    precedence.relations[1].outline = true;
    precedence.relations[3].outline = true;
    expect(synthesise(precedence).dropped).toEqual([0]);
  });
});

describe('in random projects', () => {
  it('dropping all implied relations at once moves no task, at any allowed durations', () => {
    for (let seed = 1; seed <= 300; seed++) {
      const precedence = mixedPrecedence(seed);
      const random = seeded(-seed);
      const durations = precedence.activities.map(({ shortest, duration }) => random.pick([shortest, duration]));
      const reduced = without(precedence, synthesise(precedence).dropped);
      expect(earliestStarts(reduced, durations), `seed ${seed}`).toEqual(earliestStarts(precedence, durations));
    }
  });

  it('every plain link that remains is needed', () => {
    for (let seed = 1; seed <= 60; seed++) {
      const precedence = randomPrecedence(seed, { tasks: 20, links: 3 });
      const reduced = without(precedence, synthesise(precedence).dropped);
      const order = fullPredecessors(precedence);
      expect(fullPredecessors(reduced)).toEqual(order);
      for (const link of reduced.relations.keys())
        expect(fullPredecessors(without(reduced, [link]))).not.toEqual(order);
    }
  });
});
