// The card of the node that is followed: its attributes, its degree over time, and its neighbours as links.
import { weightOf } from "../../../analysis/options.ts";
import { standings } from "../../../analysis/ranks.ts";
import { isDirected } from "../../../graph/diff.ts";
import { degree, findEdge } from "../../../graph/graph.ts";
import type { Scene } from "../../scene/scene.ts";
import { counted, grouped } from "../../../graph/words.ts";
import { describeNode, lastSeen, nameOf, valueText } from "../describe.ts";
import { button, html, part, svg } from "../dom.ts";
import { weightIn } from "../shown/shown.ts";
import { summariseNode } from "../stage/tooltip.ts";
import { pathThroughGroups } from "./moves.ts";
import { action, hint, list, nodeLink, refill, section, timeLink, type PanelHost } from "./parts.ts";
import { saving } from "./saving.ts";

const FIRST_NEIGHBOURS = 100;
/** In pixels: the height of the chart's tallest bar, and the most room that one takes. */
const [BARS, WIDEST_BAR] = [28, 20];

export class Card {
  readonly element = html("div", {
    class: "simmatch-card",
    role: "group",
    "aria-label": "Followed node",
    tabindex: "-1",
    hidden: "",
  });
  private readonly host: PanelHost;
  private readonly body = part("body");
  private readonly brief: boolean;
  private id: string | null = null;

  /** A `brief` card, for a player without controls, has no links. */
  constructor(host: PanelHost, onClose: () => void, brief: boolean) {
    this.host = host;
    this.brief = brief;
    this.element.append(button("close", "Stop following", onClose), this.body);
    if (brief) this.body.tabIndex = 0;
  }

  update(): void {
    const { host, element, body } = this;
    const id = host.selected();
    element.hidden = id === null;
    if (id !== this.id) body.scrollTop = 0;
    this.id = id;
    if (id === null) return;
    const { scene } = host.shown().whole;
    const [t, track] = [host.snapshot(), scene.track(id)];
    if (this.brief) return refill(body, ...summariseNode(host.shown(), t, track));
    const known = lastSeen(scene, t, track);
    const { part: passing } = host.shown();
    const isHidden = known === t && passing.scene.node(t, passing.scene.track(id)) < 0;
    refill(
      body,
      ...describeNode(scene, t, track, host.shown().groups),
      isHidden ? hint("The filter hides it.") : "",
      known === t
        ? ""
        : html(
            "p",
            { class: "simmatch-hint" },
            "Not in this snapshot. As it was in ",
            timeLink(host, known),
            ":",
          ),
      ...pathThroughGroups(host, known, track),
      degreeChart(scene, known, track),
      ...this.neighbours(scene, known, track),
      action("around", () => host.configure({ around: [id] }), ["Show only its neighbourhood"], "outlined"),
    );
  }

  /** In and out apart, the best connected first. */
  private neighbours(scene: Scene, t: number, track: number): HTMLElement[] {
    const { nodes, graph, pairs, data } = scene.snapshots[t];
    const u = scene.node(t, track);
    /** Each neighbour, and the weight of the edges to it if they have one. */
    const sides = {
      Incoming: new Map<number, number>(),
      Outgoing: new Map<number, number>(),
      Neighbours: new Map<number, number>(),
    };
    for (let end = 0; end < pairs.length; end++) {
      if (pairs[end] !== u || pairs[end ^ 1] === u) continue;
      const side = !isDirected(data, end >> 1) ? sides.Neighbours : end & 1 ? sides.Incoming : sides.Outgoing;
      side.set(
        pairs[end ^ 1],
        (side.get(pairs[end ^ 1]) ?? 0) + weightOf(data, end >> 1, weightIn(this.host.settings()), NaN),
      );
    }
    const was = t > 0 ? scene.node(t - 1, track) : -1;
    const isNew = (v: number): boolean =>
      was >= 0 && findEdge(scene.snapshots[t - 1].graph, was, scene.node(t - 1, nodes[v])) < 0;
    const entry = ([v, weight]: [number, number]): (Node | string)[] => [
      isNew(v) ? html("span", { class: "simmatch-new", title: "A new neighbour" }, "+") : "",
      nodeLink(this.host, scene, t, nodes[v]),
      Number.isNaN(weight) ? "" : html("small", { title: "Weight" }, ` ${valueText(weight)}`),
    ];
    return Object.entries(sides)
      .filter(([, side]) => side.size > 0)
      .map(([title, side]) => {
        const sorted = [...side].sort(
          ([v, a], [w, b]) => b - a || degree(graph, w) - degree(graph, v) || v - w,
        );
        const rows = (): unknown[][] => [
          ["snapshot", "id", "label", "weight", "new"],
          ...sorted.map(([v, weight]) => [
            data.label,
            scene.ids[nodes[v]],
            nameOf(scene, t, nodes[v]),
            Number.isNaN(weight) ? "" : weight,
            isNew(v),
          ]),
        ];
        const content = list(sorted, FIRST_NEIGHBOURS, "words", entry);
        const subject = `${nameOf(scene, t, track)}-${title.toLowerCase()}`;
        return saving(this.host, subject, rows, section(title, grouped(side.size), content));
      });
  }
}

/** A bar for each snapshot that has the node, as tall as its degree. */
function degreeChart(scene: Scene, now: number, track: number): HTMLElement {
  const { graph } = scene.snapshots[now];
  const standing = standings(graph)(scene.node(now, track));
  const note = `${counted(standing.degree, "neighbour")}, rank ${grouped(standing.rank)} of ${grouped(graph.order)}`;
  const degrees = scene.snapshots.map((snapshot, t) =>
    scene.node(t, track) < 0 ? -1 : degree(snapshot.graph, scene.node(t, track)),
  );
  if (degrees.length < 2) return section("Degree", note);
  const most = degrees.reduce((a, b) => Math.max(a, b), 1);
  const bar = (t: number): string =>
    degrees[t] < 0 ? "" : `M${t + 0.1} ${BARS}v${-Math.max(1, (BARS * degrees[t]) / most)}h0.8V${BARS}z`;
  const chart = svg({ viewBox: `0 0 ${degrees.length} ${BARS}`, preserveAspectRatio: "none" }, [
    { name: "path", attributes: { d: degrees.map((_, t) => bar(t)).join("") } },
    { name: "path", attributes: { class: "simmatch-now", d: bar(now) } },
  ]);
  const label = `Degree over time: ${degrees.map((value) => (value < 0 ? "absent" : value)).join(", ")}`;
  const figure = html("div", { class: "simmatch-degrees", role: "img", "aria-label": label, title: label });
  chart.style.maxWidth = `${WIDEST_BAR * degrees.length}px`;
  figure.append(chart, html("small", {}, `peak ${grouped(most)}`));
  return section("Degree", note, figure);
}
