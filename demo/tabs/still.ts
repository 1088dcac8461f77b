// Shows a picture that is drawn for the size of its place and for the system's light or dark.
import type { Sheet } from "../../src/view/scene/drawing.ts";
import { drawingTag, sheetSvg } from "../../src/view/paint/svg.ts";
import { patch, svg } from "../../src/view/player/dom.ts";
import { FONT } from "../../src/view/text.ts";

export interface Room {
  width: number;
  height: number;
  theme: "light" | "dark";
}

export interface Still {
  paint(): void;
  toSvg(): string;
  destroy(): void;
}

export function showStill(host: HTMLElement, draw: (room: Room) => Sheet): Still {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const picture = host.appendChild(svg({ role: "img", "aria-hidden": undefined, "font-family": FONT }));
  const sheet = (): Sheet =>
    draw({
      width: Math.max(240, host.clientWidth),
      height: Math.max(240, host.clientHeight),
      theme: dark.matches ? "dark" : "light",
    });
  const paint = (): void => {
    const { width, height, title, parts } = sheet();
    picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
    picture.ariaLabel = title;
    patch(picture, Array.from(parts, drawingTag));
  };
  // Painting can change the size of the host, which must not happen while sizes are being reported.
  let request = 0;
  const observer = new ResizeObserver(() => (request = requestAnimationFrame(paint)));
  observer.observe(host);
  dark.addEventListener("change", paint);
  paint();
  return {
    paint,
    toSvg: () => sheetSvg(sheet()),
    destroy() {
      observer.disconnect();
      cancelAnimationFrame(request);
      dark.removeEventListener("change", paint);
      picture.remove();
    },
  };
}
