// The regions of groups, as tints beneath the edges.
import { clamp, type Camera } from "../camera.ts";
import type { Layer } from "../drawing.ts";
import type { Frame } from "../frame.ts";
import { nodeRadius } from "../look/density.ts";
import type { Look } from "../look/look.ts";

/** The opacity of a region's fill where its nodes can be told apart, and where they are mere specks. */
const [NEAR, FAR] = [0.11, 0.22];
/** A region fades from where its margin is this many pixels wide, since its outline is then mostly out of view. */
const WIDE_MARGIN = 70;

/** From 0 to 1: how far nodes have shrunk to specks, so that the drawing must be read by its groups. */
export function remoteness({ density }: Look, { scale }: Camera): number {
  return clamp((1.6 - nodeRadius(density, scale)) / 0.9, 0, 1);
}

/** A closed line as a quadratic B-spline, whose pieces join the middles of its sides. */
function smooth(line: number[], { scale, x, y }: Camera, curves: number[]): void {
  const between = (i: number, j: number, share: number): void => {
    const [a, b] = [(i + line.length) % line.length, j % line.length];
    curves.push(
      (line[a] * (1 - share) + line[b] * share) * scale + x,
      (line[a + 1] * (1 - share) + line[b + 1] * share) * scale + y,
    );
  };
  for (let i = 0; i < line.length; i += 2) {
    between(i - 2, i, 1 / 2);
    between(i - 2, i, 5 / 6);
    between(i, i + 2, 1 / 6);
    between(i, i + 2, 1 / 2);
  }
}

export function regionLayers(look: Look, frame: Frame): Layer[] {
  const { regions, grouping, theme } = look;
  if (!regions || !grouping) return [];
  const { camera } = frame;
  const closeUp = clamp(WIDE_MARGIN / (regions.margin * camera.scale), 0.4, 1);
  const opacity = (NEAR + (FAR - NEAR) * remoteness(look, camera)) * closeUp;
  return regions.in(frame).flatMap(({ group, islands }) =>
    islands.map(({ outlines, strength }): Layer => {
      const values: number[] = [];
      for (const line of outlines) smooth(line, camera, values);
      const fill = grouping.tinted ? grouping.colors.get(group) : theme.edge;
      return { name: "region", shape: "curves", values, fill, opacity: strength * opacity };
    }),
  );
}
