// How long reading and writing take, beside a peer that only parses: npx tsx test/bench/formats.ts [CASE]
// It measures the built package, so run `npm run build` first. Each figure is the first run in a process
// of its own, as a command would make it.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import Papa from "papaparse";
import { createRandom } from "../../src/graph/random.ts";
import { readSequence, writeLayout } from "../../dist/io.js";

const random = createRandom(1);
const pick = (count) => Math.floor(random() * count);
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const read = (data) => readSequence([{ name: "input", data }]);

/** Two snapshots of a triangulated square. */
function meshes(nodes) {
  const side = Math.round(Math.sqrt(nodes));
  const edges = [];
  for (let v = 0; v < side * (side - 1); v++) {
    for (const step of (v + 1) % side ? [1, side, side + 1] : [side]) edges.push([`${v}`, `${v + step}`]);
  }
  return [edges, edges.slice(1)].map((list, t) => ({ label: `${t + 1}`, edges: list }));
}

const CASES = {
  csv: {
    what: "timed CSV rows",
    sizes: [250_000, 1_000_000, 2_000_000],
    make(rows) {
      const date = () => new Date(1.6e12 + 1000 * pick(3e7)).toISOString().slice(0, 19);
      return Buffer.from(
        `source,target,date\n${lines(rows, () => `user${pick(20_000)},user${pick(20_000)},${date()}`)}\n`,
      );
    },
    ours: read,
    peerName: "Papa Parse",
    peer: (data) => Papa.parse(data.toString()),
  },
  matrix: {
    what: "rows and columns of a matrix",
    sizes: [5000],
    make(size) {
      const names = Array.from({ length: size }, (_, i) => `n${i}`);
      const row = (i) => `${names[i]},${names.map(() => (pick(50) ? 0 : 1 + pick(9)))}`;
      return Buffer.from(`,${names}\n${lines(size, row)}\n`);
    },
    ours: read,
    peerName: "Papa Parse",
    peer: (data) => Papa.parse(data.toString()),
  },
  dot: {
    what: "DOT edges",
    sizes: [50_000, 100_000, 400_000],
    make: (edges) =>
      Buffer.from(
        `digraph {\n${lines(edges, () => `  n${pick(edges / 4)} -> "n${pick(edges / 4)}" [weight=${pick(9)}];`)}\n}\n`,
      ),
    ours: read,
    peerName: "Graphviz's gc",
    peer: (input) => execFileSync("gc", { input }),
  },
  sequence: {
    what: "nodes in a pair of meshes, read",
    sizes: [1_000_000],
    make: (nodes) => Buffer.from(JSON.stringify({ snapshots: meshes(nodes) })),
    ours: read,
    peerName: "JSON.parse",
    peer: (data) => JSON.parse(data.toString()),
  },
  layout: {
    what: "nodes in a pair of meshes, written",
    sizes: [1_000_000],
    make(nodes) {
      const positions = {};
      for (let v = 0; v < nodes; v++) positions[v] = { x: pick(1e6) / 100, y: pick(1e6) / 100 };
      const snapshots = meshes(nodes).map((mesh) => ({ ...mesh, positions }));
      return JSON.stringify({ format: "simmatch-layout", version: 1, snapshots });
    },
    prepare: (data) => JSON.parse(data.toString()),
    ours: (layout) => Buffer.from(writeLayout(layout)),
    peerName: "JSON.stringify",
    peer: (layout) => Buffer.from(JSON.stringify(layout)),
  },
};

/** The fastest of three processes. */
function measure(name, file, who) {
  return [1, 2, 3].map(() => measureOnce(name, file, who)).sort((a, b) => a[0] - b[0])[0];
}

/** Seconds on the clock and of CPU; NaN if the run fails, as a peer that is not installed does. */
function measureOnce(name, file, who) {
  const args = [...process.execArgv, "--expose-gc", process.argv[1], name, file, who];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0 && who === "ours") throw new Error(stderr);
  return status === 0 ? JSON.parse(stdout) : [NaN, NaN];
}

const [only, given, who] = process.argv.slice(2);
if (who) {
  const input = (CASES[only].prepare ?? ((data) => data))(readFileSync(given));
  globalThis.gc();
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  await CASES[only][who](input);
  const { user, system } = process.cpuUsage(cpu);
  console.log(JSON.stringify([(performance.now() - start) / 1000, (user + system) / 1e6]));
} else {
  const folder = mkdtempSync(join(tmpdir(), "simmatch-"));
  const file = join(folder, "input");
  process.on("exit", () => rmSync(folder, { recursive: true }));
  console.log(`${cpus().length} x ${cpus()[0].model}, Node ${process.version}\n`);
  console.log(
    "| Input | Seconds | CPU seconds | µs an item | Peer | Peer's seconds | Ratio |\n|---|---|---|---|---|---|---|",
  );
  for (const [name, { what, sizes, make, peerName }] of Object.entries(CASES)) {
    for (const size of only && only !== name ? [] : sizes) {
      writeFileSync(file, make(size));
      const [[ours, cpu], [peer]] = [measure(name, file, "ours"), measure(name, file, "peer")];
      const cells = [
        `${size.toLocaleString("en")} ${what}`,
        ours,
        cpu,
        (1e6 * ours) / size,
        peerName,
        peer,
        ours / peer,
      ];
      console.log(
        `| ${cells.map((cell) => (typeof cell === "number" ? cell.toFixed(2) : cell)).join(" | ")} |`,
      );
    }
  }
}
