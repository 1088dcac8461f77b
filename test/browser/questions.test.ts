// The questions that people bring to a changing network, answered through the player by mouse and by keyboard.
import { readFileSync } from "node:fs";
import { expect as eventually, type BrowserContextOptions, type Locator } from "@playwright/test";
import { describe, expect, test } from "vitest";
import { createLayout } from "../../src/graph/layout-file.ts";
import type { Layout, LayoutSnapshot } from "../../src/graph/types.ts";
import { layoutSequence } from "../../src/pipeline/library.ts";
import { readSvg } from "../view/svg.ts";
import { seriousFaults } from "./accessibility.ts";
import { button, dots, ids, region, usePlayer } from "./player-page.ts";

declare const player: any;

/** Teams of `size` on a circle. Each has a lead, 0, tied to all, and the others follow their next two. */
function teams(label: string, letters: string, size: number, more: string[]): LayoutSnapshot {
  const edges: [string, string][] = more.map((edge) => edge.split(">") as [string, string]);
  const positions: LayoutSnapshot["positions"] = {};
  const nodeAttributes: LayoutSnapshot["nodeAttributes"] = {};
  [...letters].forEach((team, k) => {
    for (let i = 0; i < size; i++) {
      const [turn, reach] = [(2 * Math.PI * k) / letters.length, 12 * Math.sqrt(i)];
      const far = 36 * Math.sqrt(size);
      positions[team + i] = {
        x: far * Math.cos(turn) + reach * Math.cos(2.4 * i),
        y: far * Math.sin(turn) + reach * Math.sin(2.4 * i),
      };
      nodeAttributes[team + i] = { team };
      if (i > 0) edges.push([team + i, `${team}0`]);
      for (const next of [i + 1, i + 2]) if (i > 0 && next < size) edges.push([team + i, team + next]);
    }
  });
  if (edges.flat().includes("cache")) positions.cache = { x: 0, y: 20 };
  const edgeAttributes = edges.map((_, e) => ({ weight: e < more.length ? 2 : 1 }));
  return { label, edges, positions, nodeAttributes, edgeAttributes, directed: true };
}

/** In February cache is added and c5 starts to reach out. In March it is central, and a and b merge. */
function company(): Layout {
  const start = ["c0>d0"];
  const february = [...start, "d1>cache", "d2>cache", "cache>d0", "c5>c1"];
  const merger = [0, 1, 2, 3, 4, 5].flatMap((i) => [0, 1, 2].map((j) => `a${i}>b${(i + j) % 6}`));
  const march = [...february, ...merger, "c5>c2", "c5>d3", "c5>d4", "c5>a0"];
  const months = Object.entries({ January: start, February: february, March: march });
  return createLayout(months.map(([label, more]) => teams(label, "abcd", 6, more)));
}

const openPlayer = usePlayer();
const open = (options = {}, layout = company(), context: BrowserContextOptions = {}) =>
  openPlayer(layout, options, { reducedMotion: "reduce", ...context });

const entries = (list: Locator) => eventually(list.getByRole("listitem"));

/** Presses Tab until the element has the focus. */
async function tabTo(target: Locator): Promise<void> {
  const element = (await target.elementHandle())!;
  for (let presses = 0; !(await element.evaluate((own) => own === document.activeElement)); presses++) {
    if (presses > 80) throw new Error(`the keyboard does not reach ${target}`);
    const isBehind = await element.evaluate(
      (own) => own.compareDocumentPosition(document.activeElement!) === 4,
    );
    await target.page().keyboard.press(isBehind ? "Shift+Tab" : "Tab");
  }
}

describe.each([
  {
    by: "mouse",
    use: (target: Locator) => target.click(),
    choose: (select: Locator, label: string) => select.selectOption({ label }),
  },
  {
    by: "keyboard",
    use: (target: Locator) => tabTo(target).then(() => target.page().keyboard.press("Enter")),
    choose: (select: Locator, label: string) => tabTo(select).then(() => select.page().keyboard.type(label)),
  },
])("by $by", ({ by, use, choose }) => {
  test("which groups are there, and when did they merge?", async () => {
    const page = await open();
    await use(button(page, "Groups"));
    await entries(region(page, "Groups now")).toHaveText([
      /^a0 & a\d 6$/,
      /^b0 & b\d 6$/,
      /^c0 & c3 6$/,
      /^d0 & d\d 6$/,
    ]);
    await entries(region(page, "Over time")).toHaveText([/^March[ab]0 & \w+ merges into [ab]0 & \w+$/]);
    const before = await dots(page);
    expect(new Set(Object.values(before).map(({ fill }) => fill)).size).toBe(4);

    await use(button(page, "March"));
    await entries(region(page, "Groups now")).toHaveText([/ 12$/, /^d0 .* 7$/, /^c0 .* 6$/]);
    const after = await dots(page);
    expect(after.a3.fill).toBe(after.b3.fill);
    expect([after.c3.fill, after.cache.fill]).toEqual([before.c3.fill, before.d3.fill]);
  });

  test("who changed group, and when?", async () => {
    const layout = { ...company(), groupBy: "team" };
    const join = (t: number, id: string, team: string) =>
      (layout.snapshots[t].nodeAttributes![id] = { team });
    for (const id of ["c4", "c5"]) join(1, id, "=d()");
    join(2, "c3", "=d()");
    join(2, "c5", "=d()");
    const page = await open({ title: "company.csv" }, layout);
    await use(button(page, "Groups"));
    const moves = region(page, "Who changed group");
    await eventually(moves.locator("summary")).toHaveText(["c → =d() 3", "=d() → c 1"]);
    await use(moves.locator("summary").first());
    await eventually(moves.locator("details li:has(ul)")).toHaveText(["Februaryc4c5", "Marchc3"]);
    const [file] = await Promise.all([page.waitForEvent("download"), use(button(moves, /^Save/))]);
    expect([file.suggestedFilename(), ...readFileSync(await file.path(), "utf8").split("\n")]).toEqual([
      "company-moves.csv",
      "\ufeffsnapshot,id,label,from,to",
      "February,c4,c4,c,'=d()",
      "February,c5,c5,c,'=d()",
      "March,c3,c3,c,'=d()",
      "March,c4,c4,'=d(),c",
      "",
    ]);

    await use(button(moves, "c4"));
    const path = region(page, "Path through the groups");
    await entries(path).toHaveText(["c from January", "=d() from February", "c from March"]);
    await use(button(path, "February"));
    await eventually(page.locator(".simmatch-caption b")).toHaveText("February");
  });

  test("who became central?", async () => {
    const page = await open({ time: 2 });
    await use(button(page, "Changes"));
    await choose(page.getByLabel("Since"), "January");
    const first = region(page, "Gained most").getByRole("listitem").first();
    await eventually(first).toHaveText("c5 rank 17 → 2 +5");
    await use(button(first, "c5"));
    await eventually(page.getByRole("img", { name: "Degree over time: 3, 4, 8" })).toBeVisible();
  });

  test("what was added here, and who depends on it?", async () => {
    const page = await open();
    await use(button(page, "Changes"));
    await eventually(page.locator(".simmatch-caption b")).toHaveText("February");
    await entries(region(page, "Added")).toHaveText(["cache"]);
    await use(button(region(page, "Added"), "cache"));
    const card = region(page, "Followed node");
    await entries(region(card, "Incoming")).toHaveText(["d2 2", "d1 2"]);
    await entries(region(card, "Outgoing")).toHaveText(["d0 2"]);
    await use(button(card, "d1"));
    await entries(region(card, "Outgoing")).toContainText(["+cache"]);
    await page.keyboard.press("Escape");
    await eventually(card).toBeHidden();
    await eventually(button(region(page, "Added"), "cache")).toBeFocused();
  });

  test("what is inside this ball?", async () => {
    const ball = createLayout([teams("1", "abcdef", 200, ["a0>b0", "a1>b1", "a2>b2", "b0>c0"])]);
    for (const [id, attributes] of Object.entries(ball.snapshots[0].nodeAttributes!))
      attributes.community = id[0].toUpperCase();
    ball.snapshots[0].edges.push(...[1, 2, 3].map((i): [string, string] => [`f${i}`, "f199"]));
    ball.snapshots[0].edgeAttributes!.push({}, {}, {});
    const page = await open({}, ball);
    await use(button(page, "Groups"));
    await use(button(page, "Closed"));
    expect(await ids(page)).toEqual([..."ABCDEF"]);
    const closed = await dots(page);
    await page.mouse.move((closed.A.x + closed.B.x) / 2, (closed.A.y + closed.B.y) / 2);
    await eventually(page.getByRole("tooltip")).toHaveText("A → B edges3weight6");

    if (by === "mouse") await page.mouse.click(closed.F.x, closed.F.y);
    else await use(button(page, "F 200"));
    await entries(region(page, "Groups now").locator(".simmatch-words")).toContainText(["f0", "f199"]);
    await use(button(page, "Show everything"));
    const opened = await dots(page);
    expect(Object.keys(opened)).toHaveLength(205);
    for (const name of "ABCDE") expect(opened[name]).toEqual(closed[name]);
    expect(Math.hypot(opened.f199.x - closed.F.x, opened.f199.y - closed.F.y)).toBeLessThan(2 * closed.F.r);

    await use(button(page, "A 200"));
    await use(button(page, "Show everything"));
    expect((await ids(page)).filter((id) => /^[AFaf]0?$/.test(id))).toEqual(["F", "a0"]);
  });
});

test("each list of the panels and the card is saved whole as CSV", async () => {
  const page = await open({ time: 1 });
  const saved = async (name: string) => {
    const saving = button(region(page, name), /^Save/).click();
    const [file] = await Promise.all([page.waitForEvent("download"), saving]);
    return readFileSync(await file.path(), "utf8")
      .trim()
      .split("\n");
  };
  await button(page, "Changes").click();
  expect((await saved("Added")).slice(0, 3)).toEqual([
    "since,snapshot,change,kind,id,label,target_id,target_label,values",
    "January,February,added,node,cache,cache,,,",
    expect.stringMatching(/^January,February,added,edge,(\w+),\1,(\w+),\2,$/),
  ]);
  expect((await saved("Gained most"))[1]).toMatch(/^January,February,cache,cache,,3,3,,\d+$/);
  await button(region(page, "Added"), "cache").click();
  expect(await saved("Outgoing")).toEqual(["snapshot,id,label,weight,new", "February,d0,d0,2,false"]);
  await button(page, "Groups").click();
  expect(await saved("Groups now")).toHaveLength(1 + 25);
  expect((await saved("Over time"))[1]).toMatch(/^March,.*,merges into,/);
});

test("a diagram's own clusters are closed and opened like found groups", async () => {
  const edges = ["ui>app", "app>db", "cli>app", "db>disk"].map((edge) => edge.split(">"));
  const clusters = { ui: "front", cli: "front", app: "back", db: "back" };
  const nodeAttributes = Object.fromEntries(
    Object.entries(clusters).map(([id, name]) => [id, { group: ["all", name] }]),
  );
  const page = await open({}, layoutSequence([{ edges, nodeAttributes, directed: true }], { flow: "down" }));
  await button(page, "Groups").click();
  await entries(region(page, "Groups now")).toHaveText(["back 2", "front 2"]);
  await button(page, "Closed").click();
  expect(await ids(page)).toEqual(["back", "disk", "front"]);
  const { front } = await dots(page);
  await page.mouse.click(front.x, front.y);
  await button(page, "Show everything").click();
  expect(await ids(page)).toEqual(["back", "cli", "disk", "ui"]);
  await button(page, /Close the group/).click();
  expect(await ids(page)).toEqual(["back", "disk", "front"]);
  await expect(page.evaluate(() => player.configure({ groupBy: "grup" }))).rejects.toThrow(/grup/);
});

describe("less at once", () => {
  test("each filter hides what it should, and no node moves or changes colour", async () => {
    const page = await open({ time: 1, colorBy: "team", marks: [] });
    await button(page, "Filter").click();
    const all = await dots(page);
    const leaves = async (wanted: string) => {
      await expect.poll(() => ids(page)).toEqual(wanted.split(" "));
      for (const [id, { x, y, fill }] of Object.entries(await dots(page)))
        expect(all[id]).toMatchObject({ x, y, fill });
      await button(page, /Clear the filter/).click();
      expect(await dots(page)).toEqual(all);
    };
    await page.getByRole("spinbutton", { name: "Least degree" }).fill("6");
    await page.keyboard.press("Enter");
    await eventually(button(page, /Clear the filter/)).toHaveText("2 of 25 nodes, 1 of 53 edges");
    await leaves("c0 d0");
    await page.getByRole("slider", { name: "Least weight" }).press("End");
    await leaves("c0 c1 c5 cache d0 d1 d2");
    await page.getByLabel("Attribute", { exact: true }).and(page.locator("select")).selectOption("team");
    await button(page, "d").click();
    await leaves("d0 d1 d2 d3 d4 d5");
    await page.getByLabel("Around a node").fill("cache");
    await page.keyboard.press("Enter");
    await page.getByLabel("Hops from there").fill("2");
    await page.keyboard.press("Enter");
    await leaves("c0 cache d0 d1 d2 d3 d4 d5");
  });

  test("what only begins to pass a filter is not marked or counted as added", async () => {
    const page = await open({ time: 1, around: "cache" });
    expect(await ids(page)).toEqual(["cache", "d0", "d1", "d2"]);
    await eventually(page.locator(".simmatch-legend .simmatch-added")).toHaveText("added 1 node, 3 edges");
    await page.evaluate(() => player.configure({ around: undefined, minDegree: 6 }));
    await expect(page.evaluate(() => player.configure({ minDegree: "many" }))).rejects.toThrow(
      /minDegree must be/,
    );
    expect(await ids(page)).toEqual(["c0", "d0"]);
  });
});

test("singling out a group labels only its members, and turning groups off brings the colours back", async () => {
  const page = await open({ colorBy: "team" });
  await button(page, "Groups").click();
  await button(page, "c0 & c3 6").click();
  const labels = await page.locator(".lettering .labels text").allTextContents();
  expect([...new Set(labels.map((label) => label[0]))]).toEqual(["c"]);
  await button(page, "Off").click();
  await eventually(page.locator(".simmatch-colors")).toContainText("teamabcd");
});

test("the diagram of the groups leads to a group and a time, and is saved as SVG", async () => {
  const page = await open({ communities: true, title: "company.csv" });
  const band = page.locator(".simmatch-bands [data-group]", { hasText: "c0 & c3" }).locator(".bars");
  const { x, y, width, height } = (await band.boundingBox())!;
  await page.mouse.click(x + width / 2, y + height / 2);
  await eventually(page.locator(".simmatch-caption b")).toHaveText("February");
  await eventually(button(page, /Show all groups/)).toHaveText("c0 & c3");
  await button(page, /Show all groups/).click();

  const [file] = await Promise.all([page.waitForEvent("download"), button(page, /^Save the groups/).click()]);
  expect(file.suggestedFilename()).toBe("company-groups.svg");
  expect(readSvg(readFileSync(await file.path(), "utf8")).map(({ text }) => text)).toEqual(
    expect.arrayContaining(["c0 & c3", "January", "March"]),
  );
});

test("caption and counts agree at every moment of a scrub, and a small graph fills the stage", async () => {
  const layout = company();
  const page = await open({}, layout);
  const pairs = await page.evaluate(() =>
    Array.from({ length: 41 }, (_, i) => {
      player.seek(i / 20);
      return [".simmatch-caption b", ".simmatch-legend .simmatch-added"]
        .map((part) => document.querySelector(part)!.textContent)
        .join(": ");
    }),
  );
  expect([...new Set(pairs)]).toEqual([
    "January: added 0 nodes, 0 edges",
    "February: added 1 node, 4 edges",
    "March: added 0 nodes, 22 edges",
  ]);

  await page.evaluate((small) => player.setLayout(small), createLayout([teams("1", "a", 6, [])]) as any);
  const heights = Object.values(await dots(page)).map(({ y }) => y);
  expect(Math.max(...heights) - Math.min(...heights)).toBeGreaterThan(
    0.8 * (await page.locator(".simmatch-stage").boundingBox())!.height,
  );
});

test.each([
  ["a light desktop", {}],
  ["a dark phone", { colorScheme: "dark", hasTouch: true, viewport: { width: 360, height: 740 } }],
] as const)("on %s, no panel has a serious fault of accessibility, or overflows", async (_, context) => {
  const page = await open({ time: 1, around: "cache", hops: 9 }, company(), context);
  await page.evaluate(() =>
    Object.assign(document, { title: "Test" }).documentElement.setAttribute("lang", "en"),
  );
  for (const name of ["Changes", "cache", "Filter", "Groups"]) {
    await button(page, name).first().click();
    expect(await seriousFaults(page), name).toEqual([]);
    expect(await page.locator(".simmatch").evaluate((root) => root.scrollWidth - root.clientWidth)).toBe(0);
  }
});
