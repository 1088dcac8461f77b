// What is to be drawn, in pixels. SVG text, svg.js and the canvas all paint this, so they look the same.

export interface Paint {
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: [number, number];
  opacity: number;
}

/**
 * Shapes of one kind and paint. For each, `values` has x1, y1, x2, y2 of a line; x, y and the radius of a
 * circle or square; the three corners of a triangle; the four points of a cubic Bézier curve; or x, y, half the
 * width, half the height and the radius of the corners of a box. A curve that starts where the last ended goes on
 * from it. Curves that are filled are closed, and those that run the other way round are holes.
 */
export interface Layer extends Paint {
  /** The class in SVG, such as "nodes added". */
  name: string;
  shape: "lines" | "circles" | "squares" | "triangles" | "curves" | "boxes";
  values: number[];
  /** The id of each circle's or box's node. */
  ids?: string[];
}

export interface Text {
  text: string;
  /** On the baseline. */
  x: number;
  y: number;
  size: number;
  color: string;
  anchor?: "start" | "middle" | "end";
  bold?: boolean;
  /** Other families than the picture's. */
  font?: string;
  opacity?: number;
  /** The colour of an outline that lifts it off what lies beneath. */
  halo?: string;
  /** The shapes that tie it to what it names. They fade with it. */
  pointer?: Layer[];
}

/** The shapes of all texts' pointers, to be painted before the texts. */
export function pointerLayers(texts: Text[]): Layer[] {
  return texts.flatMap(({ pointer = [], opacity = 1 }) =>
    pointer.map((layer) => ({ ...layer, opacity: opacity * layer.opacity })),
  );
}

export interface Drawing {
  /** The class in SVG. */
  name: string;
  layers: Layer[];
  texts: Text[];
}

/** A whole picture. */
export interface Sheet {
  width: number;
  height: number;
  background: string;
  /** For those who cannot see it. */
  title: string;
  /** They can be made one by one, so that hundreds of large panels are never in memory together. */
  parts: Iterable<Drawing>;
}

/** How many values each shape takes. */
export const STRIDES: Record<Layer["shape"], number> = {
  lines: 4,
  circles: 3,
  squares: 3,
  triangles: 6,
  curves: 8,
  boxes: 5,
};

export function countShapes(layers: Layer[]): number {
  return layers.reduce((sum, { shape, values }) => sum + values.length / STRIDES[shape], 0);
}

/** Above this many nodes, pictures leave out the nodes' ids. */
export const MOST_NAMED = 5000;

/** Whether the curve at `values[i]` goes on from the one before. */
export function goesOn(values: number[], i: number): boolean {
  return values[i] === values[i - 2] && values[i + 1] === values[i - 1];
}

export const HALO_WIDTH = 3;

/**
 * A path is painted as one shape, however often it crosses itself. Short paths let translucent lines add up
 * where they are dense, and are quicker to paint than one long path.
 */
export const SHAPES_PER_PATH = 64;
