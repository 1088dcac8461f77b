// What the panels and the card are built from.
import type { Scene } from "../../scene/scene.ts";
import { grouped } from "../../../graph/words.ts";
import { plainText } from "../../text.ts";
import { nameOf } from "../describe.ts";
import { html } from "../dom.ts";
import type { Shown, ShownGroups } from "../shown/shown.ts";
import type { PlayerSettings } from "../types.ts";

export interface PanelHost {
  shown(): Shown;
  settings(): PlayerSettings;
  configure(settings: PlayerSettings): void;
  /** The snapshot on show. */
  snapshot(): number;
  selected(): string | null;
  select(id: string | null): void;
  /** Follows a node, and moves the focus to its card. */
  visit(id: string): void;
  goTo(snapshot: number): void;
}

export interface Panel {
  readonly element: HTMLElement;
  /** Called before it is first updated, each time that it is opened. */
  open?(): void;
  /** Called when it opens, and whenever the snapshot or what is shown changes. */
  update(): void;
}

/** A button that looks like a link, or else as its class says. `key` tells it from the others in `refill`. */
export function action(
  key: string,
  run: () => void,
  content: (Node | string)[],
  look = "link",
): HTMLButtonElement {
  const element = html("button", { type: "button", class: `simmatch-${look}`, "data-key": key }, ...content);
  element.addEventListener("click", run);
  return element;
}

export function nodeLink(host: PanelHost, scene: Scene, t: number, track: number): HTMLButtonElement {
  const id = scene.ids[track];
  return action(`node ${id}`, () => host.visit(id), [nameOf(scene, t, track)]);
}

/** A link to snapshot t. `within` tells it from other links to the same. */
export function timeLink(host: PanelHost, t: number, within = ""): HTMLButtonElement {
  const label = plainText(host.shown().whole.scene.snapshots[t].data.label);
  const link = action(`time ${t} ${within}`, () => host.goTo(t), [label]);
  if (t === host.snapshot()) link.ariaCurrent = "time";
  return link;
}

/** A group's colour, and what it is called in snapshot t. */
export function groupName(
  host: PanelHost,
  { history, colors }: ShownGroups,
  t: number,
  g: number,
): HTMLElement {
  const color = colors.get(g) ?? host.shown().whole.theme.other;
  return html("span", { class: "simmatch-group-name" }, dot(color), plainText(history.title(t, g)));
}

export function dot(color: string): HTMLElement {
  const element = html("i", { class: "simmatch-dot" });
  element.style.background = color;
  return element;
}

/** Replaces the content of an element. The focus stays on what has the same key, or else as near as it can. */
export function refill(element: HTMLElement, ...content: (Node | string)[]): void {
  const focused = element.querySelector<HTMLElement>(":focus");
  element.replaceChildren(...content);
  if (!focused) return;
  const same = [...element.querySelectorAll<HTMLElement>("[data-key]")].find(
    ({ dataset }) => dataset.key === focused.dataset.key,
  );
  const nearest =
    element.closest<HTMLElement>("[tabindex]") ?? element.parentElement?.querySelector("[tabindex]");
  (same ?? nearest)?.focus({ preventScroll: true });
}

/** A step of "Show more" adds at most this many, so that a list of 50,000 does not freeze the page. */
const MOST_AT_ONCE = 500;

/** A list that starts with `first` items and a button for more. `look` is "rows", or "words" for a running line. */
export function list<T>(
  items: readonly T[],
  first: number,
  look: string,
  render: (item: T) => (Node | string)[],
): HTMLElement {
  const element = html("ul", { class: `simmatch-${look}` });
  const extend = (from: number, count: number): void => {
    // A button for one or two more would take as much room as they do.
    const end = items.length - from <= count + 2 ? items.length : from + count;
    element.append(...items.slice(from, end).map((item) => html("li", {}, ...render(item))));
    const left = items.length - end;
    if (left === 0) return;
    const showMore = (): void => {
      more.remove();
      extend(end, MOST_AT_ONCE);
      element.children[end].querySelector("button")?.focus();
    };
    const text =
      left > MOST_AT_ONCE + 2 ? `Show ${MOST_AT_ONCE} more of ${grouped(left)}` : `Show ${left} more`;
    const more = element.appendChild(html("li", {}, action("more", showMore, [text], "more")));
  };
  extend(0, first);
  return element;
}

export function section(title: string, note: string, ...content: (Node | string)[]): HTMLElement {
  const heading = html("h3", {}, title, " ", html("small", {}, note));
  return html("section", { role: "group", "aria-label": title }, heading, ...content);
}

export function hint(text: string): HTMLElement {
  return html("p", { class: "simmatch-hint" }, text);
}
