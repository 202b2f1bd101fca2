import { describe, expect, it } from 'vitest';
import { arrowRows } from '../../core/synthesis/arrow-rows.ts';
import { explainDummies } from '../../core/synthesis/explain-dummies.ts';
import type { Precedence } from '../../core/synthesis/network/precedence.ts';
import { synthesise } from '../../core/synthesis/synthesise.ts';
import { randomPrecedence } from '../support/precedence.ts';
import { ofLinks } from './support/classes.ts';

/** The arcs as `1-2 A`, `2-3 dummy` or `1-3 SS2`. */
const drawn = (precedence: Precedence) =>
  arrowRows(precedence, synthesise(precedence).network).map(
    ({ from, to, kind, uid, link = 'date', duration }) =>
      `${from}-${to} ${kind === 'lag' ? link + duration : (uid ?? kind)}`,
  );

const contiguousTasks = (precedence: Precedence) =>
  synthesise(precedence).network.arcs.flatMap((arc) =>
    arc.kind === 'task' && arc.contiguous ? precedence.activities[arc.activity].uid : [],
  );

describe('lags and dates', () => {
  it('a project without tasks is one event', () => {
    expect(synthesise(ofLinks(0)).network).toEqual({ events: 1, arcs: [], latest: [] });
  });

  it('the project waits for a task that only a start link follows', () => {
    expect(drawn(ofLinks(2, 'AB SS+1'))).toEqual(['1-2 SS1', '1-3 A', '2-3 B']);
  });

  it('the project waits for a task that only a long lead follows', () => {
    expect(drawn(ofLinks(2, 'AB FS-2'))).toEqual(['1-2 A', '2-3 FS-2', '3-4 B']);
    expect(drawn(ofLinks(2, 'AB FS-3'))).toEqual(['1-2 A', '1-3 dummy', '2-3 FS-3', '2-4 dummy', '3-4 B']);
  });

  it('an earliest date is an arc only if it can bind', () => {
    const precedence = ofLinks(2, 'AB');
    precedence.activities[1].earliestStart = 2;
    expect(drawn(precedence)).toEqual(['1-2 A', '2-3 B']);
    precedence.activities[1].earliestStart = 3;
    expect(drawn(precedence)).toEqual(['1-2 A', '1-2 date3', '2-3 B']);
  });

  it('a task is contiguous only when its finish is pushed and its start is followed or limited', () => {
    expect(contiguousTasks(ofLinks(3, 'AB FF+1', 'BC SS+1'))).toEqual(['B']);
    expect(contiguousTasks(ofLinks(3, 'AB FF+1', 'BC'))).toEqual([]);
    expect(contiguousTasks(ofLinks(3, 'AB', 'BC SS+1'))).toEqual([]);
    const limited = ofLinks(2, 'AB FF+1');
    limited.activities[1].latestStart = 4;
    expect(contiguousTasks(limited)).toEqual(['B']);
  });

  it("a summary's ends are events", () => {
    const precedence = ofLinks(6, 'AB', 'BC SS', 'BD SS', 'CE FF', 'DE FF', 'EF');
    Object.assign(precedence.activities[1], { junction: 'start', duration: 0, shortest: 0 });
    Object.assign(precedence.activities[4], { junction: 'finish', duration: 0, shortest: 0 });
    expect(drawn(precedence)).toEqual(['1-2 A', '2-3 C', '2-3 D', '3-4 F']);
  });

  it('a lag row names the tasks that it ties', () => {
    const precedence = ofLinks(2, 'AB SS+1');
    const [row] = arrowRows(precedence, synthesise(precedence).network);
    expect(row).toEqual({ from: 1, to: 2, kind: 'lag', duration: 1, link: 'SS', predecessor: 'A', successor: 'B' });
  });
});

describe('what a dummy is for', () => {
  const purposes = (precedence: Precedence) =>
    explainDummies(precedence, synthesise(precedence)).map(({ role, links }) => [role, links]);

  it('one dummy carries a whole nested list', () => {
    expect(purposes(ofLinks(5, 'AD', 'BD', 'AE', 'BE', 'CE'))).toEqual([['links', [2, 3]]]);
  });

  it("others tie a task to the project's start or finish", () => {
    expect(purposes(ofLinks(2, 'AB FS-3'))).toEqual([
      ['start', []],
      ['finish', []],
    ]);
  });

  it('each link is carried along a path from its predecessor to its successor, and each dummy carries one', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const precedence = randomPrecedence(seed, { tasks: 40, links: 4 });
      const synthesis = synthesise(precedence);
      const { arcs } = synthesis.network;
      const explained = explainDummies(precedence, synthesis);
      expect(explained.filter(({ links }) => links.length === 0)).toEqual([]);
      precedence.relations.forEach(({ from, to }, link) => {
        if (synthesis.dropped.includes(link)) return;
        const path = explained.filter(({ links }) => links.includes(link)).map(({ arc }) => arcs[arc]);
        expect([arcs[from].to, ...path.map((arc) => arc.to)]).toEqual([...path.map((arc) => arc.from), arcs[to].from]);
      });
    }
  });
});
