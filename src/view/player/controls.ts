// Puts the parts of a player together in the page.
import { SteadyAxis } from "../scene/time/axis.ts";
import { whenSeen } from "../scene/time/motion.ts";
import { plainText } from "../text.ts";
import { button, html, part } from "./dom.ts";
import { keyListener, ZOOM_STEP } from "./keys.ts";
import { createMenu } from "./menu.ts";
import { Notes } from "./notes.ts";
import { Card } from "./panels/card.ts";
import { Panels } from "./panels/panels.ts";
import type { PanelHost } from "./panels/parts.ts";
import { createSearch } from "./search.ts";
import type { Stage } from "./stage/stage.ts";
import type { Viewport } from "./stage/viewport.ts";
import { adoptStyles, applyTheme } from "./styles/index.ts";
import type { Clock } from "./timeline/clock.ts";
import { lookKey } from "./timeline/key.ts";
import { Timeline } from "./timeline/timeline.ts";
import type { Player, PlayerOptions } from "./types.ts";

export interface ControlsHost extends Omit<PanelHost, "visit" | "goTo"> {
  player: Player;
  /** One, or the two sides of a diff. */
  stages: Stage[];
  viewport: Viewport;
  clock: Clock;
  reducedMotion(): boolean;
  /** Fits the camera to the stage, and paints. */
  frame(): void;
}

export class Controls {
  readonly timeline?: Timeline;
  private readonly root: HTMLElement;
  private readonly host: ControlsHost;
  private readonly title = part("title");
  private readonly key = part("colors");
  private readonly sides: HTMLElement[];
  private readonly card: Card;
  private readonly panels?: Panels;
  private readonly notes?: Notes;
  private snapshot = -1;
  /** What had the focus before a link led to the card. */
  private returnTo?: HTMLElement;

  constructor(root: HTMLElement, host: ControlsHost, options: PlayerOptions, signal: AbortSignal) {
    const { player, stages, viewport, clock } = host;
    const { controls = true, timeline: holder } = options;
    this.root = root;
    this.host = host;
    const panelHost: PanelHost = {
      ...host,
      visit: (id) => this.visit(id),
      goTo(snapshot) {
        clock.pause();
        // In continuous time, any moment of its window will do.
        const isThere = host.shown().axis instanceof SteadyAxis && snapshot === host.snapshot();
        if (stages.length === 1 && !isThere) clock.seek(snapshot);
      },
    };
    this.card = new Card(panelHost, () => player.select(null), !controls);
    this.sides =
      stages.length > 1
        ? stages.map(({ pane }) => pane.appendChild(html("b", { class: "simmatch-side" })))
        : [];
    const view = part("view", ...stages.map(({ pane }) => pane));
    const main = part("main", part("drawing", view), this.card.element);
    root.append(main);
    root.classList.toggle("simmatch-paired", stages.length > 1);
    if (controls) {
      const panels = (this.panels = new Panels(panelHost));
      const zoom = part(
        "zoom",
        button("plus", "Zoom in", () => viewport.zoom(ZOOM_STEP)),
        button("minus", "Zoom out", () => viewport.zoom(1 / ZOOM_STEP)),
        button("fit", "Show everything", () => viewport.showEverything()),
      );
      const search = createSearch(
        () => host.shown().whole.scene,
        (id) => this.find(id),
      );
      this.notes = new Notes(panelHost, viewport);
      view.append(this.notes.element);
      main.append(panels.element);
      main.before(part("bar", this.title, panels.openers, search, zoom, createMenu(host, signal)));
      view.after(this.key);
      root.classList.add("simmatch-full");
    }
    if (controls || holder) {
      this.timeline = new Timeline(host);
      (holder ?? root).append(this.timeline.element);
    }

    const onKey = keyListener(player, viewport, this.timeline && stages.length === 1 ? clock : undefined);
    for (const element of this.tops()) {
      adoptStyles(element);
      element.addEventListener("keydown", onKey, { signal });
    }
    const observer = new ResizeObserver(() => {
      // The player may have been made outside the page, and only now be in a shadow root.
      this.tops().forEach(adoptStyles);
      this.timeline?.drawChart();
      host.frame();
    });
    for (const element of [stages[0].element, ...(this.timeline?.charts ?? [])]) observer.observe(element);
    signal.addEventListener("abort", () => {
      observer.disconnect();
      for (const element of this.tops()) element.remove();
    });
  }

  private tops(): HTMLElement[] {
    return this.timeline ? [this.root, this.timeline.element] : [this.root];
  }

  /** After a change of the layout or the settings. */
  update(scheme: string): void {
    const { drawn, whole } = this.host.shown();
    const { title = "", colorBy } = this.host.settings();
    for (const element of this.tops()) applyTheme(element, whole.theme, scheme);
    this.title.textContent = title;
    // The two sides of a wide drawing go one above the other.
    this.root.classList.toggle("simmatch-wide", whole.bounds.width > 2 * whole.bounds.height);
    const notes = whole.scene.notes.map((note) => html("p", {}, plainText(note)));
    this.key.replaceChildren(...lookKey(drawn, colorBy), ...notes);
    this.sides.forEach((side, t) => (side.textContent = plainText(whole.scene.snapshots[t].data.label)));
    this.snapshot = -1;
    this.timeline?.update();
    this.showTime();
  }

  showTime(): void {
    this.timeline?.showTime();
    if (this.snapshot === this.host.snapshot()) return;
    this.snapshot = this.host.snapshot();
    this.panels?.update();
    this.card.update();
  }

  /** After a change of the view or the snapshot. */
  showNotes(): void {
    this.notes?.update();
  }

  showSelection(): void {
    const hadFocus = this.card.element.matches(":focus-within");
    this.card.update();
    if (!hadFocus || this.host.selected() !== null) return;
    (this.returnTo?.isConnected ? this.returnTo : this.host.stages[0].element).focus({ preventScroll: true });
    this.returnTo = undefined;
  }

  private visit(id: string): void {
    if (!this.card.element.matches(":focus-within"))
      this.returnTo = this.root.querySelector<HTMLElement>(":focus") ?? undefined;
    this.host.player.select(id);
    this.card.element.focus({ preventScroll: true });
  }

  /** Follows a node, at a time when it is there. */
  private find(id: string): void {
    const { clock, shown, stages } = this.host;
    const { whole, axis } = shown();
    const time = whenSeen(whole, axis, whole.scene.track(id), clock.time);
    if (time !== clock.time && stages.length === 1) clock.seek(time);
    stages[0].element.focus({ preventScroll: true });
    this.visit(id);
  }
}
