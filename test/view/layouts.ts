// Layouts with known positions, for the tests of pictures and the player.
import { mix } from "../../src/graph/random.ts";
import type { Layout, LayoutSnapshot } from "../../src/graph/types.ts";

export function layoutOf(...snapshots: LayoutSnapshot[]): Layout {
  return { format: "simmatch-layout", version: 1, snapshots };
}

/** From `"a 0 0, b 30 0"` and `"a-b"`. */
export function snapshot(label: string, nodes: string, edges: string, rest = {}): LayoutSnapshot {
  const points = nodes
    .split(", ")
    .filter(Boolean)
    .map((node) => node.split(" "));
  return {
    label,
    positions: Object.fromEntries(points.map(([id, x, y]) => [id, { x: Number(x), y: Number(y) }])),
    edges: edges
      .split(" ")
      .filter(Boolean)
      .map((edge) => edge.split("-") as [string, string]),
    ...rest,
  };
}

const people = (bobsTeam: string) => ({
  nodeAttributes: { ann: { label: "Ánn Lee", team: "red", age: 61 }, bob: { team: bobsTeam, age: 20 } },
});

/** In spring cat leaves, bob moves and dan arrives. In summer bob moves again, and changes team. */
export const seasons = (): Layout =>
  layoutOf(
    snapshot("winter", "ann 0 0, bob 60 0, cat 0 60", "ann-bob ann-cat", people("blue")),
    snapshot("spring", "ann 0 0, bob 60 30, dan 90 60", "ann-bob bob-dan", people("blue")),
    snapshot("summer", "ann 0 0, bob 60 60, dan 90 60", "ann-bob bob-dan ann-dan", people("red")),
  );

export const HOSTILE = [
  "</script><img src=x onerror=alert(1)>",
  '"><svg onload=alert(1)>&amp;]]>',
  "<!--<script>",
  "__proto__",
];

/** Hostile text wherever a user can put text. */
export function hostile(): Layout {
  const one = (label: string): LayoutSnapshot => ({
    label,
    positions: Object.fromEntries(HOSTILE.map((id, i) => [id, { x: 0, y: 30 * i }])),
    edges: HOSTILE.slice(1).map((id, i) => [HOSTILE[i], id]),
    nodeAttributes: Object.fromEntries(
      HOSTILE.map((id) => [id, { [HOSTILE[0]]: id, color: 'url(x)" onload="alert(1)' }]),
    ),
  });
  return layoutOf(one(HOSTILE[0]), one(`${HOSTILE[2]}\0\ud800`));
}

/** A triangulated grid. From one snapshot to the next it bends, and loses and regains a twentieth of its nodes. */
export function mesh(columns: number, rows: number, count: number): Layout {
  const one = (t: number): LayoutSnapshot => {
    const positions: LayoutSnapshot["positions"] = {};
    const edges: [string, string][] = [];
    for (let y = 0; y < rows; y++) {
      for (let x = 0; x < columns; x++) {
        if ((mix(x, y) >>> 0) % 20 === t) continue;
        const id = `at ${x},${y}`;
        positions[id] = { x: 30 * x - 15 * y, y: 26 * y + 60 * t * Math.sin((6 * x) / columns) };
        for (const other of [`at ${x - 1},${y}`, `at ${x},${y - 1}`, `at ${x - 1},${y - 1}`]) {
          if (positions[other]) edges.push([other, id]);
        }
      }
    }
    return { label: `step ${t}`, positions, edges };
  };
  return layoutOf(...Array.from({ length: count }, (_, t) => one(t)));
}

/** Two teams of nine on square grids, with one edge between them. Then `north 8` goes over to the south. */
export function teams(): Layout {
  const one = (label: string): LayoutSnapshot => {
    const result = snapshot(label, "", "", { nodeAttributes: {} });
    for (const [team, top] of Object.entries({ north: 0, south: 200 })) {
      for (let k = 0; k < 9; k++) {
        const id = `${team} ${k}`;
        const moves = label === "after" && id === "north 8";
        result.positions[id] = moves
          ? { x: 90, y: 260 }
          : { x: 30 * (k % 3), y: top + 30 * Math.floor(k / 3) };
        result.nodeAttributes![id] = { team: moves ? "south" : team, age: k };
        if (k > 0) result.edges.push([id, moves ? "south 8" : `${team} ${k < 3 ? k - 1 : k - 3}`]);
      }
    }
    result.edges.push(["north 7", "south 1"]);
    return result;
  };
  return { ...layoutOf(one("before"), one("after")), groupBy: "team" };
}
