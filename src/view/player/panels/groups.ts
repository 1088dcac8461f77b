// The groups of the snapshot on show, the members of one of them, and what became of them over time.
import type { GroupEvent } from "../../../analysis/history.ts";
import { degree } from "../../../graph/graph.ts";
import { getOwn } from "../../../graph/records.ts";
import { grouped } from "../../../graph/words.ts";
import { attributeNames } from "../../scene/look/appearance.ts";
import { plainText } from "../../text.ts";
import { nameOf } from "../describe.ts";
import { html, part } from "../dom.ts";
import { CLUSTERS, COMMUNITY, hasClusters } from "../shown/groups.ts";
import type { ShownGroups } from "../shown/shown.ts";
import type { PlayerSettings } from "../types.ts";
import { Moves } from "./moves.ts";
import {
  action,
  groupName,
  hint,
  list,
  nodeLink,
  refill,
  section,
  timeLink,
  type Panel,
  type PanelHost,
} from "./parts.ts";
import { groupCells, groupColumns, saving } from "./saving.ts";

const [FIRST_GROUPS, FIRST_MEMBERS, FIRST_TIMES] = [10, 24, 30];

/** With more nodes, the colours of groups run together. */
const CROWD = 5000;

const MODES: Record<string, PlayerSettings> = {
  Off: { communities: false, collapse: false, group: undefined },
  Coloured: { communities: true, collapse: false },
  Closed: { communities: true, collapse: true },
};

const VERBS: Record<GroupEvent["kind"], string> = {
  birth: "forms",
  return: "returns",
  end: "ends",
  merge: "merges into",
  split: "splits from",
};

export function createGroupsPanel(host: PanelHost): Panel {
  const element = part("groups");
  const moves = new Moves(host);
  /** The colours that those of the groups replaced. */
  let replaced: string | undefined;
  const setMode = (settings: PlayerSettings): void => {
    const { colorBy } = host.settings();
    const canReturn = !settings.communities && attributeNames(host.shown().whole.scene).has(replaced!);
    replaced = colorBy ?? replaced;
    host.configure({
      ...settings,
      colorBy: settings.communities ? undefined : (colorBy ?? (canReturn ? replaced : undefined)),
    });
    if (!settings.communities) replaced = undefined;
  };
  const update = (): void => {
    const { groups } = host.shown();
    const mode = !groups ? "Off" : groups.rooms ? "Closed" : "Coloured";
    const modes = Object.entries(MODES).map(([name, settings]) => {
      const choice = action(name, () => setMode(settings), [name], "segment");
      choice.ariaPressed = String(name === mode);
      return choice;
    });
    refill(
      element,
      html(
        "div",
        { class: "simmatch-segments", role: "group", "aria-label": "How groups are shown" },
        ...modes,
      ),
      ...(groups
        ? [...sources(host, groups), present(host, groups), ...moves.section(groups), ...story(host, groups)]
        : [hint("A group is a set of nodes with many edges among them.")]),
    );
  };
  // The user's own clusters come before groups that would have to be found.
  const open = (): void => {
    const { groups, whole } = host.shown();
    if (groups) return;
    const isChosen =
      (host.settings().groupBy ?? whole.scene.groupBy) || attributeNames(whole.scene).has(COMMUNITY);
    setMode({ ...MODES.Coloured, ...(!isChosen && hasClusters(whole.scene) && { groupBy: CLUSTERS }) });
  };
  return { element, update, open };
}

/** Which groups to show, where a layout has several kinds. */
function sources(host: PanelHost, { attribute }: ShownGroups): HTMLElement[] {
  const { whole } = host.shown();
  const own = [whole.scene.groupBy ?? COMMUNITY, attribute, ...(hasClusters(whole.scene) ? [CLUSTERS] : [])];
  const all = [...new Set([...own, COMMUNITY])];
  if (all.length === 1) return [];
  const words: Record<string, string> = { [CLUSTERS]: "the file's clusters", [COMMUNITY]: "communities" };
  const options = all.map((name) => new Option(getOwn(words, name) ?? plainText(name)));
  const select = html("select", { "data-key": "source" }, ...options);
  select.selectedIndex = all.indexOf(attribute);
  select.addEventListener("change", () =>
    host.configure({ groupBy: all[select.selectedIndex], group: undefined }),
  );
  return [html("label", { class: "simmatch-field" }, "Group by", select)];
}

function present(host: PanelHost, groups: ShownGroups): HTMLElement {
  const { history, chosen, rooms } = groups;
  const t = host.snapshot();
  const { scene } = host.shown().whole;
  const { nodes, graph, data } = scene.snapshots[t];
  const here = [...history.sizes[t]].sort(([g, a], [h, b]) => b - a || g - h);
  const byDegree = (): number[] => [...nodes.keys()].sort((u, v) => degree(graph, v) - degree(graph, u));
  const row = ([g, size]: [number, number]): Node[] => {
    const toggle = (): void => host.configure({ group: g === chosen ? undefined : history.names[g] });
    const head = action(
      `group ${g}`,
      toggle,
      [groupName(host, groups, t, g), " ", html("small", {}, grouped(size))],
      "group",
    );
    head.ariaExpanded = String(g === chosen);
    if (g !== chosen) return [head];
    const members = byDegree().filter((u) => history.membership[t][u] === g);
    return [head, list(members, FIRST_MEMBERS, "words", (u) => [nodeLink(host, scene, t, nodes[u])])];
  };
  const reach = Math.max(FIRST_GROUPS, here.findIndex(([g]) => g === chosen) + 1);
  let tip = rooms ? "Choose one to open it. Of many edges, only the heaviest are drawn." : "";
  if (!rooms && nodes.length > CROWD) tip = "In so large a graph, they are clearer when closed.";
  const rows = (): unknown[][] => {
    const places = new Map(here.map(([g], place) => [g, place]));
    const groupOf = history.membership[t];
    const members = byDegree()
      .filter((u) => groupOf[u] >= 0)
      .sort((u, v) => places.get(groupOf[u])! - places.get(groupOf[v])!);
    return [
      ["snapshot", ...groupColumns(history, "group"), "id", "label", "degree"],
      ...members.map((u) => [
        data.label,
        ...groupCells(history, t, groupOf[u]),
        scene.ids[nodes[u]],
        nameOf(scene, t, nodes[u]),
        degree(graph, u),
      ]),
    ];
  };
  const content = [tip && chosen < 0 ? hint(tip) : "", list(here, reach, "lines", row)];
  return saving(host, `groups-${t + 1}`, rows, section("Groups now", grouped(here.length), ...content));
}

/** The events of the groups that have a colour, or of the chosen one, by snapshot. Merges and splits come first. */
function story(host: PanelHost, groups: ShownGroups): HTMLElement[] {
  const { history, colors, chosen } = groups;
  const { snapshots } = host.shown().whole.scene;
  if (snapshots.length < 2) return [];
  const times = new Map<number, GroupEvent[]>();
  for (const event of history.events) {
    const parties = "other" in event ? [event.group, event.other] : [event.group];
    const matters =
      chosen < 0
        ? colors.has(event.group)
        : event.group === chosen || (parties.includes(chosen) && colors.has(event.group));
    if (matters && !times.get(event.t)?.push(event)) times.set(event.t, [event]);
  }
  const line = (event: GroupEvent): Node =>
    html(
      "p",
      {},
      groupName(host, groups, event.t, event.group),
      html("small", {}, ` ${VERBS[event.kind]} `),
      "other" in event ? groupName(host, groups, event.t, event.other) : "",
    );
  const row = ([t, events]: [number, GroupEvent[]]): Node[] => [timeLink(host, t), ...events.map(line)];
  const note = chosen < 0 ? "" : "of the chosen group";
  if (times.size === 0) return [section("Over time", note, hint("No births, merges, splits or ends."))];
  const rows = (): unknown[][] => [
    ["snapshot", ...groupColumns(history, "group"), "event", ...groupColumns(history, "other")],
    ...[...times.values()]
      .flat()
      .map((event) => [
        snapshots[event.t].data.label,
        ...groupCells(history, event.t, event.group),
        VERBS[event.kind],
        ...("other" in event
          ? groupCells(history, event.t, event.other)
          : groupColumns(history, "").fill("")),
      ]),
  ];
  return [
    saving(host, "events", rows, section("Over time", note, list([...times], FIRST_TIMES, "story", row))),
  ];
}
