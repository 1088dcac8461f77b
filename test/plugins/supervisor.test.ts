import { EventEmitter, once } from "node:events";
import { DirectedGraph } from "graphology";
import { expect, onTestFinished, test, vi } from "vitest";
import { InputError } from "../../src/entries/index.ts";
import layout from "../../src/entries/graphology.ts";
import Supervisor from "../../src/entries/worker.ts";
import { against, ARCS, distance, meshGraph, movement, positionsOf, unfolding } from "./graphs.ts";

function supervise(graph, params = {}) {
  const events = new EventEmitter();
  const supervisor = new Supervisor(graph, {
    onConverged: () => events.emit("converged"),
    onError: (error) => events.emit("error", error),
    ...params,
  });
  onTestFinished(() => void supervisor.kill());
  return { supervisor, converged: () => once(events, "converged") };
}

/** Lets every timer that is due now run. */
const timers = () => new Promise((resolve) => setTimeout(resolve, 5));

test("start, stop, kill and isRunning are graphology's", () => {
  const graph = meshGraph(3);
  const { supervisor } = supervise(graph);
  expect(supervisor.isRunning()).toBe(false);
  expect(supervisor.start().start().isRunning()).toBe(true);
  expect(supervisor.stop().isRunning()).toBe(false);
  expect(supervisor.start().kill().kill().isRunning()).toBe(false);
  expect(graph.eventNames()).toEqual([]);
  expect(() => supervisor.start()).toThrow(/killed/);
});

test("it draws the graph, and takes changes made in one go as one step", async () => {
  const graph = meshGraph(10);
  const { supervisor, converged } = supervise(graph);
  supervisor.start();
  await converged();
  const before = positionsOf(graph);
  expect(unfolding(10, before)).toBeGreaterThan(0.8);

  const written = vi.fn();
  graph.on("eachNodeAttributesUpdated", written);
  graph.addNode("new", { x: 5000, y: 5000 });
  graph.addEdge("new", "99");
  graph.dropNode("0");
  await converged();
  const after = positionsOf(graph);
  expect(written).toHaveBeenCalledTimes(1);
  expect(movement(before, after)).toBeLessThan(3);
  expect(distance(after.new, after[99])).toBeLessThan(75);

  graph.clear();
  graph.mergeEdge("a", "b");
  await converged();
  expect(distance(positionsOf(graph).a, positionsOf(graph).b)).toBeCloseTo(30, -1);
});

test("it goes on from what assign drew", async () => {
  const graph = meshGraph(8);
  layout.assign(graph);
  const before = positionsOf(graph);
  const { supervisor, converged } = supervise(graph);
  supervisor.start();
  await converged();
  expect(positionsOf(graph)).toEqual(before);
});

test("changes that come while the worker is busy are caught up with", async () => {
  const graph = meshGraph(6);
  const onProgress = () => {
    if (graph.hasNode("late")) return;
    graph.mergeEdge("late", "35");
    graph.dropNode("0");
    graph.mergeNodeAttributes("7", { x: 0.1, y: 0.2, fixed: true });
  };
  const { supervisor, converged } = supervise(graph, { settings: { onProgress } });
  supervisor.start();
  await converged();
  expect(graph.everyNode((_key, { x }) => Number.isFinite(x))).toBe(true);
  expect(positionsOf(graph)[7]).toEqual({ x: 0.1, y: 0.2 });
});

test("it follows weights and fixed nodes, and no other attributes", async () => {
  const graph = meshGraph(6);
  const { supervisor, converged } = supervise(graph);
  supervisor.start();
  await converged();
  const before = positionsOf(graph);
  const read = vi.spyOn(graph, "mapEdges");
  graph.setNodeAttribute("3", "highlighted", true);
  graph.setEdgeAttribute("14", "15", "color", "red");
  await timers();
  expect(read).not.toHaveBeenCalled();

  graph.setEdgeAttribute("14", "15", "weight", 30);
  await converged();
  expect(distance(positionsOf(graph)[14], positionsOf(graph)[15])).toBeLessThan(
    0.8 * distance(before[14], before[15]),
  );
  const pin = { x: 3 * before[0].x, y: 3 * before[0].y };
  graph.mergeNodeAttributes("0", { ...pin, fixed: true });
  await converged();
  expect(positionsOf(graph)[0]).toEqual(pin);
  expect(distance(positionsOf(graph)[1], pin)).toBeLessThan(0.9 * distance(before[1], pin));
});

test("once stopped it leaves the graph alone, even with a step under way, until it is started again", async () => {
  const graph = meshGraph(5);
  const events = new EventEmitter();
  const onProgress = ({ done }) => done === 1 && events.emit("done");
  const { supervisor, converged } = supervise(graph, { settings: { onProgress } });
  events.once("done", () => supervisor.stop());
  supervisor.start();
  await once(events, "done");
  await timers();
  graph.mergeEdge("new", "0");
  await timers();
  expect(graph.someNode((_key, { x }) => x !== undefined)).toBe(false);
  supervisor.start();
  await converged();
  expect(graph.everyNode((_key, { x }) => Number.isFinite(x))).toBe(true);
});

test("bad input stops it and keeps the drawing; once mended, it can start again", async () => {
  const graph = meshGraph(4);
  const { supervisor, converged } = supervise(graph, { getEdgeWeight: "weight" });
  supervisor.start();
  await converged();
  const before = positionsOf(graph);
  graph.setEdgeAttribute("0", "1", "weight", -1);
  await expect(converged()).rejects.toThrow(InputError);
  expect(supervisor.isRunning()).toBe(false);
  graph.removeEdgeAttribute("0", "1", "weight");
  supervisor.start();
  await converged();
  expect(positionsOf(graph)).toEqual(before);
});

test.each([
  [{ settings: { refiner: () => () => {} } }, /refiner of your own/],
  [{ settings: { signal: new AbortController().signal } }, /call kill/],
  [{ duration: -1 }, /duration must be/],
  [{ onConverged: 1 }, /onConverged must be/],
])("bad parameters are refused at once (%#)", (params: any, message) => {
  expect(() => new Supervisor(meshGraph(2), params)).toThrow(message);
});

test("it follows flow and boxes, and a node that grows", async () => {
  const graph = new DirectedGraph();
  for (const [source, target] of ARCS) graph.mergeEdge(source, target);
  const nodeBox = ({ width = 20 }) => ({ width, height: 20 });
  const { supervisor, converged } = supervise(graph, { settings: { flow: "down", nodeBox } });
  supervisor.start();
  await converged();
  graph.setNodeAttribute("9", "width", 600);
  await converged();
  const at = positionsOf(graph);
  expect(against("down", at)).toEqual([]);
  const beside = Object.keys(at).filter((key) => key !== "9" && Math.abs(at[key].y - at[9].y) < 20);
  expect(Math.min(...beside.map((key) => Math.abs(at[key].x - at[9].x)))).toBeGreaterThanOrEqual(310);
});
