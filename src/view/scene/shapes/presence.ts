// A layer has one opacity, so a frame of continuous time is painted in parts: one for each grade of presence.
import type { Layer } from "../drawing.ts";
import type { Frame } from "../frame.ts";

/** With fewer, the steps of a fade can be seen. */
const GRADES = 8;

/** The items of a batch, `stride` numbers each and known by the last of those, sorted into the grades from 1 up. */
function graded(items: number[], stride: number, presence: Float32Array): number[][] {
  const grades = Array.from({ length: GRADES }, (): number[] => []);
  for (let i = 0; i < items.length; i += stride) {
    const grade = grades[Math.round(GRADES * presence[items[i + stride - 1]]) - 1];
    for (let k = 0; grade && k < stride; k++) grade.push(items[i + k]);
  }
  return grades;
}

/** Returns the function that gives the layers which `paint` makes of the frame and its echoes, faded by presence. */
export function byPresence(frame: Frame): (paint: (part: Frame) => Layer[]) => Layer[] {
  if (!frame.presence) return (paint) => paint(frame);
  const parts = [...(frame.echoes ?? []), frame].flatMap((whole) => {
    const { transition, presence } = whole;
    const nodes = transition.nodeBatches.map((batch) => graded(batch.nodes, 1, presence!.nodes));
    const edges = transition.edgeBatches.map((batch) => graded(batch.edges, 3, presence!.edges));
    return Array.from({ length: GRADES }, (_, g) => {
      const nodeBatches = transition.nodeBatches.flatMap((batch, b) =>
        nodes[b][g].length > 0 ? { ...batch, nodes: nodes[b][g] } : [],
      );
      const edgeBatches = transition.edgeBatches.flatMap((batch, b) =>
        edges[b][g].length > 0 ? { ...batch, edges: edges[b][g] } : [],
      );
      const part = { ...whole, transition: { ...transition, nodeBatches, edgeBatches } };
      return { part, strength: (g + 1) / GRADES };
    });
  });
  return (paint) =>
    parts.flatMap(({ part, strength }) =>
      paint(part).map((layer) => ({ ...layer, opacity: strength * layer.opacity })),
    );
}
