// Continuous time, frame by frame.
import { expect, test } from "vitest";
import type { Layout } from "../../src/graph/types.ts";
import { sheetSvg } from "../../src/view/paint/svg.ts";
import { countShapes } from "../../src/view/scene/drawing.ts";
import { Scene } from "../../src/view/scene/scene.ts";
import { animationFrames } from "../../src/view/scene/sheets/animation.ts";
import { createFigure } from "../../src/view/scene/sheets/sheet.ts";
import { SteadyAxis } from "../../src/view/scene/time/axis.ts";
import { roundMoments } from "../../src/view/scene/time/moments.ts";
import { frameAt } from "../../src/view/scene/time/motion.ts";
import { Paths } from "../../src/view/scene/time/paths.ts";
import { layoutOf, snapshot } from "./layouts.ts";

const CAMERA = { x: 50, y: 50, scale: 1, rect: { left: 0, top: 0, width: 400, height: 400 } };

/** Windows of 10, in all of which a and b are tied. At 13 there is one message from c to d. */
function log(xs = [0, 10, 40, 50, 50, 50, 50, 50]): Layout {
  return layoutOf(
    ...xs.map((x, t) => {
      const times = { start: 10 * t, end: 10 * t + 10, edges: { c: { d: [13, 13] } } };
      const [nodes, edges] = t === 1 ? [", c 0 90, d 90 90", " c-d"] : ["", ""];
      return snapshot(String(10 * t), `a ${x} 0, b 200 0${nodes}`, `a-b${edges}`, { times });
    }),
  );
}

function player(layout: Layout, duration: number) {
  const figure = createFigure(new Scene(layout), { marks: [] });
  const axis = new SteadyAxis(figure.scene);
  return (moment: number) => {
    const layers = figure.layers(
      frameAt(figure, axis, axis.timeOf(moment), { duration, running: true }, CAMERA),
    );
    const ids = layers.flatMap(({ ids = [] }) => ids).sort();
    return { ids: ids.join(""), edges: countShapes(layers.filter(({ shape }) => shape === "lines")) };
  };
}

test("an edge and its ends come at their own time, and not with their window", () => {
  const at = player(log(), 2000);
  expect([0, 10, 12.99, 13.01, 30, 80].map(at)).toEqual(
    ["ab", "ab", "ab", "abcd", "ab", "ab"].map((ids) => ({ ids, edges: ids.length / 2 })),
  );
});

test.each([4000, 1000, 200])(
  "at %i ms a window, an instant is seen for over half a second, and once",
  (duration) => {
    const at = player(log(), duration);
    const edges = Array.from({ length: 60 }, (_, frame) => at(13.001 + (10 * 20 * frame) / duration).edges);
    expect(edges.join("")).toMatch(/^2{28,46}1+$/);
  },
);

test("a node passes through its places without a rest, a kink or a swing, and one that stays is still", () => {
  const scene = new Scene(log());
  const paths = new Paths(scene);
  const xs = Array.from({ length: 701 }, (_, i) => paths.at(scene.track("a"), i / 100).x);
  expect([0, 100, 200, 300].map((i) => xs[i])).toEqual([0, 10, 40, 50]);
  const speeds = xs.slice(1).map((x, i) => 100 * (x - xs[i]));
  expect(Math.min(...speeds.slice(20, 280))).toBeGreaterThan(4);
  expect(Math.max(...speeds.slice(1).map((speed, i) => Math.abs(speed - speeds[i])))).toBeLessThan(1);
  expect(new Set(xs.slice(300))).toEqual(new Set([50]));
});

test("the axis is to scale where windows are uneven, and is marked at round dates", () => {
  const at = (day: number) => {
    const moment = Date.UTC(2020, 0, day);
    return snapshot("", "a 0 0", "", { times: { start: moment, end: moment, dates: true } });
  };
  const axis = new SteadyAxis(new Scene(layoutOf(at(21), at(31), at(101))));
  expect([0, 1, 2].map((t) => 120 * axis.share(t))).toEqual([20, 30, 100].map((day) => expect.closeTo(day)));
  expect(axis.timeAt(axis.share(1.25))).toBeCloseTo(1.25);
  const texts = (days: number) => roundMoments(axis, days * 86_400_000).map(([, text]) => text);
  expect(texts(20)).toEqual(["2020-01", "2020-02", "2020-03", "2020-04"]);
  expect(texts(6).slice(0, 2)).toEqual(["2020-01-06", "2020-01-13"]);
});

test("marks are differences between snapshots, so asking for them plays in steps", () => {
  const delays = (options: object) =>
    new Set(animationFrames([{ layout: log() }], { marks: ["added"], ...options }).map(({ delay }) => delay));
  expect([delays({}).size, delays({ continuous: true }).size]).toEqual([3, 1]);
});

test("a GIF's frames follow one steady clock, and however few they are, one shows each event", () => {
  const frames = animationFrames([{ layout: log() }], { duration: 500, rate: 1 });
  expect(frames.map(({ delay }) => delay)).toEqual([1000, 1000, 1000, 1000, 1000]);
  const pictures = frames.map(({ sheet }) => sheetSvg(sheet));
  expect(pictures.map((svg) => />(\d+)<\/text>/.exec(svg)![1])).toEqual(["0", "20", "40", "60", "80"]);
  expect(pictures.slice(0, 2).map((svg) => svg.includes('data-id="c"'))).toEqual([false, true]);
});
