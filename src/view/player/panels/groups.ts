// The groups of the snapshot on show, the members of one of them, and what became of them over time.
import type { GroupEvent } from "../../../analysis/history.ts";
import { degree } from "../../../graph/graph.ts";
import { grouped } from "../../../graph/words.ts";
import { attributeNames } from "../../scene/look/appearance.ts";
import { plainText } from "../../text.ts";
import { html, part } from "../dom.ts";
import type { ShownGroups } from "../shown/shown.ts";
import type { PlayerSettings } from "../types.ts";
import { action, dot, hint, list, nodeLink, refill, section, type Panel, type PanelHost } from "./parts.ts";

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
        ? [present(host, groups), ...story(host, groups)]
        : [hint("A group is a set of nodes with many edges among them.")]),
    );
  };
  return { element, update, open: () => host.shown().groups ?? setMode(MODES.Coloured) };
}

function title(host: PanelHost, { history, colors }: ShownGroups, t: number, g: number): HTMLElement {
  const color = colors.get(g) ?? host.shown().whole.theme.other;
  return html("span", { class: "simmatch-group-name" }, dot(color), plainText(history.title(t, g)));
}

function present(host: PanelHost, groups: ShownGroups): HTMLElement {
  const { history, chosen, rooms } = groups;
  const t = host.snapshot();
  const { scene } = host.shown().whole;
  const { nodes, graph } = scene.snapshots[t];
  const here = [...history.sizes[t]].sort(([g, a], [h, b]) => b - a || g - h);
  const row = ([g, size]: [number, number]): Node[] => {
    const toggle = (): void => host.configure({ group: g === chosen ? undefined : history.names[g] });
    const head = action(
      `group ${g}`,
      toggle,
      [title(host, groups, t, g), " ", html("small", {}, grouped(size))],
      "group",
    );
    head.ariaExpanded = String(g === chosen);
    if (g !== chosen) return [head];
    const members = [...nodes.keys()]
      .filter((u) => history.membership[t][u] === g)
      .sort((u, v) => degree(graph, v) - degree(graph, u));
    return [head, list(members, FIRST_MEMBERS, "words", (u) => [nodeLink(host, scene, t, nodes[u])])];
  };
  const reach = Math.max(FIRST_GROUPS, here.findIndex(([g]) => g === chosen) + 1);
  let tip = rooms ? "Choose one to open it. Of many edges, only the heaviest are drawn." : "";
  if (!rooms && nodes.length > CROWD) tip = "In so large a graph, they are clearer when closed.";
  return section(
    "Groups now",
    grouped(here.length),
    tip && chosen < 0 ? hint(tip) : "",
    list(here, reach, "lines", row),
  );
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
      title(host, groups, event.t, event.group),
      html("small", {}, ` ${VERBS[event.kind]} `),
      "other" in event ? title(host, groups, event.t, event.other) : "",
    );
  const row = ([t, events]: [number, GroupEvent[]]): Node[] => {
    const link = action(`time ${t}`, () => host.goTo(t), [plainText(snapshots[t].data.label)]);
    if (t === host.snapshot()) link.ariaCurrent = "time";
    return [link, ...events.map(line)];
  };
  const content =
    times.size > 0 ? list([...times], FIRST_TIMES, "story", row) : hint("No births, merges, splits or ends.");
  return [section("Over time", chosen < 0 ? "" : "of the chosen group", content)];
}
