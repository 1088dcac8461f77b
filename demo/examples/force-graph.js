import ForceGraph from "force-graph";
import { forceSimmatch } from "simmatch/d3";

/** A tree that grows. The objects are new each time, as they are from a server. */
function load(count) {
  const nodes = Array.from({ length: count }, (_, id) => ({ id, color: id < 200 ? "#2b6cb0" : "#dd6b20" }));
  const links = nodes
    .slice(1)
    .map(({ id }) => ({ source: Math.floor(id * ((id * 0.618034) % 1) ** 2), target: id }));
  return { nodes, links };
}

const main = document.querySelector("main");
const graph = new ForceGraph(main)
  .d3Force("link", forceSimmatch())
  .d3Force("charge", null)
  .width(main.clientWidth)
  .height(main.clientHeight)
  .nodeRelSize(6)
  .linkColor(() => "#b8c2cc")
  // A zoom of one's own stops force-graph from choosing a new one for each number of nodes.
  .zoom(Math.min(main.clientWidth, main.clientHeight) / 800);

let count = 200;
graph.graphData(load(count));
document.querySelector("button").onclick = () => graph.graphData(load((count += 10)));
