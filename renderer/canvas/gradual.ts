import { useEffect, useMemo, useState } from 'react';

/** Creating and laying out more than this at once keeps the window waiting. */
const NEW_IN_A_FRAME = 90;

interface Item {
  id: string;
}

/** Lets new elements in over several frames, the nodes before the edges that need them. */
export function useGradually<Node extends Item, Edge extends Item>({ nodes, edges }: { nodes: Node[]; edges: Edge[] }) {
  const [known, setKnown] = useState<ReadonlySet<string>>(new Set());
  const shown = useMemo(() => {
    let room = NEW_IN_A_FRAME;
    const fits = ({ id }: Item) => known.has(id) || room-- > 0;
    return { nodes: nodes.filter(fits), edges: edges.filter(fits), hasNew: room < NEW_IN_A_FRAME, isGrowing: room < 0 };
  }, [nodes, edges, known]);

  useEffect(() => {
    if (!shown.hasNew) return;
    const ids = new Set([...shown.nodes, ...shown.edges].map(({ id }) => id));
    // The next elements come after the frame has been painted, not within it.
    const frame = requestAnimationFrame(() => setTimeout(() => setKnown(ids)));
    return () => cancelAnimationFrame(frame);
  }, [shown]);
  return shown;
}
