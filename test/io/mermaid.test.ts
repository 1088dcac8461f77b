// Flowcharts, beside what Mermaid's own parser makes of them.
import { beforeAll, expect, test, vi } from "vitest";
import { read } from "./helpers.ts";

const chart = (text) => `flowchart TD\n${text.replaceAll(" / ", "\n")}\n`;
let mermaid;

beforeAll(async () => {
  // Mermaid cleans labels with a library that needs a page.
  const { default: purifier } = await import("dompurify");
  Object.assign(purifier, { addHook: vi.fn(), sanitize: (text) => text });
  mermaid = (await import("mermaid")).default;
  mermaid.initialize({});
}, 60_000);

async function byMermaid(text) {
  const { nodes, edges } = (await mermaid.mermaidAPI.getDiagramFromText(text)).db.getData();
  const pathOf = ({ parentId }) =>
    nodes
      .filter(({ id }) => id === parentId)
      .slice(0, 1)
      .flatMap((parent) => [...pathOf(parent), parent.label]);
  return {
    nodes: nodes.flatMap((node) => (node.isGroup ? [] : [[node.id, ...pathOf(node), node.label]])).sort(),
    edges: edges.map(({ start, end }) => [start, end]),
  };
}

test.each([
  'A-->B / click A "https://example.org/a;b" "tip; more"',
  "A-->B / click A call f(a;b) / style C fill:#f9f",
  "A@{ /  label: Hello, you /  shape: rect / } / A-->B",
  "A@{ shape: rect, label: 'Hi, there' } --> B@{ label: \"Fit curve: step 1\" }",
  "A e-1@--> B / e-1@{ curve: linear }",
  'A[src/] --> B["dist/"] --> C[/in/] --> D[/up\\] --> E(-round-)',
  "A[two / lines] --> B",
  "R&D --> a,b & c%d",
  'subgraph "A; b" / a / end',
  "subgraph i / a / end / subgraph o / i / b / end",
  "subgraph s / a / end / subgraph s / b / end",
])("%j is read as Mermaid reads it", async (text) => {
  const { nodes, edges, nodeAttributes = {} } = (await read(chart(text))).first;
  const described = nodes.map((id) =>
    [id, nodeAttributes[id]?.group ?? [], nodeAttributes[id]?.label ?? id].flat(),
  );
  expect({ nodes: described.sort(), edges }).toEqual(await byMermaid(chart(text)));
});

test("a link to a subgraph makes no node, and goes to the first node in it", async () => {
  const { first, notes } = await read(chart("web --> be / subgraph be [Backend] / api --> db / end"));
  expect(first).toMatchObject({
    nodes: ["web", "api", "db"],
    edges: [
      ["web", "api"],
      ["api", "db"],
    ],
    edgeAttributes: [{ lhead: "Backend" }, {}],
  });
  expect(notes).toMatch(/a link to a subgraph/);
});

test("two subgraphs with one title are two groups", async () => {
  const { first } = await read(chart("subgraph p[Pod] / A / end / subgraph q[Pod] / B / end"));
  expect(first.nodeAttributes).toEqual({ A: { group: "Pod" }, B: { group: "Pod (2)" } });
});

test("a fence of tildes ends a chart, though tildes are also a link", async () => {
  expect((await read(`# Doc\n\n~~~mermaid\n${chart("A ~~~ B")}~~~\nWords.\n`)).first.edges).toEqual([
    ["A", "B"],
  ]);
});
