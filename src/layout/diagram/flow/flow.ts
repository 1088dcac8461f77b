// A flow, in the steps of Sugiyama, Tagawa and Toda (1981): cycles, ranks, order, place, route. Each step takes all
// snapshots at once.
import { correspondence } from "../../../graph/sequence.ts";
import type { Route } from "../../../graph/types.ts";
import { pointAt, type PreparedSnapshot } from "../../prepare/snapshot.ts";
import { checkpoint } from "../../progress.ts";
import type { Settings } from "../../settings.ts";
import { centreOutlines } from "../outlines.ts";
import { SLACK } from "../spacing.ts";
import type { Diagram } from "../types.ts";
import { breakCycles } from "./cycles.ts";
import { widenGaps } from "./gaps.ts";
import { splitLanes } from "./lanes.ts";
import { orderPieces } from "./order.ts";
import { planPieces } from "./pieces.ts";
import { placePieces } from "./place.ts";
import type { Plan } from "./plan.ts";
import { leanPorts, spreadPorts } from "./ports.ts";
import { findRanks } from "./ranks.ts";
import { routeEdges } from "./routes.ts";
import { Rows } from "./rows.ts";
import { Frame, takeStock } from "./stock.ts";

/** Up to this many passes of lanes through levels, each is placed by itself, which packs closer. More would take long. */
const MOST_BENDS = 4000;

const countPasses = ({ links }: Plan): number =>
  links.reduce((sum, { lanes: [lane] }) => sum + (lane ? lane.bottom - lane.top + 1 : 0), 0);

/** Online there is one input, and `live` has the snapshot that is drawn already, if any. */
export function drawFlow(
  inputs: readonly PreparedSnapshot[],
  settings: Settings,
  live?: { before?: PreparedSnapshot },
): Diagram[] {
  const drawn = live?.before;
  // With no node in common there is nothing to go on from.
  const before = drawn && correspondence(drawn, inputs[0]).some((v) => v >= 0) ? drawn : undefined;
  const frame = new Frame(settings.flow!, settings.edgeLength);
  const stock = takeStock(inputs, settings, frame, live !== undefined, before);
  checkpoint(settings, "coarsen");
  const rows = new Rows(stock);
  rows.settle(findRanks(stock, breakCycles(stock), rows));

  const plan = planPieces(stock);
  // The boxes' widths are needed before there is an order, which then says where each port lies.
  spreadPorts(plan);
  let order = orderPieces(plan, settings.seed, (done) => checkpoint(settings, "refine", done));
  spreadPorts(plan);
  checkpoint(settings, "place");
  if (before || countPasses(plan) <= MOST_BENDS) order = splitLanes(plan, order);
  placePieces(plan, order);
  leanPorts(plan);
  if (!before && !inputs.some(({ pins }) => pins)) widenGaps(plan);
  const routes = plan.hasLanes ? routeEdges(plan, splitLanes(plan, order)) : [];
  return inputs.map((_, t) => toDiagram(plan, t, frame, routes[t]));
}

function toDiagram(plan: Plan, t: number, frame: Frame, routes?: (Route | null)[]): Diagram {
  const { input, copies } = plan.stock.sheets[t];
  const position = new Float64Array(2 * copies.length);
  const boxes = input.boxes?.slice();
  copies.forEach(({ index, y, rx }, v) => {
    const box = plan.boxOf[index];
    const drawn = frame.outward([box?.piece.x ?? 0, y]);
    const pin = pointAt(input.pins, v);
    const anchor = plan.stock.isOnline ? pointAt(input.anchors, v) : undefined;
    (["x", "y"] as const).forEach((axis, k) => {
      const stays = anchor && Math.abs(drawn[k] - anchor[axis]) < SLACK * frame.unit;
      position[2 * v + k] = pin?.[axis] ?? (stays ? anchor[axis] : drawn[k]);
    });
    if (boxes && box && box.rx > rx) boxes[2 * v + frame.swap] = 2 * box.rx * frame.unit;
  });
  centreOutlines(input, position);
  const outward = (route: Route | null): Route | null => route && frame.outward(route);
  return { position, boxes, routes: routes?.map(outward) };
}
