import { InputError, quote } from "../../graph/errors.ts";
import { checkGroupBy } from "../../graph/group-by.ts";
import type { Attributes, Flow } from "../../graph/types.ts";
import type { LayoutOptions } from "../../layout/options.ts";
import { toSettings } from "../../layout/settings.ts";
import { boxAttribute } from "../diagram.ts";
import { checkIds, defaultId, toCast } from "./cast.ts";
import { Follower } from "./follower.ts";
import { resolveLinks, resolveLinksEarly } from "./links.ts";
import type { Accessor, ForceLink, ForceNode, SimmatchForce } from "./types.ts";

/** Enough to arrive after `alpha(0.1).restart()`. Much more, and `forceCollide` cannot keep nodes apart. */
const STRENGTH = 0.5;

/**
 * A force that steers nodes to a multilevel layout of the links. The layout is made in the first tick after the
 * nodes or links have been set, and keeps to the one before.
 */
export function forceSimmatch<Node extends ForceNode, Link extends ForceLink<Node> = ForceLink<Node>>(
  links?: Link[],
): SimmatchForce<Node, Link> {
  const { edgeLength: distance, stability } = toSettings({});
  const values = {
    links: toList<Link>(links ?? []),
    id: defaultId as Accessor<Node, string | number>,
    strength: toAccessor<Node>(STRENGTH),
    weight: toAccessor<Link>(1),
    distance,
    stability,
    refiner: "walshaw" as LayoutOptions["refiner"],
    flow: null as Flow | null,
    groupBy: null as string | null,
  };
  const follower = new Follower();
  let cast = toCast<Node>([], values.id);
  let random: (() => number) | undefined;
  let seed: number | undefined;
  let strengths: Float64Array | undefined;
  let isDrawn = false;

  function force(alpha: number): void {
    follower.begin();
    if (!isDrawn) draw();
    strengths ??= evaluateStrengths(cast.nodes, values.strength);
    follower.steer(alpha, strengths, values.distance);
  }

  function draw(): void {
    const { links, weight, distance, stability, refiner, flow, groupBy } = values;
    checkIds(cast.ids);
    if (cast.nodes.length > 0) checkGroupBy(groupBy, () => cast.nodes as Attributes[]);
    const ends = resolveLinks(links, cast);
    seed ??= random && Math.floor(random() * 2 ** 32);
    const weights = links.map((link, e) => weight(link, e, links));
    follower.draw(cast.nodes, cast.ids, ends, weights, groupBy, () => ({
      edgeLength: distance,
      stability,
      refiner,
      seed,
      // With no boxes of ours, there would be room for each id as a label.
      ...(flow && { flow, nodeBox: boxAttribute }),
    }));
    isDrawn = true;
  }

  function receive(nodes: Node[]): void {
    cast = toCast(nodes, values.id, cast);
    follower.receive(cast.nodes, cast.ids);
    resolveLinksEarly(values.links, cast);
    [strengths, isDrawn] = [undefined, false];
  }

  function accessor<Name extends keyof typeof values>(
    name: Name,
    check: (value: never) => (typeof values)[Name],
    onSet: () => void,
  ) {
    return (...given: unknown[]) => {
      if (given.length === 0) return values[name];
      const [before, value] = [values[name], check(given[0] as never)];
      values[name] = value;
      // Lists and functions may give something new although they are the same; a number or a name cannot.
      if (value !== before || typeof value === "object" || typeof value === "function") onSet();
      return force;
    };
  }

  const redraw = (): void => receive(cast.nodes);
  const restart = (keepsDrawing: boolean) => (): void => {
    follower.reset(keepsDrawing);
    isDrawn = false;
  };
  const option =
    (name: keyof LayoutOptions) =>
    <Value>(value: Value): Value => {
      toSettings({ [name]: value ?? NaN });
      return value;
    };

  return Object.assign(force, {
    initialize(nodes: Node[], source?: () => number): void {
      random = source;
      receive(nodes);
    },
    links: accessor("links", toList<Link>, redraw),
    id: accessor("id", toFunction<Node>, redraw),
    strength: accessor("strength", toAccessor<Node>, () => (strengths = undefined)),
    weight: accessor("weight", toAccessor<Link>, redraw),
    distance: accessor("distance", toDistance, restart(false)),
    stability: accessor("stability", option("stability")<number>, restart(true)),
    refiner: accessor("refiner", option("refiner")<LayoutOptions["refiner"]>, restart(false)),
    flow: accessor(
      "flow",
      (flow?: Flow | null) => (flow == null ? null : option("flow")(flow)),
      restart(false),
    ),
    groupBy: accessor(
      "groupBy",
      (name?: string | null) => (name == null ? null : option("groupBy")(name)),
      restart(false),
    ),
  }) as SimmatchForce<Node, Link>;
}

function evaluateStrengths<Node>(nodes: Node[], strength: Accessor<Node>): Float64Array {
  return Float64Array.from(nodes, (node, v) => {
    const value = +strength(node, v, nodes);
    if (value >= 0 && value < Infinity) return value;
    throw new InputError(`the strength of node ${v} is ${quote(value)}, not a number from 0 up`);
  });
}

function toList<Link>(links: Link[]): Link[] {
  if (!Array.isArray(links)) throw new InputError(`links must be a list, not ${quote(links)}`);
  return links;
}

function toFunction<Node>(id: Accessor<Node, string | number>): Accessor<Node, string | number> {
  if (typeof id !== "function") throw new InputError(`id must be a function, not ${quote(id)}`);
  return id;
}

function toAccessor<Item>(value: number | Accessor<Item>): Accessor<Item> {
  return typeof value === "function" ? value : () => +value;
}

function toDistance(distance: unknown): number {
  if (typeof distance === "function") {
    throw new InputError("distance is one number for all links; use weight to make some of them shorter");
  }
  return toSettings({ edgeLength: Number(distance) }).edgeLength;
}
