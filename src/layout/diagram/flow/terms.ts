// Ranks and places are both the solution of a linear programme, as in dot (Gansner, Koutsofios, North and Vo 1993):
//
//     minimise  Σ push · max(0, −slack) + pull · max(0, slack),   where slack = value[after] − value[before] − distance.
//
// A constraint is a term with a very large push, so wishes that contradict each other, as pins may, still give an answer.
// The cost is not squared. So a value that is held to its earlier one stays there exactly, until the others outweigh it.
import { allocate, copyOf, run, withScratch } from "../../../graph/kernel.ts";
import { pivot } from "./simplex.kernel.ts";

/** The weights of a pin, of a constraint, and the most that any wish may have. */
export const [PINNED, REQUIRED, STRONGEST] = [1e10, 1e8, 1e5];
/** Weights are rounded to whole multiples of 1 / GRAIN, so that flows are exact. One such part holds each value to its start. */
const GRAIN = 4096;
/** The steps in one call of the loop, since WebAssembly is optimised only between calls, and the most calls. */
const [STEPS, MOST_CALLS] = [1_000_000, 300];
/** With more values than this, those calls would not do. */
const MOST_VALUES = 30_000;

export class Terms {
  private readonly start: number[];
  private readonly before: number[] = [];
  private readonly after: number[] = [];
  private readonly distance: number[] = [];
  private readonly push: number[] = [];
  private readonly pull: number[] = [];

  /** Of equally good solutions, one near `start` is taken. */
  constructor(start: ArrayLike<number>) {
    this.start = Array.from(start);
  }

  /** Adds a value, and returns its index. */
  addValue(start: number): number {
    return this.start.push(start) - 1;
  }

  /** Wants the value `after` to exceed `before` by `distance`. Each unit less costs `push`, and each unit more `pull`. */
  add(before: number, after: number, distance: number, push: number, pull = push): void {
    if (before === after) return;
    // In the solver the origin comes first.
    this.before.push(before + 1);
    this.after.push(after + 1);
    this.distance.push(distance);
    this.push.push(Math.ceil(push * GRAIN));
    this.pull.push(Math.ceil(pull * GRAIN));
  }

  hold(v: number, at: number, weight: number): void {
    this.add(-1, v, at, weight);
  }

  /** The best values, or none if finding them takes too long. It can be called once. */
  solve(): Float64Array | undefined {
    const { start } = this;
    if (start.length > MOST_VALUES) return undefined;
    const held = this.before.length;
    start.forEach((at, v) => this.hold(v, at, 1 / GRAIN));
    return withScratch(() => {
      const size = this.before.length;
      const [before, after] = [this.before, this.after].map((list) => copyOf(new Int32Array(list)));
      const [distance, push, pull] = [this.distance, this.push, this.pull].map((list) =>
        copyOf(new Float64Array(list)),
      );
      const network = { size, before, after, distance, push, pull, flow: allocate(Float64Array, size) };
      // The first tree is a star: each value hangs from the origin, by the term that holds it to its start.
      const byValue = (): Int32Array => allocate(Int32Array, start.length + 1);
      const [parent, term, depth, child, next, previous] = Array.from({ length: 6 }, byValue);
      const value = allocate(Float64Array, start.length + 1);
      value.set(start, 1);
      depth.fill(1, 1);
      child.fill(-1)[0] = start.length > 0 ? 1 : -1;
      for (let v = 1; v <= start.length; v++) {
        term[v] = held + v - 1;
        next[v] = v < start.length ? v + 1 : -1;
        previous[v] = v > 1 ? v - 1 : -1;
      }
      const basis = { value, parent, term, depth, child, next, previous };
      const largest = distance.reduce((most, length) => Math.max(most, Math.abs(length)), 0);
      const tolerance = Math.max(1e-6, 1e-11 * largest);
      const block = Math.ceil(Math.sqrt(size));
      for (let call = 0; call < MOST_CALLS; call++)
        if (run(pivot, network, basis, block, tolerance, STEPS)) return value.slice(1);
      return undefined;
    });
  }
}
