// The player's legend: the look of each status with its counts, and the colours of an attribute.
import type { Status } from "../../../graph/diff.ts";
import type { Layer } from "../../scene/drawing.ts";
import type { Figure } from "../../scene/figure.ts";
import { edgeKey, hasDependants, swatch, SWATCH_WIDTH, tally } from "../../scene/sheets/legend.ts";
import { drawingTag } from "../../paint/svg.ts";
import type { Mark } from "../../options.ts";
import { plainText } from "../../text.ts";
import { html, part, svg } from "../dom.ts";
import { dot } from "../panels/parts.ts";

export class Legend {
  readonly element = part("legend");
  private readonly setMarks: (marks: Mark[]) => void;
  private readonly items = new Map<Status, { item: HTMLElement; symbol: HTMLElement; counts: HTMLElement }>();
  private figure!: Figure;

  constructor(setMarks: (marks: Mark[]) => void) {
    this.setMarks = setMarks;
    for (const status of ["kept", "added", "removed", "changed"] as const) {
      const [symbol, counts] = [html("span"), html("small")];
      const item = status === "kept" ? html("span") : this.toggle(status);
      item.className = `simmatch-${status}`;
      item.append(symbol, html("b", {}, status), " ", counts);
      this.items.set(status, { item, symbol, counts });
      this.element.append(item);
    }
  }

  private toggle(mark: Mark): HTMLElement {
    const item = html("button", { type: "button", title: `Keep what was ${mark} marked on each snapshot` });
    item.addEventListener("click", () => {
      const { marks } = this.figure;
      this.setMarks(marks.includes(mark) ? marks.filter((other) => other !== mark) : [...marks, mark]);
    });
    return item;
  }

  setFigure(figure: Figure): void {
    const { scene, theme, marks } = figure;
    this.figure = figure;
    for (const [status, { item, symbol }] of this.items) {
      symbol.replaceChildren(sample(swatch(status, theme, 0, 8, figure)));
      if (status !== "kept") item.setAttribute("aria-pressed", String(marks.includes(status)));
    }
    this.items.get("changed")!.item.hidden = scene.snapshots.every((_, t) => {
      const { nodes, edges } = scene.diff(t);
      return nodes.counts.changed + edges.counts.changed === 0;
    });
  }

  setStep(step: number): void {
    for (const [status, { counts }] of this.items) {
      const [nodes, edges] = tally(this.figure.scene.diff(step), status).split(", ");
      counts.replaceChildren(html("span", {}, nodes), html("i", {}, ", "), html("span", {}, edges));
    }
  }
}

/** The colours of an attribute, and the look of edges. Those of groups are told by their own diagram. */
export function lookKey(figure: Figure, colorBy?: string): Node[] {
  const colors =
    colorBy === undefined
      ? []
      : figure.coloring.key.map(({ text, color }) => html("span", {}, dot(color), text));
  const edges = edgeKey(figure).map(({ text, layers }) =>
    layers.length > 0 ? html("span", {}, sample(layers), text) : html("b", {}, text.replace(/:$/, "")),
  );
  if (figure.marks.includes("added") && hasDependants(figure))
    edges.push(
      html("span", {}, sample(swatch("dependant", figure.theme, 0, 8, figure)), "points to an added node"),
    );
  return [...(colors.length > 0 ? [html("b", {}, plainText(colorBy))] : []), ...colors, ...edges];
}

function sample(layers: Layer[]): SVGSVGElement {
  return svg({ width: SWATCH_WIDTH, height: 16 }, [drawingTag({ name: "swatch", layers, texts: [] })]);
}
