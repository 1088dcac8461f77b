import { isDirected } from "../../graph/diff.ts";
import type { Attributes, Layout } from "../../graph/types.ts";
import { attributeTypes, entriesOf, placedNodes, xml } from "./values.ts";

/** A <graph> for each snapshot. A node has the same id in all of them. */
export function* writeGraphml({ snapshots }: Layout): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n';
  yield '  <key id="snapshot" for="graph" attr.name="label" attr.type="string"/>\n';
  const keys = { node: new Map<string, string>(), edge: new Map<string, string>() };
  for (const kind of ["node", "edge"] as const) {
    for (const [name, type] of attributeTypes(snapshots, kind)) {
      // Gephi knows these keys by their ids.
      const id = kind === "node" && /^(x|y|size|label)$/.test(name) ? name : `${kind}${keys[kind].size}`;
      keys[kind].set(name, id);
      yield `  <key id="${id}" for="${kind}" attr.name="${xml(name)}" attr.type="${type}"/>\n`;
    }
  }
  const data = (kind: "node" | "edge", attributes: Attributes | undefined): string =>
    entriesOf(attributes)
      .map(([name, value]) => `<data key="${keys[kind].get(name)}">${xml(value)}</data>`)
      .join("");

  for (const [t, snapshot] of snapshots.entries()) {
    const directed = snapshot.edges.some((_, e) => isDirected(snapshot, e));
    yield `  <graph id="snapshot${t + 1}" edgedefault="${directed ? "directed" : "undirected"}">\n`;
    yield `    <data key="snapshot">${xml(snapshot.label)}</data>\n`;
    for (const [id, attributes] of placedNodes(snapshot))
      yield `    <node id="${xml(id)}">${data("node", attributes)}</node>\n`;
    for (const [e, [source, target]] of snapshot.edges.entries()) {
      const exception = directed && !isDirected(snapshot, e) ? ' directed="false"' : "";
      yield `    <edge source="${xml(source)}" target="${xml(target)}"${exception}>${data("edge", snapshot.edgeAttributes?.[e])}</edge>\n`;
    }
    yield "  </graph>\n";
  }
  yield "</graphml>\n";
}
