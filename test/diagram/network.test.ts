import { describe, expect, it } from 'vitest';
import { parseStringPromise } from 'xml2js';
import type { Diagram } from '../../core/diagram/diagram.ts';
import { countsOf, dummyAccounts, redundantPairs } from '../../core/diagram/network/account.ts';
import { drawNetwork } from '../../core/diagram/network/draw-network.ts';
import { eventsOf, excerptOf, SCREEN_BUDGET } from '../../core/diagram/network/excerpt.ts';
import { partKeysOf } from '../../core/diagram/network/folding.ts';
import { partDetails, partRows } from '../../core/diagram/network/part-rows.ts';
import { arcsOfTasks } from '../../core/diagram/network/scene.ts';
import { diagramSvg } from '../../core/diagram/paint/svg.ts';
import { ENGLISH, RUSSIAN } from '../../core/language/locale.ts';
import { partCurveOf } from '../../core/plans/part-curves.ts';
import { randomRows, stageFrom, stageOf } from './support/scenes.ts';

const DAY = 8 * 3600;
const HOUSE = [
  'A,Dig,2,,0,1:100',
  'B,Walls,5,A,0,3:400',
  'C,Drains,4,A,0,',
  'D,Roof,3,B;C,0,',
  'E,Garden,2,,0,',
  'F,Move in,1,D;E;A,0,',
];

const uidsOf = ({ nodes, edges }: Diagram) => [...nodes, ...edges].flatMap(({ uid }) => uid ?? []).sort();
const house = async (view = {}, locale = ENGLISH) => drawNetwork((await stageOf(HOUSE)).scene, view, locale);

describe('what is drawn', () => {
  it('gives events their number, early time, late time and reserve', async () => {
    const { scene } = await stageOf(['A,A,2,,,', 'B,B,3,A,,', 'C,C,9,,,']);
    const { nodes } = await drawNetwork(scene, { times: true }, ENGLISH);
    expect(nodes[1].face).toEqual({ kind: 'timed-event', number: '2', early: '2', late: '6', reserve: '4' });
    expect(nodes.map(({ critical }) => critical)).toEqual([true, false, true]);
  });

  it.each([1, 2, 3])('leaves between the events of each task the slack that it has, seed %i', async (seed) => {
    const { scene } = await stageOf(randomRows(seed, 40));
    const { early, late } = scene.timing;
    const arcs = scene.project.tasks.map(({ uid }) => scene.network.arcs[scene.arcOfTask.get(uid) ?? -1]);
    const byTask = arcs.map(({ from, to, duration }) => late[to] - early[from] - duration);
    expect(byTask).toEqual(scene.schedule.tasks.map(({ totalSlack }) => totalSlack));
  });

  it('starts a task that cannot pause as late as its finish link makes it', async () => {
    const { scene } = await stageOf(['A,A,9,,,', 'B,B,2,AFF,,', 'C,C,5,BSS,,']);
    const { from } = scene.network.arcs[scene.arcOfTask.get('B') ?? -1];
    expect([scene.timing.early[from], scene.timing.late[from]]).toEqual([7 * DAY, 7 * DAY]);
  });

  it('calls a task critical when the schedule does, even if only its start is', async () => {
    const { scene } = await stageOf(['A,A,2,,,', 'B,B,9,ASS+1,,']);
    const { edges } = await drawNetwork(scene, {}, ENGLISH);
    expect(edges.find(({ uid }) => uid === 'A')?.critical).toBe(true);
  });

  it('writes a lag with its type and length, in the reader’s language', async () => {
    const { scene } = await stageOf(['A,A,4,,,', 'B,B,3,ASS+1.5,,']);
    const { edges } = await drawNetwork(scene, {}, RUSSIAN);
    expect(edges.filter(({ kind }) => kind === 'lag').map(({ note }) => note)).toEqual(['НН +1,5 дн.']);
  });

  it('links boxes without the redundant link, and in bold only along the critical path', async () => {
    const { nodes, edges } = await house({ form: 'boxes' });
    const links = edges.map(({ from, to, critical }) => `${nodes[from].uid}${critical ? '=' : '-'}${nodes[to].uid}`);
    expect(links.sort()).toEqual(['A-C', 'A=B', 'B=D', 'C-D', 'D=F', 'E-F']);
  });
});

describe('filters', () => {
  it.each([
    [{ kind: 'critical' }, 'ABDF'],
    [{ kind: 'near-critical', days: 1 }, 'ABCDF'],
    [{ kind: 'neighbourhood', tasks: ['E'] }, 'EF'],
    [{ kind: 'neighbourhood', tasks: ['A'] }, 'ABCD'],
    [{ kind: 'neighbourhood', tasks: [] }, ''],
  ])('%j shows %s', async (filter, uids) => {
    const diagram = await house({ filter });
    expect(uidsOf(diagram).join('')).toBe(uids);
    expect(diagram.tasks).toEqual({ total: 6, drawn: uids.length, folded: 0 });
  });

  it('counts at each event the arrows that are left out', async () => {
    const { nodes } = await house({ filter: { kind: 'critical' } });
    expect(nodes.map(({ hiddenArcs = 0 }) => hiddenArcs)).toEqual([1, 1, 1, 1, 0]);
  });
});

describe('folding', () => {
  it.each(['arrows', 'boxes'])('puts one element in place of a part, as %s', async (form) => {
    const open = await house({ form });
    const part = [...open.nodes, ...open.edges].find(({ uid }) => uid === 'B')?.parent;
    const folded = await house({ form, folded: [part] });
    expect(uidsOf(folded).join('')).toBe('ADEF');
    expect([...folded.nodes, ...folded.edges].filter(({ subject }) => subject.kind === 'part')).toMatchObject([
      { title: 'Walls, Drains (2 tasks): 5 d, critical' },
    ]);
    expect(folded.tasks).toEqual({ total: 6, drawn: 4, folded: 2 });
  });
});

describe('a large project', () => {
  const stage = stageOf(randomRows(7, 1500, { reach: 150 }).map((row) => row.replace(/[^,]*$/, '')));

  it('opens within the budget, with all of its critical path', async () => {
    const { scene } = await stage;
    const parts = excerptOf(scene, {}, SCREEN_BUDGET);
    expect(parts.length + eventsOf(scene, parts).length).toBeLessThanOrEqual(SCREEN_BUDGET.excerpt);
    const critical = [...scene.arcOfTask.values()].filter((arc) => scene.timing.critical[arc]);
    expect(parts).toEqual(expect.arrayContaining(critical));
  });

  it('shows any task that is asked for', async () => {
    const { scene } = await stage;
    for (const uid of ['3', '700', '1111', '1500']) {
      const focus = arcsOfTasks(scene, [uid]);
      expect(excerptOf(scene, { focus }, SCREEN_BUDGET)).toContain(focus[0]);
    }
  });

  it('unfolds a part in place, leaving the rest as it was', async () => {
    const { scene } = await stageOf(
      Array.from({ length: 600 }, (_, index) => `${index + 1},T,${index < 60 ? 2 : 1},${index % 60 ? index : ''},,`),
    );
    const before = excerptOf(scene, {}, SCREEN_BUDGET);
    const part = before[before.length - 1];
    const after = excerptOf(scene, { opened: [partKeysOf(scene)[part]] }, SCREEN_BUDGET);
    expect(scene.taskCounts[part]).toBe(60);
    expect(after).toEqual(expect.arrayContaining(before.slice(0, -1)));
    expect(after).toHaveLength(before.length - 1 + 60);
  });
});

describe('critical tasks that fit where their lags do not', () => {
  it('are all drawn', async () => {
    const rows = Array.from({ length: 30 }, (_, id) => `${id + 1},T,3,${id ? `${id}SS+1;${id}FF+1` : ''},,`);
    const { scene } = await stageOf(rows);
    const diagram = await drawNetwork(scene, {}, ENGLISH, { whole: 100, core: 100, excerpt: 60 });
    expect(diagram.tasks).toEqual({ total: 30, drawn: 30, folded: 0 });
  });
});

describe('many dated tasks', () => {
  const rows = [1, 2, 3, 4, 5, 6].map((id) => `${id},2,${id - 1 || ''},SNET,2027-0${id + 1}-10`);
  const stage = stageFrom(
    new TextEncoder().encode(['id,duration,predecessors,constraint,constraint date', ...rows].join('\n')),
  );

  it('start their dates at copies of the start event', async () => {
    const { nodes, edges } = await drawNetwork((await stage).scene, {}, ENGLISH);
    const starts = edges.filter(({ kind }) => kind === 'lag').map(({ from }) => nodes[from]);
    expect(new Set(starts.map(({ id }) => id)).size).toBe(6);
    expect(starts.map(({ subject }) => subject.index)).toEqual([0, 0, 0, 0, 0, 0]);
  });

  it('need no arrows for them on a time scale', async () => {
    const diagram = await drawNetwork((await stage).scene, { form: 'timed' }, ENGLISH);
    expect(diagram.edges.filter(({ kind }) => kind === 'lag')).toEqual([]);
    expect(uidsOf(diagram)).toHaveLength(6);
  });
});

describe('a critical path too long to draw', () => {
  const stage = stageOf(randomRows(3, 900, { reach: 4 }).map((row) => row.replace(/[^,]*$/, '')));
  const budget = { whole: 100, core: 80, excerpt: 60 };

  it.each([[[]], [['450']]])('is one piece from start to finish, around %j', async (uids) => {
    const { scene } = await stage;
    const { nodes, edges } = await drawNetwork(scene, { focus: arcsOfTasks(scene, uids) }, ENGLISH, budget);
    const reached = new Set([0]);
    for (const node of reached) {
      for (const { from, to } of edges) if (from === node || to === node) reached.add(from).add(to);
    }
    expect(reached.size).toBe(nodes.length);
    expect([nodes[0].subject.index, nodes.at(-1)?.subject.index]).toEqual([0, scene.network.events - 1]);
  });

  it('has a gap that lasts as long as what it leaves out, and leads to a task that is not drawn', async () => {
    const diagram = await drawNetwork((await stage).scene, {}, ENGLISH, budget);
    const gap = diagram.edges.find(({ kind, critical }) => kind === 'gap' && critical);
    expect(gap?.duration).toBe(diagram.nodes[gap?.to ?? 0].time - diagram.nodes[gap?.from ?? 0].time);
    expect(gap?.leadsTo).toBeDefined();
    expect(uidsOf(diagram)).not.toContain(gap?.leadsTo);
  });
});

describe('how it was built', () => {
  it('names the redundant links', async () => {
    expect(redundantPairs((await stageOf(HOUSE)).scene)).toEqual([{ from: 'A', to: 'F' }]);
  });

  it('does not offer to remove a pair of tasks that also has a link that matters', async () => {
    const { scene } = await stageOf(['A,A,2,,,', 'B,B,1,A,,', 'C,C,1,A;B;AFF+9,,']);
    expect(scene.synthesis.dropped).toHaveLength(1);
    expect(redundantPairs(scene)).toEqual([]);
  });

  it('says which link a dummy carries', async () => {
    const { scene } = await stageOf(['A,A,1,,,', 'B,B,1,,,', 'C,C,1,A,,', 'D,D,1,A;B,,']);
    expect(countsOf(scene)).toMatchObject({ tasks: 4, dummies: 1, links: 3 });
    expect(dummyAccounts(scene)).toMatchObject([{ role: 'links', links: [{ from: 'A', to: 'D' }] }]);
  });
});

describe('the tree of parts', () => {
  it('lists what is open, and gives a part its own tasks and curve', async () => {
    const { scene, network, optimisation } = await stageOf(HOUSE);
    const rows = partRows(scene, { unfolded: 'top' }, ENGLISH);
    expect(rows.map(({ depth, kind, tasks }) => `${depth} ${kind} ${tasks}`).sort()).toEqual([
      '0 series 6',
      '1 arc 1',
      '1 parallel 5',
      '2 arc 1',
      '2 series 4',
    ]);
    const part = rows.find(({ tasks }) => tasks === 4)?.part ?? 0;
    const own = await partCurveOf(optimisation, network.model, scene.decomposition, part);
    const { uids, curve } = partDetails(scene, part, own, ENGLISH);
    expect(uids).toEqual(['A', 'B', 'C', 'D']);
    expect(curve.points.map(({ duration, cost }) => [duration / DAY, cost])).toEqual([
      [10, 0],
      [9, 100],
      [8, 300],
    ]);
  });

  it('promises a part with either-or options only what they allow', async () => {
    const rows = ['id,duration,predecessors,options,either-or', 'A,10,,9:300;6:400,yes', 'B,9,,8:10,yes', 'C,2,A;B,,'];
    const { scene, network, optimisation } = await stageFrom(new TextEncoder().encode(rows.join('\n')));
    const { part } = partRows(scene, { unfolded: 'top' }, ENGLISH).find(({ tasks }) => tasks === 2);
    const { points } = await partCurveOf(optimisation, network.model, scene.decomposition, part);
    expect(points.map(({ duration, cost }) => [duration / DAY, cost])).toEqual([
      [10, 0],
      [9, 300],
      [8, 410],
    ]);
  });

  it('gives a task its own duration, without the lag before it', async () => {
    const { scene } = await stageOf(['A,A,2,,,', 'B,B,3,AFS+20,,', 'C,C,4,A,,']);
    const rows = partRows(scene, { unfolded: 'top' }, ENGLISH);
    expect(rows.find(({ name }) => name === 'B')?.duration).toBe(3 * DAY);
  });

  it('lists the children of a wide part a hundred at a time', async () => {
    const { scene } = await stageOf(Array.from({ length: 230 }, (_, index) => `${index + 1},T,1,,,`));
    const lastOf = (extended: string[]) => partRows(scene, { unfolded: 'top', extended }, ENGLISH).at(-1)?.more;
    expect([lastOf([]), lastOf(partKeysOf(scene).slice(-1))]).toEqual([130, 30]);
  });
});

describe('SVG', () => {
  it('keeps users’ text as text', async () => {
    const { scene } = await stageOf(['A,"<b>""x"" & y",1,,,']);
    const svg = diagramSvg(await drawNetwork(scene, {}, ENGLISH), '</title><script>\u0001\ud800', ENGLISH);
    const { svg: root } = await parseStringPromise(svg);
    expect(root.title).toEqual(['</title><script>  ']);
    expect(root.g[0].text[0]._).toBe('<b>"x" & y');
    expect(svg).not.toMatch(/<script|<b>|NaN|undefined/);
  });

  it('explains only the marks that it uses, and says what it leaves out', async () => {
    const svg = diagramSvg(await house({ filter: { kind: 'critical' } }), 'House', ENGLISH);
    expect(svg).toContain('>Critical<');
    expect(svg).not.toContain('Dummy');
    expect(svg).toContain('Of 6 tasks, 4 are drawn, 0 folded and 2 left out.');
  });
});
