import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import { shuffle } from "../../graph/random.ts";
import type { Layout, Point, Snapshot } from "../../graph/types.ts";
import type { RivalOptions } from "./rival.ts";
import { warmStarted } from "./warm.ts";

/** The heat of a restart, as in d3's examples of dragging. Hotter moves more; colder leaves changes undrawn. */
const REHEAT = 0.3;
/** A pull to the centre. Without it components fly apart; d3's default of 0.1 squashes large graphs. */
const CENTRING = 0.03;

/** Warm-started d3-force with its default links and charge, each snapshot run until it has cooled. */
export function d3Warm(snapshots: readonly Snapshot[], options: RivalOptions = {}): Layout {
  return warmStarted(snapshots, options, ({ graph, start, warm, random }) => {
    // d3 places nodes that have no position on a spiral, in their order, so the seed shuffles them.
    const nodes = start.map((point): Point => point ?? { x: NaN, y: NaN });
    const links = Array.from({ length: graph.size }, (_, e) => ({
      source: nodes[graph.ends[2 * e]],
      target: nodes[graph.ends[2 * e + 1]],
    }));
    const simulation = forceSimulation(shuffle([...nodes], random))
      .stop()
      .randomSource(random)
      .alpha(warm ? REHEAT : 1)
      .force("link", forceLink(links))
      .force("charge", forceManyBody())
      .force("x", forceX().strength(CENTRING))
      .force("y", forceY().strength(CENTRING));
    while (simulation.alpha() >= simulation.alphaMin()) simulation.tick();
    return nodes;
  });
}
