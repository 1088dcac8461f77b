// The side of the player: buttons that open one panel at a time.
import { button, html, icon, part } from "../dom.ts";
import { ChangesPanel } from "./changes.ts";
import { createFilterPanel } from "./filter.ts";
import { createGroupsPanel } from "./groups.ts";
import { action, type Panel, type PanelHost } from "./parts.ts";

interface Entry {
  name: string;
  panel: Panel;
  opener: HTMLButtonElement;
}

export class Panels {
  readonly openers = part("openers");
  readonly element = html("div", { class: "simmatch-panel", role: "group", tabindex: "-1", hidden: "" });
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
      const opener = action(
        name,
        toggle,
        [icon(name.toLowerCase() as "groups"), html("span", {}, name)],
        "opener",
      );
      opener.ariaLabel = name;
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
    this.entries[1].opener.hidden = this.host.shown().whole.scene.snapshots.length < 2;
    this.open?.panel.update();
  }
}
