// What the settings make of a layout: all of it, the part that passes the filters, and that with its groups closed.
import { isFiltering } from "../../../analysis/filter.ts";
import { traceGroups, type GroupHistory } from "../../../analysis/history.ts";
import { splitOptions } from "../../../analysis/options.ts";
import { mixColors } from "../../../graph/colors.ts";
import type { Layout } from "../../../graph/types.ts";
import { Figure, type Given } from "../../scene/figure.ts";
import type { Coloring, Sizing } from "../../scene/look/appearance.ts";
import { groupColoring, groupColors } from "../../scene/look/group-colors.ts";
import type { Grouping } from "../../scene/look/grouping.ts";
import type { Theme } from "../../scene/look/theme.ts";
import { Scene } from "../../scene/scene.ts";
import { SteadyAxis, stepAxis, type Axis } from "../../scene/time/axis.ts";
import type { PlayerSettings } from "../types.ts";
import { ClosedScene } from "./closed.ts";
import { FilteredScene } from "./filtered.ts";
import { checkGroupBy, COMMUNITY, groupsOf, keepColors, type EarlierGroups } from "./groups.ts";
import { placeRooms, type Room } from "./rooms.ts";

export interface ShownGroups {
  /** The setting `groupBy`, or what stands in for it. */
  attribute: string;
  history: GroupHistory;
  colors: Map<number, string>;
  /** The group that is singled out, or -1. */
  chosen: number;
  /** By snapshot, if the groups are closed. */
  rooms?: Room[][];
}

export interface Shown {
  whole: Figure;
  /** What passes the filters. */
  part: Figure;
  /** What is on the stage. */
  drawn: Figure;
  /** What the camera takes in. It is the same whatever is filtered or opened, so that nothing moves. */
  framed: Figure;
  groups?: ShownGroups;
  axis: Axis;
}

/** The radius of a closed group, as a share of its room's. The rest is left for edges and labels. */
const CLOSED_RADIUS = 0.5;

/** A function that computes anew only when its key has changed. */
function latest<T>(): (key: unknown, compute: () => T) => T {
  let kept: { key: string; value: T } | undefined;
  return (key, compute) => {
    if (kept?.key !== JSON.stringify(key)) kept = { key: JSON.stringify(key), value: compute() };
    return kept.value;
  };
}

export class Source {
  readonly scene: Scene;
  readonly layout: Layout;
  private readonly history = latest<GroupHistory>();
  private readonly colors = latest<Map<number, string>>();
  private readonly filtered = latest<Scene>();
  private readonly rooms = latest<Room[][]>();
  private readonly allClosed = latest<ClosedScene>();

  constructor(layout: Layout, labelBy?: string) {
    this.scene = new Scene(layout, labelBy);
    this.layout = layout;
  }

  /** A live player passes the groups that it showed before this layout, so that they go on. */
  show(theme: Theme, settings: PlayerSettings, earlier?: EarlierGroups): Shown {
    const { scene } = this;
    const [{ communities, continuous, ...filter }] = splitOptions({ ...settings, groupBy: undefined });
    const key = [filter, weightIn(settings)];
    checkGroupBy(scene, settings.groupBy);
    const groups = communities ? this.groups(theme, settings, earlier) : undefined;
    const axis = continuous ? new SteadyAxis(scene) : stepAxis(scene.snapshots.length);
    const grouping = groups ? groupingOf(groups, theme, settings) : null;
    const coloring = groups && grouping?.tinted ? singledOut(groups, theme, settings) : undefined;
    /** While a group is singled out, only its members are labelled. */
    const labelledIn =
      ({ ids }: Scene) =>
      (t: number, track: number): boolean =>
        !groups ||
        groups.chosen < 0 ||
        !coloring ||
        groups.history.membership[t][scene.node(t, scene.track(ids[track]))] === groups.chosen;
    const whole = new Figure(scene, theme, settings, { coloring, grouping, labelled: labelledIn(scene) });
    let part = whole;
    if (isFiltering(filter)) {
      const less = this.filtered(
        key,
        () => new FilteredScene(scene, this.layout, filter, weightIn(settings)),
      );
      part = new Figure(less, theme, settings, { whole, labelled: labelledIn(less), ...lookOf(whole, less) });
    }
    if (!groups || !settings.collapse) return { whole, part, drawn: part, framed: whole, groups, axis };

    const { history, colors, chosen } = groups;
    const rooms = this.rooms([key, groups.attribute], () => {
      const inWhole = nodesIn(scene, part.scene);
      return placeRooms(part.scene, (t, i) => history.membership[t][inWhole[t][i]]);
    });
    const close = (open: number): ClosedScene =>
      new ClosedScene(part.scene, rooms, { history, open, weight: weightIn(settings) });
    const framed = closedFigure(
      this.allClosed([key, groups.attribute], () => close(-1)),
      whole,
      colors,
      settings,
    );
    const drawn = chosen < 0 ? framed : closedFigure(close(chosen), whole, colors, settings);
    return { whole, part, drawn, framed, groups: { ...groups, rooms }, axis };
  }

  private groups(theme: Theme, settings: PlayerSettings, earlier?: EarlierGroups): ShownGroups {
    const { scene } = this;
    const attribute = settings.groupBy ?? scene.groupBy ?? COMMUNITY;
    const key = [attribute, weightIn(settings)];
    const history = this.history(key, () =>
      traceGroups(scene, groupsOf(scene, attribute, weightIn(settings), earlier)),
    );
    const colors = this.colors([key, theme], () => {
      const own = groupColors(history, theme);
      return earlier ? keepColors(own, history, earlier) : own;
    });
    return { attribute, history, colors, chosen: history.names.indexOf(settings.group!) };
  }
}

/** The edge attribute that is drawn as width is also the weight for groups and filters. */
export function weightIn({ widthBy }: PlayerSettings): string {
  return widthBy ?? "weight";
}

/** The name of a node's group in snapshot t, if it is there and has one. */
export function groupAt({ whole: { scene }, groups }: Shown, t: number, id: string): string | undefined {
  return groups?.history.names[groups.history.membership[t][scene.node(t, scene.track(id))]];
}

/** The room of the group that is open in snapshot t, if any. */
export function roomAt({ groups }: Shown, t: number): Room | undefined {
  return groups && groups.chosen >= 0
    ? groups.rooms?.[t].find(({ group }) => group === groups.chosen)
    : undefined;
}

/** While one of the groups is chosen, only it has a region. */
function groupingOf(groups: ShownGroups, theme: Theme, { colorBy }: PlayerSettings): Grouping {
  const { history, colors, chosen, attribute } = groups;
  return {
    history,
    colors: chosen < 0 ? colors : new Map([[chosen, colors.get(chosen) ?? theme.kept]]),
    group: (t, i) => history.membership[t][i],
    attribute,
    tinted: (colorBy ?? attribute) === attribute,
  };
}

/** While one of the groups is chosen and they are not closed, the others are pale. */
function singledOut(
  { history, colors, chosen }: ShownGroups,
  theme: Theme,
  { collapse }: PlayerSettings,
): Coloring {
  const all = groupColoring(history, colors, theme);
  if (chosen < 0) return all;
  const own = colors.get(chosen) ?? theme.kept;
  const pale = mixColors(theme.other, theme.background, 0.5);
  return {
    key: collapse ? all.key : [{ text: history.title(Infinity, chosen), color: own }],
    color: (t, i) => (history.membership[t][i] === chosen ? own : collapse ? all.color(t, i) : pale),
  };
}

/** By snapshot and node of `part`: the same node in `whole`, or -1. */
function nodesIn(whole: Scene, part: Scene): Int32Array[] {
  const tracks = part.ids.map((id) => whole.track(id));
  return part.snapshots.map(({ nodes }, t) => nodes.map((track) => whole.node(t, tracks[track])));
}

/** The colours, sizes and groups that the nodes of `part` have in the whole. */
function lookOf(
  { scene, coloring, sizing, grouping }: Figure,
  part: Scene,
): Required<Pick<Given, "coloring" | "sizing" | "grouping">> {
  const same = nodesIn(scene, part);
  return {
    grouping: grouping ? { ...grouping, group: (t, i) => grouping.group(t, same[t][i]) } : null,
    coloring: { key: coloring.key, color: (t, i) => coloring.color(t, same[t][i]) },
    sizing: (t, i, usual, scale) => sizing(t, same[t][i], usual, scale),
  };
}

function closedFigure(
  scene: ClosedScene,
  whole: Figure,
  colors: Map<number, string>,
  settings: PlayerSettings,
): Figure {
  // Edges between groups are wide, and at full strength would outweigh the groups.
  const { edge, background } = whole.theme;
  const theme = { ...whole.theme, edge: scene.isOpen ? edge : mixColors(edge, background, 0.4) };
  const { coloring, sizing } = lookOf(whole, scene);
  const color: Coloring["color"] = (t, i) => {
    const room = scene.rooms[t][i];
    return room ? (colors.get(room.group) ?? theme.other) : coloring.color(t, i);
  };
  const size: Sizing = (t, i, usual, scale) => {
    const room = scene.rooms[t][i];
    return room ? Math.max(1, CLOSED_RADIUS * room.radius * scale) : sizing(t, i, usual, scale);
  };
  // Nearly every closed group and edge changes at each step, so marks would say nothing.
  const options = { ...settings, marks: [], labels: true, widthBy: weightIn(settings) };
  return new Figure(scene, theme, options, { coloring: { key: coloring.key, color }, sizing: size });
}
