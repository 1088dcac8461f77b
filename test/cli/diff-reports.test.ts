// The reports of `simmatch diff`, read back by marked, Mermaid and Graphviz.
import { spawnSync } from "node:child_process";
import type { Browser, Page } from "@playwright/test";
import { marked } from "marked";
import { afterAll, beforeAll, expect, test } from "vitest";
import { diffDot } from "../../src/cli/diff/dot.ts";
import { diffMarkdown } from "../../src/cli/diff/markdown.ts";
import { diffText } from "../../src/cli/diff/text.ts";
import { unite } from "../../src/diff/union.ts";
import { toSnapshots } from "../../src/graph/snapshot.ts";
import { readSequence } from "../../src/io/sequence.ts";
import { launchChromium } from "../browser/chromium.ts";

const HOSTILE = [
  '"] --> x["y',
  "<img src=x onerror=alert(1)>",
  "</details><h1>big",
  "`code` ``` **bold** _it_ ~~out~~",
  "[link](javascript:alert(1)) www.example.com",
  "@everyone #1 :smile: a|b",
  "%%{init: {'theme': 'dark'}}%%",
  "go direction TB now",
  "style a fill:#f00;",
  "#quot; &amp; &#60; ﬂ°°60¶ß",
  "$$x^2$$ fa:fa-car",
  "\\N \\n back\\",
  "- item",
  "end",
  "日本語 🙂",
];

const unionOf = (old, fresh) => {
  const [before, after] = toSnapshots([old, fresh]);
  return unite(before, after, true);
};

/** Each hostile text is the id of a node that stays, the id of a new one, and the value of the edge between. */
const hostile = unionOf(
  { label: HOSTILE[2], nodes: HOSTILE, edges: [] },
  { label: HOSTILE[3], directed: true, edges: HOSTILE.map((text) => [text, `${text}!`, { note: text }]) },
);
const CAPTIONS = [...HOSTILE, ...HOSTILE.map((text) => `+ ${text}!`)].sort();
const VALUES = HOSTILE.map((text) => `note: ${JSON.stringify(text)}`).sort();

const valued = unionOf(
  {
    edges: [
      ["1", "2", { weight: 1, font: "serif" }],
      ["2", "3", { weight: 2, font: "serif" }],
    ],
    directed: [true, false],
    nodeAttributes: { 1: { label: "read in" } },
  },
  {
    edges: [
      ["1", "2", { weight: 9, font: "serif" }],
      ["1", "4", { weight: 4, font: "serif" }],
    ],
    directed: true,
    nodeAttributes: { 1: { label: "read in" }, 4: { label: "sort" } },
  },
);

let browser: Browser;
let page: Page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
  await page.addScriptTag({ path: "node_modules/mermaid/dist/mermaid.min.js" });
});
afterAll(() => browser.close());

/** Shows the comment as a site would, but with no sanitiser, and returns what is in it. */
function show(markdown: string) {
  return page.evaluate(
    async (html) => {
      const { mermaid } = window as any;
      const [comment, chart] = [document.createElement("div"), document.createElement("div")];
      comment.innerHTML = html;
      mermaid.initialize({ startOnLoad: false, securityLevel: "loose" });
      chart.innerHTML = (
        await mermaid.render("chart", comment.querySelector(".language-mermaid")!.textContent)
      ).svg;
      const all = (root: Element, selector: string) => [...root.querySelectorAll(selector)];
      const texts = (root: Element, selector: string) =>
        all(root, selector)
          .map((element) => element.textContent!.replaceAll("\u2060", ""))
          .filter(Boolean)
          .sort();
      const tags = (root: Element, selector: string) =>
        [...new Set(all(root, selector).map(({ localName }) => localName))].sort();
      return {
        tags: tags(comment, "*").join(" "),
        items: texts(comment, "li"),
        labelTags: tags(chart, "foreignObject *").join(" "),
        nodes: texts(chart, ".node"),
        added: texts(chart, ".node.added"),
        values: texts(chart, "span.edgeLabel"),
        links: all(chart, ".flowchart-link").length,
      };
    },
    marked.parse(markdown) as string,
  );
}

test("the text has labels beside ids, and the values that tell edges apart", () => {
  expect([...diffText(valued, undefined, false)].slice(2).join("")).toMatchInlineSnapshot(`
    "+ node 4 (sort)
    - node 3
    + edge 1 ("read in") -> 4 (sort)  weight: 4
    - edge 2 -- 3  weight: 2
    ~ edge 1 ("read in") -> 2  weight: 1 → 9
    "
  `);
});

test("Mermaid draws each kind of difference, with its values", async () => {
  expect(await show(diffMarkdown(valued, {}))).toMatchObject({
    nodes: ["+ sort", "- 3", "2", "read in"],
    added: ["+ sort"],
    values: ["weight: 1 → 9", "weight: 2", "weight: 4"],
    links: 3,
  });
});

test("hostile labels stay text in Markdown and in Mermaid", async () => {
  const shown = await show(diffMarkdown(hostile, {}));
  expect(shown).toMatchObject({
    nodes: CAPTIONS,
    values: VALUES,
    links: HOSTILE.length,
    labelTags: "div p span",
  });
  expect(shown.tags).toBe("code details h3 li pre summary table tbody td th thead tr ul");
  expect(shown.items.length).toBe(2 * HOSTILE.length);
  expect(shown.items).toContain(JSON.stringify(`${HOSTILE[3]}!`));
});

test("a line break in a label ends no fence and starts no line", async () => {
  const shown = await show(diffMarkdown(unionOf({ edges: [] }, { edges: [["a\n```\n# b", ""]] }), {}));
  expect(shown.nodes).toEqual(["+ ", "+ a\\u000a```\\u000a# b"]);
  expect(shown.tags).not.toContain("h1");
});

test.each([
  ["short", ""],
  ["long", "<`🙂>".repeat(200)],
])("a huge change with %s names is cut to fit a comment, and says so", async (_, padding) => {
  const star = (from: number, weight: number) => ({
    edges: Array.from({ length: 1000 }, (_, i) => [
      "hub",
      `${from + i}${padding}`,
      { weight, note: padding + i },
    ]),
    nodeAttributes: Object.fromEntries(
      Array.from({ length: 1000 }, (_, i) => [`${from + i}${padding}`, { weight }]),
    ),
  });
  const markdown = diffMarkdown(unionOf(star(0, 1), star(500, 2)), {});
  expect(markdown.length).toBeLessThan(65_536);
  expect(markdown).toMatch(/Added nodes \(500\)[^]*- and 4\d\d more/);
  const { nodes, links } = await show(markdown);
  expect(links).toBeGreaterThan(5);
  // The hub is the one node that is no difference.
  expect(markdown).toContain(
    `lacks ${(3000 - (nodes.length - 1) - links).toLocaleString("en")} of the changes`,
  );
});

test("--context cuts the Mermaid and the DOT, and each counts the rest", () => {
  const path = (length: number) => ({ edges: Array.from({ length }, (_, u) => [`p${u}`, `p${u + 1}`]) });
  const union = unionOf(path(8), path(9));
  expect(diffMarkdown(union, { context: 3 })).toContain("Not in the picture: 5 nodes, 5 edges.");
  const dot = (context?: number) => [...diffDot(union, { context })].join("");
  expect([dot(), dot(3)].map((text) => text.match(/ -- /g)!.length)).toEqual([9, 4]);
  expect(dot(3)).toContain("5 nodes, 5 edges");
});

test("hostile labels stay text in DOT, as our reader has it", async () => {
  const data = [...diffDot(hostile, {})].join("");
  const [{ nodeAttributes, edgeAttributes }] = (await readSequence([{ name: "diff.dot", data }])).snapshots;
  expect(
    Object.entries(nodeAttributes!)
      .map(([id, { label = id }]) => label)
      .sort(),
  ).toEqual(CAPTIONS);
  expect(edgeAttributes!.map(({ status }) => status)).toEqual(HOSTILE.map(() => "added"));
});

test.skipIf(spawnSync("dot", ["-V"]).error)("and as Graphviz draws it", () => {
  const input = [...diffDot(hostile, {})].join("");
  const { objects, edges } = JSON.parse(spawnSync("dot", ["-Tjson"], { input, encoding: "utf8" }).stdout);
  const drawn = (items) => items.map(({ _ldraw_ }) => _ldraw_.find(({ op }) => op === "T").text).sort();
  expect([drawn(objects), drawn(edges)]).toEqual([CAPTIONS, VALUES]);
});
