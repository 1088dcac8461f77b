// Drawings as SVG elements, and those as text. There are only presentation attributes and no styles, which
// every editor reads and no content security policy refuses.
import {
  goesOn,
  HALO_WIDTH,
  pointerLayers,
  SHAPES_PER_PATH,
  STRIDES,
  type Drawing,
  type Layer,
  type Sheet,
  type Text,
} from "../scene/drawing.ts";
import { escapeMarkup, FONT, plainText } from "../text.ts";

export interface Tag {
  name: string;
  attributes: Record<string, string | number | undefined>;
  content?: Tag[] | string;
}

const round = (value: number): number => Math.round(value * 100) / 100;

/** By the number of hundredths: what follows the whole number. */
const FRACTIONS = Array.from({ length: 100 }, (_, hundredths) => String(hundredths / 100).slice(1));

/** The same as `String(round(value))`, and several times quicker, since it turns only a whole number into text. */
function decimal(value: number): string {
  const hundredths = Math.round(value * 100);
  if (!(hundredths >= 0 && hundredths < 2 ** 30)) return String(hundredths / 100);
  return ((hundredths / 100) | 0) + FRACTIONS[(hundredths | 0) % 100];
}

/** For each shape: its path, from the values at i. */
const PATHS: Record<Exclude<Layer["shape"], "boxes">, (v: number[], i: number) => string> = {
  lines: (v, i) => `M${decimal(v[i])} ${decimal(v[i + 1])} ${decimal(v[i + 2])} ${decimal(v[i + 3])}`,
  curves(v, i) {
    const [x, y, ...rest] = v.slice(i, i + 8).map(round);
    return `${goesOn(v, i) ? "" : `M${x} ${y}`}C${rest.join(" ")}`;
  },
  triangles(v, i) {
    const corners = v.slice(i, i + 6).map(round);
    return `M${corners.join(" ")}z`;
  },
  squares(v, i) {
    const side = round(2 * v[i + 2]);
    return `M${round(v[i] - v[i + 2])} ${round(v[i + 1] - v[i + 2])}h${side}v${side}h${-side}z`;
  },
  circles(v, i) {
    const r = round(v[i + 2]);
    const [arc, across] = [`${decimal(r)} ${decimal(r)} 0 0 0`, decimal(2 * r)];
    return `M${decimal(v[i] - r)} ${decimal(v[i + 1])}a${arc} ${across} 0 ${arc} -${across} 0`;
  },
};

function shapeTags({ shape, values, ids }: Layer): Tag[] {
  if (shape === "boxes") {
    return Array.from({ length: values.length / 5 }, (_, i) => {
      const [cx, cy, rx, ry, corner] = values.slice(5 * i, 5 * i + 5);
      const [x, y, width, height] = [cx - rx, cy - ry, 2 * rx, 2 * ry].map(round);
      return {
        name: "rect",
        attributes: { x, y, width, height, rx: round(corner), "data-id": ids && plainText(ids[i]) },
      };
    });
  }
  if (ids) {
    return ids.map((id, i) => {
      const [cx, cy, r] = values.slice(3 * i, 3 * i + 3).map(round);
      return { name: "circle", attributes: { cx, cy, r, "data-id": plainText(id) } };
    });
  }
  const stride = STRIDES[shape];
  const count = values.length / stride;
  const paths = shape === "curves" ? 1 : Math.ceil(count / SHAPES_PER_PATH);
  return Array.from({ length: paths }, (_, first) => {
    // Dealt out in turn, the edges of one node land in different paths.
    const parts: string[] = [];
    for (let i = first; i < count; i += paths) parts.push(PATHS[shape](values, i * stride));
    return { name: "path", attributes: { d: parts.join("") } };
  });
}

const unlessOpaque = (opacity = 1): number | undefined =>
  opacity < 1 ? Number(opacity.toFixed(3)) : undefined;

function layerTag(layer: Layer): Tag {
  const { name, fill, stroke, width = 1, dash, opacity } = layer;
  const attributes = {
    class: name,
    fill: fill ?? "none",
    "fill-opacity": fill && unlessOpaque(opacity),
    stroke,
    "stroke-opacity": stroke && unlessOpaque(opacity),
    "stroke-width": stroke && round(width),
    "stroke-dasharray": dash?.map(round).join(" "),
  };
  return { name: "g", attributes, content: shapeTags(layer) };
}

function textTag({ text, x, y, size, anchor, bold, font: family }: Text, paint: Tag["attributes"]): Tag {
  const font = {
    "font-family": family,
    "font-size": round(size),
    "font-weight": bold ? "bold" : undefined,
    "text-anchor": anchor,
  };
  return { name: "text", attributes: { x: round(x), y: round(y), ...font, ...paint }, content: text };
}

export function drawingTag({ name, layers, texts }: Drawing): Tag {
  // Halos are separate copies, since some editors do not know `paint-order`.
  const halos = texts
    .filter(({ halo }) => halo)
    .map((text) => textTag(text, { stroke: text.halo, "stroke-opacity": round(0.85 * (text.opacity ?? 1)) }));
  const letters = texts.map((text) =>
    textTag(text, { fill: text.color, "fill-opacity": unlessOpaque(text.opacity) }),
  );
  const outline = { fill: "none", "stroke-width": HALO_WIDTH, "stroke-linejoin": "round" };
  const lettering: Tag[] = [
    { name: "g", attributes: { class: "halos", "aria-hidden": "true", ...outline }, content: halos },
    { name: "g", attributes: { class: "labels" }, content: letters },
  ];
  const content = [
    ...[...layers, ...pointerLayers(texts)].map(layerTag),
    ...lettering.filter((group) => group.content?.length),
  ];
  return { name: "g", attributes: { class: name }, content };
}

function opening({ name, attributes }: Tag): string {
  let text = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) text += ` ${key}="${typeof value === "string" ? escapeMarkup(value) : value}"`;
  }
  return text;
}

export function serialize(tag: Tag): string {
  const { name, content } = tag;
  if (content === undefined) return `${opening(tag)}/>\n`;
  const inner = typeof content === "string" ? escapeMarkup(content) : `\n${content.map(serialize).join("")}`;
  return `${opening(tag)}>${inner}</${name}>\n`;
}

/** An SVG document, in pieces. `extra` has more attributes for its root. */
export function* sheetPieces(
  { width, height, background, title, parts }: Sheet,
  extra: Tag["attributes"] = {},
): Generator<string> {
  const xmlns = "http://www.w3.org/2000/svg";
  const viewBox = `0 0 ${width} ${height}`;
  const attributes = { xmlns, width, height, viewBox, role: "img", "font-family": FONT, ...extra };
  yield `${opening({ name: "svg", attributes })}>\n`;
  yield serialize({ name: "title", attributes: {}, content: title });
  yield serialize({ name: "rect", attributes: { width, height, fill: background } });
  for (const part of parts) yield serialize(drawingTag(part));
  yield "</svg>\n";
}

export function sheetSvg(sheet: Sheet): string {
  return [...sheetPieces(sheet)].join("");
}
