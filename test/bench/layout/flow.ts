// What a flow costs on a large graph.
import { score } from "../../../src/entries/index.ts";
import { inputs } from "./inputs.ts";
import { lastLayout, runCommand, sequenceFile } from "./processes.ts";
import { header, mean, row } from "./table.ts";

export async function flow(folder?: string): Promise<void> {
  header("Sequence", "Flow", "Seconds", "Edges that point down", "Stress", "Movement");
  for await (const input of inputs(folder, [["dependencies", 5000, 8]])) {
    const path = sequenceFile(input);
    for (const flags of [[], ["--flow", "down"]]) {
      const { seconds } = runCommand(path, ...flags);
      const layout = lastLayout();
      const isDown = layout.snapshots.flatMap(({ edges, positions }) =>
        edges.map(([u, v]) => Number(positions[v].y > positions[u].y)),
      );
      const { stress, movement } = score(layout, { crossings: false });
      row(input.name, flags[1] ?? "none", seconds, `${(100 * mean(isDown)).toFixed(1)}%`, stress, movement);
    }
  }
}
