// Elements are built and never parsed from markup, so users' text stays text.

type Properties = Record<string, string | number | boolean | undefined>;
export type Child = Node | string | false | undefined;

function fill<T extends Element>(element: T, attributes: Properties, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...children.filter((child) => child !== undefined && child !== false));
  return element;
}

export function svg(name: string, attributes: Properties = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);
}

/** Fills `host` with a picture made for its size in pixels, and again whenever that changes. */
export function drawToFit(host: HTMLElement, draw: (width: number, height: number) => Node): () => void {
  const observer = new ResizeObserver(() => {
    if (host.clientWidth > 0) host.replaceChildren(draw(host.clientWidth, host.clientHeight));
  });
  observer.observe(host);
  return () => observer.disconnect();
}
