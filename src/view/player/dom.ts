// Small helpers for building the controls. Users' text only ever becomes text nodes and attribute values.
import type { Tag } from "../paint/svg.ts";

export function html<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

/** A `div` of the class simmatch-NAME. */
export function part(name: string, ...children: (Node | string)[]): HTMLDivElement {
  return html("div", { class: `simmatch-${name}` }, ...children);
}

/** What each element was last patched to. */
const patched = new WeakMap<Element, Tag>();

/** Makes the children of an SVG element equal to `tags`, reusing those that are there. */
export function patch(parent: Element, tags: Tag[]): void {
  let child = parent.firstElementChild;
  for (const tag of tags) {
    if (child?.localName !== tag.name) {
      const fresh = document.createElementNS("http://www.w3.org/2000/svg", tag.name);
      if (child) child.replaceWith(fresh);
      else parent.append(fresh);
      child = fresh;
    }
    const old = patched.get(child);
    for (const key in old?.attributes) if (tag.attributes[key] === undefined) child.removeAttribute(key);
    for (const key in tag.attributes) {
      const value = tag.attributes[key];
      if (value !== undefined && value !== old?.attributes[key]) child.setAttribute(key, String(value));
    }
    if (typeof tag.content !== "string") patch(child, tag.content ?? []);
    else if (tag.content !== old?.content) child.textContent = tag.content;
    patched.set(child, tag);
    child = child.nextElementSibling;
  }
  while (child) {
    const next: Element | null = child.nextElementSibling;
    child.remove();
    child = next;
  }
}

export function svg(attributes: Tag["attributes"], content: Tag[] = []): SVGSVGElement {
  const holder = html("div");
  patch(holder, [{ name: "svg", attributes: { "aria-hidden": "true", ...attributes }, content }]);
  return holder.firstElementChild as SVGSVGElement;
}

/** Outlines on a grid of 20. */
const ICONS = {
  play: "M7 4.5v11l9-5.5z",
  pause: "M6 5h1.5v10H6zM12.5 5H14v10h-1.5z",
  back: "M12.5 5l-5 5 5 5",
  forward: "M7.5 5l5 5-5 5",
  unfold: "M5 12.5l5-5 5 5",
  plus: "M5 10h10M10 5v10",
  minus: "M5 10h10",
  fit: "M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4",
  menu: "M3 6.5h14M3 13.5h14M13 4v5M7 11v5",
  save: "M10 4v8M6.5 9l3.5 3.5L13.5 9M4.5 16h11",
  groups:
    "M3 7a3 3 0 1 0 6 0 3 3 0 1 0-6 0M12.5 7.5a2.2 2.2 0 1 0 4.4 0 2.2 2.2 0 1 0-4.4 0M7.5 14.5a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0",
  changes: "M10 3.5v8M6 7.5h8M6 15.5h8",
  filter: "M3.5 5.5h13M6 10h8M8.5 14.5h3",
  close: "M6 6l8 8M14 6l-8 8",
};

export function icon(name: keyof typeof ICONS): SVGSVGElement {
  return svg({ class: "simmatch-icon", viewBox: "0 0 20 20" }, [
    { name: "path", attributes: { d: ICONS[name] } },
  ]);
}

export function button(name: keyof typeof ICONS, label: string, action: () => void): HTMLButtonElement {
  const attributes = {
    type: "button",
    class: `simmatch-button simmatch-${name}`,
    "aria-label": label,
    title: label,
  };
  const element = html("button", attributes, icon(name));
  element.addEventListener("click", action);
  return element;
}
