// What changed since the snapshot before, or any other: each node and edge, and who gained and lost most.
import { shifts, type Shift } from "../../../analysis/ranks.ts";
import { diffSnapshots, type Diff } from "../../../graph/diff.ts";
import { degree } from "../../../graph/graph.ts";
import type { Attributes } from "../../../graph/types.ts";
import { MARKS, type Mark } from "../../options.ts";
import type { Scene } from "../../scene/scene.ts";
import { counted, grouped } from "../../../graph/words.ts";
import { plainText } from "../../text.ts";
import { attributeRows, edgeFacts, nameOf } from "../describe.ts";
import { html, part } from "../dom.ts";
import { hint, list, nodeLink, refill, section, type Panel, type PanelHost } from "./parts.ts";
import { saving } from "./saving.ts";

const [FIRST_SHIFTS, FIRST_NODES, FIRST_EDGES] = [5, 12, 12];

const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

function changeText(before?: Attributes, now?: Attributes): string {
  return attributeRows(before, now, true)
    .map((row) => row.join(": "))
    .join("; ");
}

const changedValues = (before?: Attributes, now?: Attributes): HTMLElement =>
  html("small", {}, changeText(before, now));

export class ChangesPanel implements Panel {
  readonly element = part("changes");
  private readonly host: PanelHost;
  private readonly since = html("select");
  private readonly body = html("div");
  /** The lists of edges that the user has unfolded. */
  private readonly unfolded = new Set<Mark>();
  private scene!: Scene;
  /** The snapshots that are compared, and their difference. */
  private pair = [0, 0];
  private diff!: Diff;

  constructor(host: PanelHost) {
    this.host = host;
    this.since.addEventListener("change", () => this.update());
    this.element.append(html("label", { class: "simmatch-field" }, "Since", this.since), this.body);
  }

  /** The first snapshot has no changes to list. */
  open(): void {
    this.host.goTo(Math.max(1, this.host.snapshot()));
  }

  update(): void {
    const { host, since } = this;
    const { scene } = host.shown().whole;
    if (scene !== this.scene) {
      // In a live player, the chosen snapshot stays chosen for as long as it is kept.
      const chosen = since.value;
      const labels = scene.snapshots.map(({ data }) => plainText(data.label));
      since.replaceChildren(...["the snapshot before", ...labels].map((label) => html("option", {}, label)));
      since.selectedIndex = labels.indexOf(chosen) + 1;
    }
    const to = host.snapshot();
    const from = since.selectedIndex > 0 ? since.selectedIndex - 1 : Math.max(0, to - 1);
    const [a, b] = [scene.snapshots[from], scene.snapshots[to]];
    this.scene = scene;
    this.pair = [from, to];
    this.diff = from === to - 1 ? scene.diff(to) : diffSnapshots(scene.ids, a, b);
    if (from === to) {
      const why = since.selectedIndex > 0 ? "This is that snapshot." : "This is the first snapshot.";
      return refill(this.body, hint(`${why} Step to another to see what changed.`));
    }
    const passes = this.filter();
    const moved = shifts(a, b, this.diff.nodes).filter(({ node }) => passes(node));
    const found = [
      ...MARKS.flatMap((mark) => this.differences(mark, passes)),
      ...this.shifts(
        "Gained most",
        moved.filter(({ gain }) => gain > 0),
      ),
      // That a node loses all its neighbours when it leaves is no news.
      ...this.shifts("Lost most", moved.filter(({ gain, after }) => gain < 0 && after).reverse()),
    ];
    refill(this.body, ...(found.length > 0 ? found : [hint("Nothing changed.")]));
  }

  private get labels(): string[] {
    return this.pair.map((t) => this.scene.snapshots[t].data.label);
  }

  /** Whether a track passes the filter in either snapshot. */
  private filter(): (track: number) => boolean {
    const { scene } = this.host.shown().part;
    if (scene === this.scene) return () => true;
    const ids = new Set(
      this.pair.flatMap((t) => Array.from(scene.snapshots[t].nodes, (track) => scene.ids[track])),
    );
    return (track) => ids.has(this.scene.ids[track]);
  }

  private shifts(title: string, all: Shift[]): HTMLElement[] {
    const row = ({ node, before, after, gain }: Shift): (Node | string)[] => [
      nodeLink(this.host, this.scene, this.pair[1], node),
      html(
        "small",
        {},
        ` ${before ? `rank ${grouped(before.rank)} →` : "new, rank"} ${grouped(after!.rank)} `,
      ),
      html(
        "b",
        { title: `Neighbours: ${before?.degree ?? 0} → ${after!.degree}` },
        `${gain > 0 ? "+" : "−"}${grouped(Math.abs(gain))}`,
      ),
    ];
    const rows = (): unknown[][] => [
      ["since", "snapshot", "id", "label", "degree_before", "degree", "gain", "rank_before", "rank"],
      ...all.map(({ node, before, after, gain }) => [
        ...this.labels,
        this.scene.ids[node],
        nameOf(this.scene, this.pair[1], node),
        ...[before?.degree, after!.degree, gain, before?.rank, after!.rank],
      ]),
    ];
    const element = section(title, "neighbours", list(all, FIRST_SHIFTS, "rows", row));
    return all.length > 0 ? [saving(this.host, title.toLowerCase(), rows, element)] : [];
  }

  private differences(mark: Mark, passes: (track: number) => boolean): HTMLElement[] {
    const { host, scene, diff, pair } = this;
    const t = pair[mark === "removed" ? 0 : 1];
    const { nodes, graph, pairs } = scene.snapshots[t];
    const side = mark === "removed" ? "before" : "after";
    const tracks = diff.nodes[side]
      .filter((i, node) => diff.nodes.status[node] === mark && passes(nodes[i]))
      .sort((u, v) => degree(graph, v) - degree(graph, u))
      .map((i) => nodes[i]);
    const isListed = (e: number): boolean => passes(nodes[pairs[2 * e]]) && passes(nodes[pairs[2 * e + 1]]);
    const edges = [...diff.edges.status.keys()].filter(
      (e) => diff.edges.status[e] === mark && isListed(diff.edges[side][e]),
    );
    if (tracks.length + edges.length === 0) return [];

    const node = (track: number): (Node | string)[] => [
      nodeLink(host, scene, t, track),
      ...(mark === "changed"
        ? [" ", changedValues(scene.attributes(pair[0], track), scene.attributes(t, track))]
        : []),
    ];
    const edge = (e: number): (Node | string)[] => {
      const { ends, joint, before, now } = edgeFacts(scene, diff, pair, e);
      const [source, target] = ends.map((track) => nodeLink(host, scene, t, track));
      return [source, joint, target, " ", changedValues(before, now)];
    };
    const fold = html(
      "details",
      {},
      html("summary", { "data-key": mark }, counted(edges.length, "edge")),
      list(edges, FIRST_EDGES, "lines", edge),
    );
    fold.open = this.unfolded.has(mark) || (tracks.length === 0 && edges.length <= FIRST_EDGES);
    fold.firstChild!.addEventListener("click", () => this.unfolded[fold.open ? "delete" : "add"](mark));
    const element = section(
      capitalised(mark),
      tracks.length > 0 ? counted(tracks.length, "node") : "",
      tracks.length === 0
        ? ""
        : mark === "changed"
          ? list(tracks, FIRST_EDGES, "lines", node)
          : list(tracks, FIRST_NODES, "words", node),
      edges.length > 0 ? fold : "",
    );
    element.className = `simmatch-${mark}`;
    const rows = (): unknown[][] => {
      const named = (track: number): string[] => [scene.ids[track], nameOf(scene, t, track)];
      const ofNode = (track: number): unknown[] => {
        const [before, now] = pair.map((side) => scene.attributes(side, track));
        return ["node", ...named(track), "", "", mark === "changed" ? changeText(before, now) : ""];
      };
      const ofEdge = (e: number): unknown[] => {
        const { ends, before, now } = edgeFacts(scene, diff, pair, e);
        return ["edge", ...ends.flatMap(named), changeText(before, now)];
      };
      return [
        ["since", "snapshot", "change", "kind", "id", "label", "target_id", "target_label", "values"],
        ...[...tracks.map(ofNode), ...edges.map(ofEdge)].map((cells) => [...this.labels, mark, ...cells]),
      ];
    };
    return [saving(host, mark, rows, element)];
  }
}
