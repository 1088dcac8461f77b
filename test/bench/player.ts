// The player's time for a frame in Chromium, on 20,000 nodes and 60,000 edges: npx tsx test/bench/player.ts
import { cpus } from "node:os";
import { hashText, unit } from "../../src/graph/random.ts";
import type { Layout } from "../../src/graph/types.ts";
import { startHost } from "../browser/player-host.ts";
import { mesh } from "../view/layouts.ts";

const FRAMES = 90;

/** The mesh with every node moved to a random place. Long lines cost the most to paint. */
function scrambled(layout: Layout): Layout {
  const snapshots = layout.snapshots.map((snapshot, t) => {
    const place = (id: string) => ({
      x: 4000 * unit(hashText(id, 1)) + 50 * t,
      y: 2500 * unit(hashText(id, 2)),
    });
    return {
      ...snapshot,
      positions: Object.fromEntries(Object.keys(snapshot.positions).map((id) => [id, place(id)])),
    };
  });
  return { ...layout, snapshots };
}

/** Runs in the page. Script time is the call that draws; the interval also holds the browser's painting. */
const PLAY = `(frames) => new Promise((resolve) => {
  const script = [], starts = [];
  requestAnimationFrame(function draw() {
    starts.push(performance.now());
    if (starts.length > frames) return resolve({ script, interval: script.map((_, i) => starts[i + 1] - starts[i]) });
    player.seek((2 * starts.length) / frames);
    script.push(performance.now() - starts.at(-1));
    requestAnimationFrame(draw);
  });
})`;

const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];

const grid = mesh(180, 125, 3);
const cases: [string, Layout, string, number, object?][] = [
  ["mesh", grid, "canvas", FRAMES],
  ["scrambled mesh", scrambled(grid), "canvas", FRAMES],
  ["mesh, with its groups", grid, "canvas", FRAMES, { communities: true }],
  ["mesh", grid, "svg", FRAMES / 9],
];
const host = await startHost();
try {
  const { positions, edges } = grid.snapshots[0];
  console.log(`${Object.keys(positions).length} nodes, ${edges.length} edges, 1280 × 800 pixels`);
  console.log(`Chromium ${host.browser.version()}, headless; ${cpus().length} × ${cpus()[0].model}\n`);
  console.log(
    "| Graph | Renderer | Script, mean CPU time | Script, median | 95th percentile | Whole frame, median |",
  );
  console.log("|---|---|--:|--:|--:|--:|");
  for (const [name, layout, renderer, frames, options] of cases) {
    const { page } = await host.open({ viewport: { width: 1280, height: 800 } });
    const json = JSON.stringify(JSON.stringify(layout));
    await page.evaluate(
      `void (player = lib.createPlayer("main", JSON.parse(${json}), ${JSON.stringify({ renderer, ...options })}))`,
    );
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    const { script, interval }: any = await page.evaluate(`(${PLAY})(${frames})`);
    const { metrics } = await session.send("Performance.getMetrics");
    const cpu = (1000 * metrics.find((metric) => metric.name === "ScriptDuration")!.value) / frames;
    const figures = [cpu, quantile(script, 0.5), quantile(script, 0.95), quantile(interval, 0.5)];
    console.log(`| ${name} | ${renderer} | ${figures.map((ms) => `${ms.toFixed(0)} ms`).join(" | ")} |`);
    await page.close();
  }
} finally {
  await host.close();
}
