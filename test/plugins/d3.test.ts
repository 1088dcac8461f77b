import { forceCenter, forceCollide, forceLink, forceManyBody, forceSimulation } from "d3-force";
import { describe, expect, test } from "vitest";
import { forceSimmatch } from "../../src/entries/d3.ts";
import { areSeparable } from "../layout/drawings.ts";
import { against, ARCS, distance, mean, meshEdges, movement, TWO_TEAMS, unfolding } from "./graphs.ts";

const SIDE = 12;
const byId = (node) => node.id;

function mesh(...more: [string, string][]) {
  const edges = [...meshEdges(SIDE), ...more];
  const nodes: any[] = [...new Set(edges.flat())].map((id) => ({ id }));
  return { nodes, links: edges.map(([source, target]): any => ({ source, target })) };
}

const at = (simulation) => Object.fromEntries(simulation.nodes().map(({ id, x, y }) => [id, { x, y }]));
const linkLength = (links) => mean(links.map(({ source, target }) => distance(source, target)));

function settled({ nodes, links } = mesh(), others = {}) {
  const force = forceSimmatch<any>(links).id(byId);
  const simulation = forceSimulation(nodes).stop().force("layout", force);
  for (const name in others) simulation.force(name, others[name]);
  return { simulation: simulation.tick(300), force, nodes, links };
}

describe("the layout", () => {
  test("in place of forceLink it unfolds a mesh, and resolves the links at once", () => {
    const { nodes, links } = mesh();
    const simulation = forceSimulation(nodes).stop().force("link", forceSimmatch(links));
    expect(links[1]).toEqual({ index: 1, source: nodes[0], target: nodes[2] });
    expect(unfolding(SIDE, at(simulation.tick(300)))).toBeGreaterThan(0.8);
    expect(linkLength(links)).toBeCloseTo(30, -1);
  });

  test("it steers nodes that have positions, and does not throw them", () => {
    const { nodes, links } = mesh();
    nodes.forEach((node, v) => Object.assign(node, { x: 900 + ((v * 61.8) % 100), y: (v * v * 41.4) % 100 }));
    const simulation = forceSimulation(nodes).stop().force("layout", forceSimmatch(links).strength(0.1));
    const [start, first, last] = [at(simulation), at(simulation.tick()), at(simulation.tick(300))];
    expect(movement(start, first)).toBeLessThan(0.2 * movement(start, last));
    expect(unfolding(SIDE, last)).toBeGreaterThan(0.8);
    expect(mean(nodes.map(({ x }) => x))).toBeCloseTo(950, -2);
  });

  test("the simulation's random source decides the drawing", () => {
    const draw = (value) => {
      const { nodes, links } = mesh();
      const simulation = forceSimulation(nodes).stop().force("layout", forceSimmatch(links));
      return at(simulation.randomSource(() => value).tick());
    };
    expect(draw(0.25)).toEqual(draw(0.25));
    expect(draw(0.25)).not.toEqual(draw(0.75));
  });

  test("a simulation may run before its data has come", () => {
    const force = forceSimmatch<any>();
    const simulation = forceSimulation<any>().stop().force("layout", force).tick(5);
    const { nodes, links } = mesh();
    force.links(links);
    expect(unfolding(SIDE, at(simulation.nodes(nodes).tick(300)))).toBeGreaterThan(0.8);
  });
});

describe("accessors", () => {
  test("each returns its value, or sets it and returns the force", () => {
    const force: any = forceSimmatch();
    const values = {
      links: [],
      id: byId,
      strength: () => 1,
      weight: () => 2,
      distance: 9,
      stability: 1,
      refiner: "d3",
    };
    expect([force.distance(), force.refiner(), force.weight()()]).toEqual([30, "walshaw", 1]);
    for (const [name, value] of Object.entries(values)) {
      expect(force[name](value)).toBe(force);
      expect(force[name]()).toBe(value);
    }
    expect(force.strength(0.25).strength()()).toBe(0.25);
  });

  test("a new distance or weight takes effect in a running simulation", () => {
    const { simulation, force, links } = settled();
    force.distance(60);
    simulation.alpha(0.3).tick(300);
    expect(linkLength(links)).toBeCloseTo(60, -1);
    const before = linkLength([links[130]]);
    force.weight((_link, e) => (e === 130 ? 30 : 1));
    simulation.alpha(0.3).tick(300);
    expect(linkLength([links[130]])).toBeLessThan(0.8 * before);
  });

  test("a node of strength 0 is left to other forces", () => {
    const { nodes, links } = mesh();
    Object.assign(nodes[0], { x: 999, y: 999 });
    const force = forceSimmatch<any>(links).strength(({ id }) => (id === "0" ? 0 : 0.5));
    forceSimulation(nodes).stop().force("layout", force).tick(100);
    expect(nodes[0]).toMatchObject({ x: 999, y: 999 });
  });

  test("bad values are named", () => {
    const force: any = forceSimmatch();
    expect(() => force.distance(() => 3)).toThrow(/use weight/);
    expect(() => force.stability(2)).toThrow(/stability must be/);
    expect(() => force.links({})).toThrow(/links must be a list/);
    expect(() => settled({ nodes: [{ id: "a" }], links: [{ source: "a", target: "b" }] })).toThrow(
      /node not found: "b"/,
    );
    expect(() => settled({ nodes: [{ id: "a" }, { id: "a" }], links: [] })).toThrow(
      /two nodes have the id "a"/,
    );
  });
});

describe("links", () => {
  const ends = (links) => links.map(({ source, target }) => source.name + target.name);
  const named = () => ["a", "b", "c"].map((name, v): any => ({ name, id: 2 - v }));

  test("with no id accessor, numbers are indices", () => {
    const links = [{ source: 0, target: 1 }];
    forceSimulation(named()).stop().force("layout", forceSimmatch(links)).tick();
    expect(ends(links)).toEqual(["ab"]);
  });

  test.each([
    ["id", { source: 0, target: 1 }],
    ["name", { source: "c", target: "b" }],
  ])("forceLink may resolve them by %s, before or after", (key, link) => {
    for (const order of [
      ["link", "layout"],
      ["layout", "link"],
    ]) {
      const links = [{ ...link }];
      const forces = { link: forceLink(links).id((node) => node[key]), layout: forceSimmatch(links) };
      const simulation = forceSimulation(named()).stop();
      for (const name of order) simulation.force(name, forces[name]);
      simulation.tick();
      expect(ends(links)).toEqual(["cb"]);
    }
  });
});

describe("beside other forces", () => {
  test("forceCollide keeps nodes apart", () => {
    const nodes = Array.from({ length: 60 }, (_, id): any => ({ id }));
    const links = nodes.slice(1).map(({ id }) => ({ source: 0, target: id }));
    const closest = ({ nodes }) =>
      Math.min(...nodes.flatMap((a, v) => nodes.slice(0, v).map((b) => distance(a, b))));
    expect(closest(settled(structuredClone({ nodes, links })))).toBeLessThan(20);
    expect(closest(settled({ nodes, links }, { collide: forceCollide(14) }))).toBeGreaterThan(26.5);
  });

  test("forceCenter places the picture, which then rests however hot the simulation is", () => {
    const { simulation, nodes } = settled(mesh(), { center: forceCenter(400, 300) });
    const before = at(simulation);
    expect(mean(nodes.map(({ x }) => x))).toBeCloseTo(400, 0);
    expect(movement(before, at(simulation.alphaTarget(0.3).tick(200)))).toBeLessThan(0.01);
  });

  test("added to the usual forces, it unfolds a mesh that they leave folded", () => {
    const usual = (links) => ({ link: forceLink(links).id(byId), charge: forceManyBody() });
    const [ours, theirs] = [mesh(), mesh()];
    for (const { nodes } of [ours, theirs]) nodes.sort((a, b) => ((a.id * 37) % 145) - ((b.id * 37) % 145));
    const alone = forceSimulation(theirs.nodes).stop();
    for (const [name, force] of Object.entries(usual(theirs.links))) alone.force(name, force);
    expect(unfolding(SIDE, at(alone.tick(300)))).toBeLessThan(0.7);
    expect(unfolding(SIDE, at(settled(ours, usual(ours.links)).simulation))).toBeGreaterThan(0.8);
  });

  test("nodes with fx and fy are pins, with the rest drawn around them", () => {
    const graph = mesh();
    Object.assign(graph.nodes[0], { fx: 2000.5, fy: -700 });
    graph.nodes.at(-1).fy = -600;
    const { nodes } = settled(graph);
    expect(nodes[0]).toMatchObject({ x: 2000.5, y: -700 });
    expect(nodes.at(-1).y).toBe(-600);
    expect(distance(nodes[0], nodes[1])).toBeLessThan(60);
  });

  test("a dragged node takes its neighbours along, and all return when it is let go", () => {
    const { simulation, nodes } = settled();
    const before = at(simulation);
    Object.assign(nodes[0], { fx: nodes[0].x + 200, fy: nodes[0].y });
    const during = at(simulation.alphaTarget(0.3).tick(200));
    expect(during[0].x).toBe(before[0].x + 200);
    expect(during[1].x - before[1].x).toBeGreaterThan(40);
    expect(distance(during[143], before[143])).toBeLessThan(2);
    nodes[0].fx = nodes[0].fy = null;
    expect(movement(before, at(simulation.alphaTarget(0).tick(300)))).toBeLessThan(0.5);
  });
});

describe("with forceCenter, on new data", () => {
  const tail = Array.from({ length: 12 }, (_, i): [string, string] => [i ? `t${i - 1}` : "143", `t${i}`]);

  function running(names: string[], velocityDecay = 0.4) {
    const { nodes, links } = mesh();
    const forces = {
      layout: forceSimmatch<any>(links).id(byId),
      center: forceCenter(400, 300),
      collide: forceCollide(6),
      charge: forceManyBody(),
    };
    const simulation = forceSimulation(nodes).stop().velocityDecay(velocityDecay);
    for (const name of names) simulation.force(name, forces[name]);
    simulation.tick(300);
    const show = ({ nodes, links }) => {
      simulation.nodes(nodes).alpha(0.3);
      forces.layout.links(links);
    };
    const middle = () => mean(simulation.nodes().map(({ x }) => x));
    return { simulation, show, middle, center: forces.center };
  }

  /** How far the kept nodes are from where they were: at the end, and at the most. */
  function travel(names: string[], velocityDecay?: number) {
    const { simulation, show } = running(names, velocityDecay);
    const before = at(simulation);
    show(mesh(...tail));
    const frames = Array.from({ length: 250 }, () => movement(before, at(simulation.tick())));
    return { end: frames.at(-1)!, most: Math.max(...frames) };
  }

  test.each([
    ["the manual's recipe", ["layout", "collide", "center"]],
    ["force-graph's defaults", ["layout", "charge", "center"]],
    ["centring first", ["center", "charge", "layout"]],
    ["repulsion first", ["charge", "layout", "center"]],
  ])("kept nodes move as little as without it, in every frame: %s", (_name, names) => {
    const [centred, free] = [travel(names), travel(names.filter((name) => name !== "center"))];
    expect(centred.end).toBeLessThan(free.end + 1);
    expect(centred.most).toBeLessThan(free.most + 1);
  });

  test("so they do with another velocity decay", () => {
    expect(travel(["layout", "center"], 0.2).end).toBeLessThan(travel(["layout"], 0.2).end + 1);
  });

  describe.each([[["layout", "center"]], [["center", "layout"]]])("in the order %j", (names) => {
    test("a new centre still places the picture, and without any it stays", () => {
      const { simulation, show, middle, center } = running(names);
      show(mesh(...tail));
      simulation.tick(250);
      center.x(900);
      simulation.tick(20);
      expect(middle()).toBeCloseTo(900, 0);
      show(mesh());
      const before = at(simulation.tick(250));
      expect(movement(before, at(simulation.force("center", null).tick(100)))).toBeLessThan(30);
    });

    test("a node is dragged and let go with no jump", () => {
      const { simulation, show } = running(names);
      show(mesh(...tail));
      const before = at(simulation.tick(250).alphaTarget(0.3));
      const [node] = simulation.nodes();
      Object.assign(node, { fx: node.x, fy: node.y });
      simulation.tick(20);
      node.fx = node.fy = null;
      for (let i = 0; i < 20; i++) expect(distance(before[0], at(simulation.tick())[0])).toBeLessThan(1);
    });

    test("a graph that grows at one end and shrinks at the other does not walk out of sight", () => {
      const { simulation, show, middle } = running(names);
      for (let first = 0; first < 60; first += 4) {
        const nodes = Array.from({ length: 12 }, (_, i) => ({ id: `p${first + i}` }));
        show({ nodes, links: nodes.slice(1).map(({ id }, i) => ({ source: nodes[i].id, target: id })) });
        simulation.tick(30);
        expect(Math.abs(middle() - 400)).toBeLessThan(100);
      }
    });
  });
});

describe("new data", () => {
  test("fresh objects with the same ids keep the picture from the first frame on", () => {
    const { simulation, force } = settled(mesh(), { center: forceCenter(400, 300) });
    const before = at(simulation);
    const { nodes, links } = mesh();
    simulation.nodes(nodes.reverse());
    force.links(links.reverse());
    expect(at(simulation)).toEqual(before);
    simulation.alpha(1);
    for (let i = 0; i < 50; i++) expect(movement(before, at(simulation.tick()))).toBeLessThan(0.01);
  });

  test("after a change, new nodes appear by their neighbours and most of the rest stay still", () => {
    const { simulation, force } = settled();
    const before = at(simulation);
    const { nodes, links } = mesh(["143", "p"], ["p", "q"], ["0", "26"]);
    force.links(links);
    const first = at(simulation.nodes(nodes).alpha(0.3).tick());
    expect(distance(first.p, first[143])).toBeLessThan(75);
    const after = at(simulation.tick(300));
    const moves = Object.keys(before).map((id) => distance(before[id], after[id]));
    expect(moves.sort((a, b) => a - b)[moves.length / 2]).toBeLessThan(1);
    expect(distance(after[0], after[26])).toBeLessThan(0.9 * distance(before[0], before[26]));
  });

  test("nodes with no id keep their places when one before them is removed", () => {
    const nodes: any[] = Array.from({ length: SIDE * SIDE }, () => ({}));
    const links: any[] = meshEdges(SIDE).map(([u, v]) => ({ source: +u, target: +v }));
    const force = forceSimmatch(links);
    const simulation = forceSimulation(nodes).stop().force("layout", force).tick(300);
    const gone = nodes.shift();
    const before: any = structuredClone(nodes);
    nodes.push({});
    simulation.nodes(nodes);
    force.links(links.filter(({ source }) => source !== gone));
    simulation.alpha(0.3).tick(300);
    expect(movement(before, nodes as any)).toBeLessThan(3);
  });

  test("a new stability moves nothing, and at 1 nor does a change", () => {
    const { simulation, force } = settled();
    const before = at(simulation);
    const { nodes, links } = mesh(["0", "143"]);
    force.stability(1).links(links);
    expect(movement(before, at(simulation.nodes(nodes).alpha(1).tick(300)))).toBeLessThan(0.01);
  });

  test("links that still hold the old objects are moved to the new ones", () => {
    const { simulation, links } = settled();
    const { nodes } = mesh();
    simulation.nodes(nodes);
    expect(links[0].source).toBe(nodes[0]);
  });
});

test("flow turns a running drawing, holds for new data, and can be taken away", () => {
  const data = (edges) => ({
    nodes: [...new Set(edges.flat())].map((id) => ({ id })),
    links: edges.map(([source, target]) => ({ source, target })),
  });
  const { simulation, force } = settled(data(ARCS), { center: forceCenter() });
  expect(force.flow()).toBe(null);
  force.flow("right");
  expect(against("right", at(simulation.alpha(1).tick(300)))).toEqual([]);
  const more = [...ARCS, ["23", "new"]];
  const { nodes, links } = data(more);
  force.links(links);
  expect(against("right", at(simulation.nodes(nodes).alpha(0.3).tick(300)), more)).toEqual([]);
  expect(force.flow(null).flow()).toBe(null);
  expect(() => force.flow("sideways" as any)).toThrow(/flow must be/);
});

test("groupBy draws the members of a team together, and an unknown field is an error", () => {
  const nodes: any[] = Array.from({ length: 30 }, (_, id) => ({ id, team: id % 2 }));
  const links = TWO_TEAMS.map(([source, target]) => ({ source, target }));
  const force = forceSimmatch(links).groupBy("team");
  const simulation = forceSimulation(nodes).force("layout", force).stop().tick(200);
  expect(
    areSeparable(
      nodes.filter(({ team }) => team === 0),
      nodes.filter(({ team }) => team === 1),
    ),
  ).toBe(true);
  force.groupBy("taem");
  expect(() => simulation.tick()).toThrow('no node has the attribute "taem"');
});
