// Makes the README's animation: npx tsx test/bench/animation.ts
import { writeFileSync } from "node:fs";
import { gif } from "../../src/cli/raster/gif.ts";
import { exampleSequence } from "../../src/generate/examples/index.ts";
import { layoutSequence } from "../../src/entries/index.ts";

const graphs = exampleSequence("tree", { nodes: 130, snapshots: 5 });
const layouts = [
  {
    caption: "Each snapshot by itself",
    layout: layoutSequence(graphs, { matching: "independent", stability: 0 }),
  },
  { caption: "With simmatch", layout: layoutSequence(graphs) },
];
writeFileSync(
  new URL("../../docs/with-and-without.gif", import.meta.url),
  await gif(layouts, { width: 720, rate: 14, duration: 1400, labels: false }),
);
