// Puts the parts of a player together in the page.
import type { Figure } from "../scene/figure.ts";
import type { Clock } from "./timeline/clock.ts";
import { button, part } from "./dom.ts";
import { colorKey } from "./timeline/key.ts";
import { keyListener, ZOOM_STEP } from "./keys.ts";
import { createMenu, type MenuHost } from "./menu.ts";
import { createSearch } from "./search.ts";
import type { Stage } from "./stage/stage.ts";
import { adoptStyles, applyTheme } from "./styles.ts";
import { Timeline } from "./timeline/timeline.ts";
import type { Player, PlayerOptions } from "./types.ts";

export interface ControlsHost extends MenuHost {
  player: Player;
  stage: Stage;
  clock: Clock;
  reducedMotion(): boolean;
  /** Follows a node, at a time when it is there. */
  find(id: string): void;
}

export class Controls {
  readonly timeline?: Timeline;
  private readonly root: HTMLElement;
  private readonly host: ControlsHost;
  private readonly title = part("title");
  private readonly colors = part("colors");

  constructor(root: HTMLElement, host: ControlsHost, options: PlayerOptions, signal: AbortSignal) {
    const { player, stage, clock, reducedMotion } = host;
    const { controls = true, timeline: holder } = options;
    this.root = root;
    this.host = host;
    const view = part("view", stage.element, stage.card.element);
    root.append(view);
    if (controls) {
      const zoom = part(
        "zoom",
        button("plus", "Zoom in", () => stage.zoom(ZOOM_STEP)),
        button("minus", "Zoom out", () => stage.zoom(1 / ZOOM_STEP)),
        button("fit", "Show everything", () => player.fit()),
      );
      view.append(zoom);
      view.before(part("bar", this.title, createSearch(host.scene, host.find), createMenu(host, signal)));
      view.after(this.colors);
    }
    if (controls || holder) {
      this.timeline = new Timeline({ clock, reducedMotion, setMarks: (marks) => host.configure({ marks }) });
      (holder ?? root).append(this.timeline.element);
    }

    const onKey = keyListener(player, stage, this.timeline && clock);
    for (const element of this.tops()) {
      adoptStyles(element);
      element.addEventListener("keydown", onKey, { signal });
    }
    const observer = new ResizeObserver(() => {
      // The player may have been made outside the page, and only now be in a shadow root.
      this.tops().forEach(adoptStyles);
      this.timeline?.drawChart();
      stage.resize();
    });
    for (const element of [stage.element, this.timeline?.track]) if (element) observer.observe(element);
    signal.addEventListener("abort", () => {
      observer.disconnect();
      for (const element of this.tops()) element.remove();
    });
  }

  private tops(): HTMLElement[] {
    return this.timeline ? [this.root, this.timeline.element] : [this.root];
  }

  setFigure(figure: Figure, scheme: string): void {
    const { title = "", colorBy } = this.host.settings();
    for (const element of this.tops()) applyTheme(element, figure.theme, scheme);
    this.title.textContent = title;
    this.colors.replaceChildren(...colorKey(figure, colorBy));
    this.timeline?.setFigure(figure);
  }
}
