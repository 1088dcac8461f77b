// What a file says of how its nodes and edges look. Elements that look alike share one style, and are painted together.
import { toNumber } from "../../../analysis/options.ts";
import { contrast, mixColors } from "../../../graph/colors.ts";
import { isDirected } from "../../../graph/diff.ts";
import { getOwn } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import type { Scene } from "../scene.ts";
import { colorReader, type Theme } from "./theme.ts";
import { measureWeights, type Weights } from "./weights.ts";

/** The lengths of a dash and of a gap, for a line of width 1. */
export type Dash = [number, number];

interface Style {
  /** Its number among the styles of a figure. */
  index: number;
  hidden?: boolean;
  /** Of a line, as a multiple of the usual. */
  width: number;
  dash?: Dash;
  /** The colours of its line and of its label. */
  stroke?: string;
  text?: string;
}

export interface EdgeStyle extends Style {
  /** A bit for an arrowhead at the second end, and one for the first. */
  arrows: number;
}

export interface NodeStyle extends Style {
  /** Its box has round ends. */
  round?: boolean;
}

export const NEGATIVE_DASH: Dash = [6, 2.5];
const DASHES: Record<string, Dash> = { dashed: [4, 2.5], dotted: [1, 2] };
const WIDEST = 20;
/** The least contrast of a line on a light page, where pale is meant, and on a dark one, which the file did not foresee. */
const [PALEST, DARKEST] = [1.05, 2.5];
const NONE: Attributes = {};

export class Styles {
  readonly weights: Weights;
  /** Whether any edge has a colour or dashes of its own, which the marks of a difference must not replace. */
  readonly painted: boolean;
  readonly hasEdgeLabels: boolean;
  private readonly scene: Scene;
  private readonly theme: Theme;
  private readonly read = colorReader();
  private readonly edgeStyles = new Map<string | number, EdgeStyle>();
  private readonly nodeStyles = new Map<string, NodeStyle>();

  constructor(scene: Scene, theme: Theme, widthBy?: string | null, whole?: Styles) {
    const some = (test: (attributes: Attributes) => unknown): boolean =>
      scene.snapshots.some(({ data }) => data.edgeAttributes?.some(test));
    this.scene = scene;
    this.theme = theme;
    this.weights = whole?.weights ?? measureWeights(scene, widthBy);
    this.painted = this.weights.signed || some(({ color, style }) => this.read(color) ?? dashOf(style));
    this.hasEdgeLabels = some(({ label }) => label !== undefined);
  }

  edge(t: number, e: number): EdgeStyle {
    const { data } = this.scene.snapshots[t];
    const attributes = data.edgeAttributes?.[e] ?? NONE;
    const { color, style, penwidth, fontcolor } = attributes;
    const arrows = arrowsOf(attributes, isDirected(data, e));
    const weight = attributes === NONE ? NaN : toNumber(getOwn(attributes, this.weights.name));
    const width = Number.isNaN(weight) ? 1 : this.weights.width(weight);
    const negative = weight < 0;
    const plain = 8 * Math.round(100 * width) + 4 * Number(negative) + arrows;
    const own = color ?? style ?? penwidth ?? fontcolor;
    const key = own === undefined ? plain : keyOf(plain, color, style, penwidth, fontcolor);
    let found = this.edgeStyles.get(key);
    if (!found) {
      found = { ...this.line(attributes, color, width), index: this.edgeStyles.size, arrows };
      if (negative)
        [found.stroke, found.dash] = [found.stroke ?? this.theme.negative, found.dash ?? NEGATIVE_DASH];
      found.hidden ||= this.read(color)?.length === 9 && this.read(color)!.endsWith("00");
      this.edgeStyles.set(key, found);
    }
    return found;
  }

  node(t: number, i: number): NodeStyle {
    const { scene } = this;
    const attributes = scene.attributes(t, scene.snapshots[t].nodes[i]) ?? NONE;
    const { stroke, style, penwidth, fontcolor, shape } = attributes;
    const hidden = scene.isHidden(t, i);
    const own = stroke ?? style ?? penwidth ?? fontcolor ?? shape;
    const key = own === undefined && !hidden ? "" : keyOf(hidden, stroke, style, penwidth, fontcolor, shape);
    let found = this.nodeStyles.get(key);
    if (!found) {
      const round = typeof shape === "string" && /ellipse|oval|circle|egg|point/i.test(shape);
      found = { ...this.line(attributes, stroke, 1), index: this.nodeStyles.size, hidden, round };
      this.nodeStyles.set(key, found);
    }
    return found;
  }

  private line(
    { style, penwidth, fontcolor }: Attributes,
    color: unknown,
    usual: number,
  ): Omit<Style, "index"> {
    const given = toNumber(penwidth);
    const stroke = this.read(color);
    return {
      hidden: hasWord(style, "invis"),
      width: given >= 0 ? Math.min(given, WIDEST) : hasWord(style, "bold") ? 2 * usual : usual,
      dash: dashOf(style),
      stroke: stroke && visibleOn(stroke, this.theme),
      text: this.read(fontcolor),
    };
  }
}

/** A file's colour, moved toward that of text if it would vanish in the background, as black does in the dark. */
function visibleOn(color: string, { background, text }: Theme): string {
  const least = contrast(background, "white") < 2 ? PALEST : DARKEST;
  return contrast(color, background) < least && color.length === 7 ? mixColors(color, text, 0.5) : color;
}

const keyOf = (...values: unknown[]): string =>
  values.map((value) => (typeof value === "object" ? "" : value)).join("\0");

function hasWord(style: unknown, word: string): boolean {
  return typeof style === "string" && style.includes(word);
}

function dashOf(style: unknown): Dash | undefined {
  return hasWord(style, "dashed") ? DASHES.dashed : hasWord(style, "dotted") ? DASHES.dotted : undefined;
}

function arrowsOf({ dir, arrowhead, arrowtail }: Attributes, directed: boolean): number {
  const arrows = dir === "back" ? 2 : dir === "both" ? 3 : Number(directed);
  return arrows & (Number(arrowhead !== "none") + 2 * Number(arrowtail !== "none"));
}
