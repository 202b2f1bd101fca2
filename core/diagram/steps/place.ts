import type { Diagram, Sketch } from '../diagram.ts';
import { diagramOf, type LayoutEdge, layoutGraphOf } from '../layout/graph.ts';
import { placeInLayers } from '../layout/layered.ts';

/** Room round a name for the mark and the cut, and the least width that holds a note with a limit. */
const LABEL = { across: 32, down: 14, least: 100 };
const BARE_LIMIT = { width: 52, height: 16 };

/** Lays out `frame`, which is the same from step to step, and writes `sketch`, which is not, in its places. */
export async function placeWithRoomForMarks(frame: Sketch, sketch: Sketch = frame): Promise<Diagram> {
  const graph = layoutGraphOf(frame);
  return diagramOf(sketch, await placeInLayers({ ...graph, edges: graph.edges.map(widened) }));
}

function widened({ label, ...edge }: LayoutEdge): LayoutEdge {
  if (!label) return { ...edge, label: BARE_LIMIT };
  const width = Math.max(LABEL.least, label.width + LABEL.across);
  return { ...edge, label: { width, height: label.height + LABEL.down } };
}
