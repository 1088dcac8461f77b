import { hexColor, mixColors, parseColor } from "../../../graph/colors.ts";
import type { Status } from "../../../graph/diff.ts";

export interface Theme extends Record<Status, string> {
  background: string;
  text: string;
  muted: string;
  rule: string;
  edge: string;
  /** An edge of negative weight. */
  negative: string;
  /** The fill and the outline of a box. */
  box: string;
  boxEdge: string;
  /** A node in focus, and its trail. */
  accent: string;
  /** For the values of an attribute: the commonest ones, the rest, and numbers from least to greatest. */
  categories: string[];
  other: string;
  ramp: string[];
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
    negative: "#c2255c",
    box: "#f4f6fa",
    boxEdge: "#7d8ca3",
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
    ramp: ["#eaaa24", "#c84c86", "#2e2680"],
  },
  dark: {
    background: "#12161d",
    text: "#e8ecf2",
    muted: "#98a3b3",
    rule: "#2b333f",
    edge: "#8a9bb5",
    negative: "#ff6b9a",
    box: "#212936",
    boxEdge: "#6c7c95",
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
    ramp: ["#5c58c8", "#e0689c", "#fcde6e"],
  },
};

/** The colour at `share`, from 0 to 1, of the way along a ramp. */
export function along(ramp: Theme["ramp"], share: number): string {
  const place = share * (ramp.length - 1);
  const stop = Math.min(Math.floor(place), ramp.length - 2);
  return mixColors(ramp[stop], ramp[stop + 1], place - stop);
}

/** Returns a reader of the colours in a file. Nothing but hexadecimal, and no `url(...)`, reaches a picture. */
export function colorReader(): (value: unknown) => string | undefined {
  const known = new Map<unknown, string | undefined>();
  return (value) => {
    if (typeof value === "string" && !known.has(value)) {
      const channels = parseColor(value);
      known.set(value, channels && hexColor(channels));
    }
    return known.get(value);
  };
}
