// The two ways of putting a player in a page.
import { SVG, type Svg } from "@svgdotjs/svg.js";
import { InputError, quote } from "../../graph/errors.ts";
import type { Layout } from "../../graph/types.ts";
import { html } from "./dom.ts";
import { GraphPlayer } from "./player.ts";
import type { Player, PlayerOptions, PlayerSettings } from "./types.ts";

/** Adds a player that fills `container`, an element or a selector. */
export function createPlayer(
  container: Element | string,
  layout: Layout,
  options: PlayerOptions = {},
): Player {
  const parent = typeof container === "string" ? document.querySelector(container) : container;
  if (!(parent instanceof Element))
    throw new InputError(`there is no element ${quote(container)} for the player`);
  return new GraphPlayer(SVG(), layout, options, () =>
    parent.appendChild(html("div", { class: "simmatch" })),
  );
}

/** Adds a player that shows the two snapshots of a layout side by side. */
export function createPairedPlayer(parent: Element, layout: Layout, options: PlayerSettings): Player {
  const mount = (): HTMLElement => parent.appendChild(html("div", { class: "simmatch" }));
  return new GraphPlayer(SVG(), layout, { ...options, time: 1 }, mount, true);
}

/** The player takes the place and size of an svg.js drawing, draws in it, and puts it back when destroyed. */
export function playIn(draw: Svg, layout: Layout, options: PlayerOptions = {}): Player {
  const { node } = draw;
  if (!node.parentNode || node.ownerSVGElement) {
    throw new InputError("the player needs an outermost drawing that is in the page: call addTo() first");
  }
  return new GraphPlayer(draw, layout, options, (signal) => {
    const root = html("div", { class: "simmatch" });
    for (const side of ["width", "height"] as const) {
      const size = node.getAttribute(side) ?? "";
      root.style[side] = node.style[side] || (Number(size) > 0 ? `${size}px` : size);
    }
    // The player works in pixels.
    const viewBox = node.getAttribute("viewBox");
    node.removeAttribute("viewBox");
    node.before(root);
    signal.addEventListener("abort", () => {
      root.before(node);
      if (viewBox !== null) node.setAttribute("viewBox", viewBox);
    });
    return root;
  });
}
