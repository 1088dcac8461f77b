// Makes the README's animation: npx tsx test/bench/animation.ts
import { writeFileSync } from "node:fs";
import { gif } from "../../src/cli/raster/gif.ts";
import { d3Warm } from "../../src/compare/rivals/index.ts";
import { layoutSequence } from "../../src/entries/index.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";

// Both run with their defaults, the seed 1 included; seeds 2 and 3 give simmatch the same shapes. The strip has half
// its usual nodes, so that each can be seen. Its few small twists are typical of a strip so thin.
const graphs = exampleSequence("shapes", { nodes: 60 });
const layouts = [
  { caption: "d3-force, warm-started", layout: d3Warm(graphs) },
  { caption: "simmatch", layout: layoutSequence(graphs) },
];
writeFileSync(
  new URL("../../docs/with-and-without.gif", import.meta.url),
  await gif(layouts, { width: 880, rate: 16, duration: 1500, labels: false }),
);
