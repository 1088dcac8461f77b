// Strips and rings. A band is a lattice a few nodes wide, so a drawing shows if a part of it is turned over.
import { type History, midway, type Recipe, type TimedEdge } from "./history.ts";
import { lattice } from "./lattice.ts";

/** The coloured stretches of a band, by which the eye follows it. */
const STRETCHES = 6;

type Lifetime = Pick<TimedEdge, "from" | "until">;

/** A band of so many rows, each `width` nodes across. Places along it are shares of its length. */
class Band {
  private readonly rows: number;
  private readonly width: number;
  private readonly edges: TimedEdge[];

  constructor(nodes: number, width: number) {
    // An even number of rows closes into a ring with no seam.
    this.width = nodes < 6 * width ? 1 : width;
    this.rows = 2 * Math.round(nodes / this.width / 2);
    this.edges = lattice(this.rows, this.width);
  }

  /** The first node of the row at a place. */
  private at(place: number): number {
    return 2 * Math.floor((place * this.rows) / 2) * this.width;
  }

  /** Joins the last row before `end` to the row at `start`, as any two rows are joined. */
  join(end: number, start: number, lifetime: Lifetime = {}): this {
    const [last, first] = [this.at(end) - this.width, this.at(start)];
    for (let i = 0; i < this.width; i++) {
      this.edges.push({ u: last + i, v: first + i, ...lifetime });
      if (i + 1 < this.width) this.edges.push({ u: last + i, v: first + i + 1, ...lifetime });
    }
    return this;
  }

  cut(place: number, time: number): this {
    const first = this.at(place);
    for (const edge of this.edges) if (edge.u < first && edge.v >= first) edge.until = time;
    return this;
  }

  /** Stitches one rim together, a quarter and three quarters of the way along. */
  pinch(lifetime: Lifetime): this {
    const [u, v] = [this.at(1 / 4), this.at(3 / 4)];
    this.edges.push({ u, v: v + this.width, ...lifetime }, { u: u + this.width, v, ...lifetime });
    return this;
  }

  history(): History {
    const order = this.rows * this.width;
    const stretches = new Uint8Array(order).map(
      (_, node) => (STRETCHES * Math.floor(node / this.width)) / this.rows,
    );
    return { order: () => order, edges: this.edges, groupName: "stretch", groups: () => stretches };
  }
}

export function ringCut(recipe: Recipe): History {
  return new Band(recipe.nodes, 2).join(1, 0, { until: midway(recipe) }).history();
}

/** A ring becomes a figure of eight. */
export function ringPinched(recipe: Recipe): History {
  return new Band(recipe.nodes, 2)
    .join(1, 0)
    .pinch({ from: midway(recipe) })
    .history();
}

/** The second and third quarters of a ring change places. It is a ring again, so only the colours show it. */
export function ringRewired(recipe: Recipe): History {
  const from = midway(recipe);
  return new Band(recipe.nodes, 2)
    .cut(1 / 4, from)
    .cut(2 / 4, from)
    .cut(3 / 4, from)
    .join(1 / 4, 2 / 4, { from })
    .join(3 / 4, 1 / 4, { from })
    .join(2 / 4, 3 / 4, { from })
    .join(1, 0)
    .history();
}

export function stripClosed(recipe: Recipe): History {
  return new Band(recipe.nodes, 3).join(1, 0, { from: midway(recipe) }).history();
}

const SHAPES = ["A strip", "Its ends join", "The ring is pinched", "One loop is cut"];

/** A strip, a ring, a figure of eight and a ribbon, round and round. */
export function shapes({ nodes, snapshots }: Recipe): History {
  const band = new Band(nodes, 2);
  for (let start = 0; start < snapshots; start += SHAPES.length) {
    band.join(1, 0, { from: start + 1, until: start + 3 }).pinch({ from: start + 2, until: start + 4 });
  }
  const label = (time: number): string =>
    `${time + 1}. ${time > 0 && time % SHAPES.length === 0 ? "The pinch lets go" : SHAPES[time % SHAPES.length]}`;
  return { ...band.history(), label };
}
