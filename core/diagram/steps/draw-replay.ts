import type { Seconds } from '../../calendar/time.ts';
import { accumulate } from '../../crashing/reserves/accumulate.ts';
import type { Crossing, StepExplanation } from '../../crashing/reserves/explanation.ts';
import type { Locale } from '../../language/locale.ts';
import type { Diagram, SketchEdge } from '../diagram.ts';
import { arrowOf, countTasks, sketchArrows } from '../network/arrows.ts';
import { rankedArrows } from '../network/excerpt.ts';
import { mostImportant } from '../network/importance.ts';
import type { Scene } from '../network/scene.ts';
import { Wording } from '../network/wording.ts';
import { cutLineOf } from './cut-line.ts';
import { placeWithRoomForMarks } from './place.ts';
import type { StepNetwork } from './step-network.ts';

const ROOM = { core: 120, excerpt: 100 };
/** A subnetwork that is too large to draw shows what lies round this many moves at a time. */
const MOVES_IN_A_PICTURE = 12;

interface ReplayView {
  subnetwork: number;
  /** How many crossed arcs have been dealt with. */
  move: number;
}

/** One moment of the accumulative method on a reserve subnetwork. */
export interface Replay {
  diagram: Diagram;
  moves: number;
  limit: Seconds | null;
  /** False if the moves stop short of the limit. */
  complete: boolean;
  /** The move that has just been made. `iteration` counts from 1. */
  last?: { iteration: number; added: Seconds; total: Seconds; name: string; forwards: boolean };
}

export async function drawReplay(
  network: StepNetwork,
  scene: Scene,
  explanation: StepExplanation,
  view: ReplayView,
  locale: Locale,
): Promise<Replay> {
  const wording = new Wording(scene, locale);
  const { arcs, limit } = explanation.reserveSubnetworks[view.subnetwork];
  const { iterations, complete } = accumulate(network.model.problem, explanation, view.subnetwork);
  const moves = iterations.flatMap(({ added, total, crossings }, index) =>
    crossings.map((crossing) => ({ iteration: index + 1, added, total, crossing })),
  );
  const made = moves.slice(0, view.move).map(({ crossing }) => crossing);

  const first = MOVES_IN_A_PICTURE * Math.floor(Math.max(0, made.length - 1) / MOVES_IN_A_PICTURE);
  const crossed = moves.slice(first, first + MOVES_IN_A_PICTURE).map(({ crossing }) => crossing.arc);
  const drawn = mostImportant(rankedArrows(scene, arcs), crossed, ROOM);
  const sketch = sketchArrows(scene, drawn, wording);
  const nodes = sketch.nodes.map((node) => ({ ...node, side: explanation.sides[node.subject.index], hiddenArcs: 0 }));
  const tasks = { ...sketch.tasks, total: countTasks(scene, arcs).drawn };
  const edges = sketch.edges.map(reserveWriter(explanation.reserves, made, view.subnetwork, wording));
  const longestNote = wording.text('reserveChange', { from: '000', to: '000' });
  const frame = { ...sketch, edges: sketch.edges.map((edge) => ({ ...edge, note: longestNote })) };
  const diagram = await placeWithRoomForMarks(frame, { nodes, edges, tasks });

  const replay = { diagram: { ...diagram, cut: cutLineOf(diagram, () => true) }, moves: moves.length, limit, complete };
  if (made.length === 0) return replay;
  const { crossing, ...figures } = moves[made.length - 1];
  const { name, title } = arrowOf(scene, crossing.arc, wording);
  return { ...replay, last: { ...figures, name: name || title, forwards: crossing.forwards } };
}

/** Writes on each arc its reserve after the crossings, with the one before if the last of them changed it. */
function reserveWriter(initial: Seconds[], crossings: Crossing[], subnetwork: number, wording: Wording) {
  const changesOf = (some: Crossing[]) =>
    new Map(some.flatMap(({ reserves }) => reserves.map(({ arc, reserve }) => [arc, reserve])));
  const [earlier, latest] = [changesOf(crossings.slice(0, -1)), changesOf(crossings.slice(-1))];
  const last = crossings.at(-1);
  return (edge: SketchEdge): SketchEdge => {
    const arc = edge.subject.index;
    const was = earlier.get(arc) ?? initial[arc];
    const now = latest.get(arc) ?? was;
    const note =
      now === was
        ? wording.text('reserve', { reserve: wording.brief(now) })
        : wording.text('reserveChange', { from: wording.brief(was), to: wording.brief(now) });
    const change = last?.arc !== arc ? undefined : last.forwards ? 'shortened' : 'lengthened';
    const title = `${edge.name || edge.title}: ${note}`;
    return { ...edge, note, title, change, critical: now <= 0, parent: undefined, reserve: { subnetwork } };
  };
}
