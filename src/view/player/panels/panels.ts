// The side of the player: buttons that open one panel at a time, and notes on the stage of what is left out.
import { counted, grouped } from "../../../graph/words.ts";
import { plainText } from "../../text.ts";
import { button, html, icon, part } from "../dom.ts";
import { ChangesPanel } from "./changes.ts";
import { createFilterPanel, NO_FILTER } from "./filter.ts";
import { createGroupsPanel } from "./groups.ts";
import { action, refill, type Panel, type PanelHost } from "./parts.ts";

interface Entry {
  name: string;
  panel: Panel;
  opener: HTMLButtonElement;
}

export class Panels {
  readonly openers = part("openers");
  readonly element = html("div", { class: "simmatch-panel", role: "group", tabindex: "-1", hidden: "" });
  readonly notes = part("notes");
  private readonly host: PanelHost;
  private readonly entries: Entry[];
  private readonly heading = html("h2");
  private readonly body = part("body");
  private open?: Entry;

  constructor(host: PanelHost) {
    this.host = host;
    const panels = {
      Groups: createGroupsPanel(host),
      Changes: new ChangesPanel(host),
      Filter: createFilterPanel(host),
    };
    this.entries = Object.entries(panels).map(([name, panel], i) => {
      const toggle = (): void =>
        this.show(this.open?.name === name && !this.isCovered ? undefined : this.entries[i]);
      const opener = action(name, toggle, [icon(name.toLowerCase() as "groups"), name], "opener");
      opener.ariaExpanded = "false";
      return { name, panel, opener };
    });
    this.openers.append(...this.entries.map(({ opener }) => opener));
    this.element.append(
      this.heading,
      button("close", "Close the panel", () => this.show()),
      this.body,
    );
    this.element.addEventListener("keydown", (event) => {
      if (event.key !== "Escape" || event.defaultPrevented) return;
      event.preventDefault();
      this.show();
    });
  }

  /** In a narrow player, the card takes the panel's place. */
  private get isCovered(): boolean {
    return this.element.offsetParent === null;
  }

  private show(entry?: Entry): void {
    const { host, element } = this;
    const last = this.open;
    this.open = entry;
    element.hidden = !entry;
    for (const { opener } of this.entries) opener.ariaExpanded = String(opener === entry?.opener);
    if (!entry) return last?.opener.focus();
    if (this.isCovered) host.select(null);
    element.ariaLabel = this.heading.textContent = entry.name;
    this.body.replaceChildren(entry.panel.element);
    // A list cannot be read while it changes.
    host.goTo(host.snapshot());
    entry.panel.open?.();
    entry.panel.update();
    element.focus({ preventScroll: true });
  }

  update(): void {
    const { host } = this;
    const { whole, part: passing, groups } = host.shown();
    this.entries[1].opener.hidden = whole.scene.snapshots.length < 2;
    this.open?.panel.update();
    const note = (text: string, undo: string, run: () => void): HTMLElement => {
      const chip = action(undo, run, [html("span", {}, text), icon("close")], "chip");
      chip.title = undo;
      chip.ariaLabel = `${text}. ${undo}`;
      return chip;
    };
    const [left, all] = [passing, whole].map(({ scene }) => scene.snapshots[host.snapshot()]);
    const counts = `${grouped(left.nodes.length)} of ${counted(all.nodes.length, "node")}, ${grouped(left.data.edges.length)} of ${counted(all.data.edges.length, "edge")}`;
    refill(
      this.notes,
      passing === whole ? "" : note(counts, "Clear the filter", () => host.configure(NO_FILTER)),
      passing === whole || groups?.rooms ? "" : action("zoom", host.enclose, ["Zoom\u00a0there"], "chip"),
      groups && groups.chosen >= 0
        ? note(
            plainText(groups.history.names[groups.chosen]),
            groups.rooms ? "Close the group" : "Show all groups",
            () => host.configure({ group: undefined }),
          )
        : "",
    );
  }
}
