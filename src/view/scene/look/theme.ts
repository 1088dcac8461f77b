import type { Status } from "../../../graph/diff.ts";

export interface Theme extends Record<Status, string> {
  background: string;
  text: string;
  muted: string;
  rule: string;
  edge: string;
  /** A node in focus, and its trail. */
  accent: string;
  /** For the values of an attribute: the commonest ones, the rest, and numbers from least to greatest. */
  categories: string[];
  other: string;
  ramp: [number, number, number][];
}

// Added is a bluish green and removed a vermilion, which stay apart under red-green colour blindness.
// The categories leave those two hues out.
export const THEMES: Record<"light" | "dark", Theme> = {
  light: {
    background: "#ffffff",
    text: "#1b2330",
    muted: "#5f6b7c",
    rule: "#dde2e9",
    edge: "#5d6f8a",
    accent: "#1560e8",
    kept: "#34496b",
    added: "#008f6b",
    removed: "#d9480f",
    changed: "#a234c4",
    categories: [
      "#2f6fd0",
      "#eda012",
      "#d6479b",
      "#45b8de",
      "#7a52c7",
      "#8a5a3b",
      "#9bb027",
      "#f4a3b5",
      "#22304a",
    ],
    other: "#aab2bf",
    ramp: [
      [234, 170, 36],
      [200, 76, 134],
      [46, 38, 128],
    ],
  },
  dark: {
    background: "#12161d",
    text: "#e8ecf2",
    muted: "#98a3b3",
    rule: "#2b333f",
    edge: "#8a9bb5",
    accent: "#6cb0ff",
    kept: "#b9c8e0",
    added: "#35d0a0",
    removed: "#ff8552",
    changed: "#d98cf5",
    categories: [
      "#5b96f0",
      "#f5b43c",
      "#ea6fb8",
      "#7fdcf5",
      "#a384ea",
      "#b98763",
      "#bfd24a",
      "#fbc7d3",
      "#f2f4f8",
    ],
    other: "#5d6878",
    ramp: [
      [92, 88, 200],
      [224, 104, 156],
      [252, 222, 110],
    ],
  },
};

/** The colour at `share`, from 0 to 1, of the way along a ramp. */
export function along(ramp: Theme["ramp"], share: number): string {
  const place = share * (ramp.length - 1);
  const stop = Math.min(Math.floor(place), ramp.length - 2);
  const mixed = ramp[stop].map((low, c) => Math.round(low + (ramp[stop + 1][c] - low) * (place - stop)));
  return `rgb(${mixed.join()})`;
}

/** The named colours of CSS Color Level 4. */
const NAMES = `aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown
  burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan
  darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid
  darkred darksalmon darkseagreen darkslateblue darkslategray darkslategrey darkturquoise darkviolet
  deeppink deepskyblue dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro
  ghostwhite gold goldenrod gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki
  lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow
  lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen lightskyblue lightslategray
  lightslategrey lightsteelblue lightyellow lime limegreen linen magenta maroon mediumaquamarine
  mediumblue mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen mediumturquoise
  mediumvioletred midnightblue mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab
  orange orangered orchid palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru
  pink plum powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown
  seagreen seashell sienna silver skyblue slateblue slategray slategrey snow springgreen steelblue tan
  teal thistle tomato turquoise violet wheat white whitesmoke yellow yellowgreen`;

let names: Set<string> | undefined;

/** The value if it is a CSS colour. Nothing else, such as `url(...)`, may reach a picture. */
export function cssColor(value: unknown): string | undefined {
  if (typeof value !== "string") return undefined;
  const color = value.trim().toLowerCase();
  names ??= new Set(NAMES.split(/\s+/));
  const valid = /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|(rgb|hsl)a?\([\d.%, /]+\))$/.test(color);
  return valid || names.has(color) ? color : undefined;
}
