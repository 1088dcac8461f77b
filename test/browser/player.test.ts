// The player in Chromium, under a strict content security policy. Any console error fails a test.
import { expect as eventually, type BrowserContextOptions, type Page } from "@playwright/test";
import { describe, expect, test } from "vitest";
import { layoutOf, mesh, seasons, snapshot } from "../view/layouts.ts";
import { readSvg, textsOf } from "../view/svg.ts";
import { usePlayer } from "./player-page.ts";

declare const lib: any, player: any, seen: any[];

const openPlayer = usePlayer();
const open = (options = {}, layout = seasons(), context: BrowserContextOptions = {}) =>
  openPlayer(layout, { duration: 150, ...options }, context);

/** The nodes that are drawn, by id, in the page's pixels. */
function drawn(page: Page, within = "main .simmatch-graph"): Promise<Record<string, any>> {
  return page.locator(`${within} circle[data-id]`).evaluateAll((circles) =>
    Object.fromEntries(
      circles.map((circle) => {
        const { x, y, width } = circle.getBoundingClientRect();
        const { fill, fillOpacity } = getComputedStyle(circle);
        const look = circle.parentElement!.classList[1];
        return [
          circle.dataset.id,
          { x: x + width / 2, y: y + width / 2, width, fill, look, opacity: Number(fillOpacity) },
        ];
      }),
    ),
  );
}

const seek = (page: Page, time: number) =>
  page.evaluate((time) => player.seek(time), time).then(() => drawn(page));
const caption = (page: Page) => eventually(page.locator(".simmatch-caption b"));
const reaches = (page: Page, time: number) => page.waitForFunction((time) => player.time === time, time);

async function onTrack(page: Page, time: number): Promise<[number, number]> {
  const { x, y, width } = (await page.getByRole("slider").boundingBox())!;
  return [x + (width * (time + 0.5)) / 3, y + 20];
}

describe("time", () => {
  test("first what leaves fades out, then what stays moves, then what arrives fades in", async () => {
    const page = await open();
    const [start, leaving, moving, arriving, end] = [
      await seek(page, 0),
      await seek(page, 0.34),
      await seek(page, 0.6),
      await seek(page, 0.9),
      await seek(page, 1),
    ];
    expect(leaving.cat).toMatchObject({ look: "removed", opacity: expect.closeTo(0.5, 1) });
    expect(leaving.bob).toEqual(start.bob);
    expect(Object.keys(moving)).toEqual(["ann", "bob"]);
    expect((moving.bob.y - start.bob.y) / (end.bob.y - start.bob.y)).toBeCloseTo(0.5, 0);
    expect(arriving.bob).toEqual(end.bob);
    expect(arriving.dan).toMatchObject({ look: "added", opacity: expect.closeTo(0.5, 1) });
    expect(Math.hypot(end.ann.x - start.ann.x, end.ann.y - start.ann.y)).toBeLessThan(0.01);
    await eventually(page.locator(".simmatch-legend .simmatch-removed")).toHaveText("removed 1 node, 1 edge");
    await page.locator("button.simmatch-removed").click();
    expect((await drawn(page)).cat.look).toBe("removed");
  });

  test("it plays through the transitions to the end, and steps by button and key", async () => {
    const page = await open({ duration: 400 });
    await page.evaluate(() => void player.on("time", (time: number) => seen.push(time)));
    await page.getByRole("button", { name: "Play" }).click();
    await reaches(page, 2);
    const times = await page.evaluate(() => seen);
    expect(times).toEqual(times.toSorted());
    expect(times.some((time) => time % 1 > 0)).toBe(true);
    await eventually(page.getByRole("button", { name: "Play" })).toBeVisible();
    await page.getByRole("button", { name: "Previous snapshot" }).click();
    await caption(page).toHaveText("spring");
    await page.keyboard.press("Home");
    expect(Object.keys(await drawn(page))).toEqual(["ann", "bob", "cat"]);
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("ArrowRight");
    await reaches(page, 2);
    await eventually(page.getByRole("slider")).toHaveAttribute(
      "aria-valuetext",
      "summer: 3 nodes, 3 edges (+1)",
    );
  });

  test("the timeline scrubs by mouse and touch, and its bars are as tall as the change", async () => {
    const page = await open({}, seasons(), { hasTouch: true });
    await page.mouse.move(...(await onTrack(page, 0)));
    await page.mouse.down();
    await page.mouse.move(...(await onTrack(page, 0.9)));
    expect((await drawn(page)).dan.opacity).toBeCloseTo(0.5, 0);
    await page.mouse.up();
    await reaches(page, 1);
    await page.touchscreen.tap(...(await onTrack(page, 2.2)));
    await caption(page).toHaveText("summer");
    const bars = await page.locator(".simmatch-track .added").getAttribute("d");
    const [spring, summer] = [...bars!.matchAll(/v-([\d.]+)h/g)].map((match) => Number(match[1]));
    expect(spring / summer).toBeCloseTo(2);
  });

  test("with reduced motion it does not start by itself, never glides, and shows what was removed", async () => {
    const page = await open({ autoplay: true }, seasons(), { reducedMotion: "reduce" });
    expect(await page.evaluate(() => player.playing)).toBe(false);
    await page.evaluate(() => (player.on("time", (time: number) => seen.push(time)), player.play()));
    await reaches(page, 2);
    expect(await page.evaluate(() => seen)).toEqual([1, 2]);
    expect((await seek(page, 1)).cat.look).toBe("removed");
  });
});

describe("looking closer", () => {
  test("the wheel zooms about the pointer, a drag pans, and the camera lasts through time", async () => {
    const page = await open();
    const before = await drawn(page);
    await page.mouse.move(before.ann.x, before.ann.y);
    await page.mouse.wheel(0, -150);
    await expect.poll(async () => (await drawn(page)).bob.x).toBeGreaterThan(before.bob.x + 20);
    expect((await drawn(page)).ann.x).toBeCloseTo(before.ann.x, -0.5);
    await page.mouse.down();
    await page.mouse.move(before.ann.x - 50, before.ann.y);
    await page.mouse.up();
    expect((await seek(page, 2)).ann.x).toBeCloseTo(before.ann.x - 50, -0.5);
    await page.getByRole("button", { name: "Show everything" }).click();
    expect(await seek(page, 0)).toEqual(before);
  });

  test("two fingers zoom, on a phone where nothing overflows", async () => {
    const page = await open({ title: "A long title for a narrow screen" }, seasons(), {
      hasTouch: true,
      viewport: { width: 340, height: 700 },
    });
    const before = await drawn(page);
    const session = await page.context().newCDPSession(page);
    const fingers = (gap: number) => [170 - gap, 170 + gap].map((x, id) => ({ x, y: 300, id }));
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(40) });
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(30) });
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    const after = await drawn(page);
    expect((after.bob.x - after.ann.x) / (before.bob.x - before.ann.x)).toBeCloseTo(0.75, 1);
    const rights = await page
      .locator("button, summary")
      .evaluateAll((all) => all.map((e) => e.getBoundingClientRect().right));
    expect(Math.max(...rights)).toBeLessThanOrEqual(340);
  });

  test("pointing at a node shows its attributes and neighbours", async () => {
    const page = await open();
    const { bob } = await drawn(page);
    await page.mouse.move(bob.x, bob.y);
    await eventually(page.getByRole("tooltip")).toHaveText(/bob.*team.*blue.*1 neighbour Ánn Lee/);
    expect(Object.keys(await drawn(page, ".focus"))).toEqual(["ann", "bob"]);
    await page.mouse.move(5, 300);
    await eventually(page.getByRole("tooltip")).toBeHidden();
  });

  test("search finds a node by label or in another snapshot, and its trail passes through its positions", async () => {
    const page = await open();
    const find = (text: string) => page.getByRole("combobox").fill(text);
    await find("ann l");
    await eventually(page.getByRole("option")).toHaveText(["Ánn Lee"]);
    await find("dan");
    await page.getByRole("option").click();
    await caption(page).toHaveText("spring");
    await find("BOB");
    await page.keyboard.press("Enter");
    const [first, last] = [await seek(page, 0), await seek(page, 2)];
    const trail = await page
      .locator('[class="trail"] path')
      .evaluate((path: SVGPathElement) => path.getTotalLength());
    expect(trail).toBeCloseTo(last.bob.y - first.bob.y, 0);
    await eventually(page.getByRole("group", { name: "Followed node" })).toContainText("blue → red");
  });

  test("labels do not overlap in the browser's own font, and zooming in shows others", async () => {
    const nodes = Array.from(
      { length: 200 },
      (_, i) => `Member_${i} ${Math.sqrt(i) * Math.cos(2.4 * i)} ${Math.sqrt(i) * Math.sin(2.4 * i)}`,
    );
    const page = await open({}, layoutOf(snapshot("1", nodes.join(", "), "")));
    const labels = page.locator(".lettering .labels text");
    const boxes = await labels.evaluateAll((texts) =>
      texts.map((text) => text.getBoundingClientRect().toJSON()),
    );
    const overlap = (a: any, b: any) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom - 2 && b.top < a.bottom - 2;
    expect(boxes.length).toBeGreaterThan(15);
    expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
    const before = await labels.allTextContents();
    await page.getByRole("button", { name: "Zoom in" }).click({ clickCount: 3 });
    expect((await labels.allTextContents()).some((text) => !before.includes(text))).toBe(true);
  });

  test("the menu colours and sizes by attribute, and the theme follows the system", async () => {
    const page = await open();
    await page.getByLabel("Settings").click();
    await page.getByLabel("Colour by").selectOption("team");
    await page.getByLabel("Size by").selectOption("age");
    const { ann, bob } = await drawn(page);
    expect(ann.fill).not.toBe(bob.fill);
    expect(ann.width).toBeGreaterThan(2 * bob.width);
    await eventually(page.locator(".simmatch-colors span")).toHaveText(["blue", "red", "other"]);
    await page.emulateMedia({ colorScheme: "dark" });
    await eventually(page.locator(".simmatch")).toHaveCSS("background-color", "rgb(18, 22, 29)");
  });

  test("a large graph is on a canvas, where SVG would have put it, and can still be pointed at", async () => {
    const page = await open({ renderer: "svg", time: 1 }, mesh(40, 30, 2));
    const nodes = await drawn(page);
    await page.evaluate(() => player.configure({ renderer: "auto" }));
    expect(await drawn(page)).toEqual({});
    const colors = await page.locator("canvas").evaluate(
      (canvas: HTMLCanvasElement, points) => {
        const { left, top } = canvas.getBoundingClientRect();
        return points.map(
          ({ x, y }) =>
            `rgb(${canvas
              .getContext("2d")!
              .getImageData(x - left, y - top, 1, 1)
              .data.slice(0, 3)
              .join(", ")})`,
        );
      },
      ["kept", "added"].map((look) => Object.values(nodes).find((node) => node.look === look)),
    );
    expect(colors).toEqual(["rgb(52, 73, 107)", "rgb(0, 143, 107)"]);
    await page.mouse.move(nodes["at 9,9"].x, nodes["at 9,9"].y);
    await eventually(page.getByRole("tooltip")).toContainText("at 9,9");
  });
});

describe("from a program", () => {
  test("a dragged node is reported in the layout's coordinates, and a new layout keeps the time", async () => {
    const page = await open({ draggable: true, time: 1 });
    await page.evaluate(() => void player.on("dragend", (drop: object) => seen.push(drop)));
    const { ann, dan } = await drawn(page);
    await page.mouse.move(ann.x, ann.y);
    await page.mouse.down();
    await page.mouse.move(dan.x, ann.y);
    await page.mouse.up();
    expect(await page.evaluate(() => seen)).toEqual([
      { id: "ann", x: expect.closeTo(90, 0), y: expect.closeTo(0, 0) },
    ]);
    expect((await drawn(page)).ann.x).toBeCloseTo(dan.x, -0.5);

    await page.evaluate((layout) => player.setLayout(layout), seasons() as any);
    expect((await drawn(page)).ann).toEqual(ann);
    await expect(page.evaluate(() => player.setLayout({ snapshots: [] }))).rejects.toThrow(/no snapshots/);
    await caption(page).toHaveText("spring");
    await page.evaluate(
      (layout) => player.setLayout(layout),
      layoutOf(snapshot("other", "z 0 0", "")) as any,
    );
    expect(Object.keys(await drawn(page))).toEqual(["z"]);
  });

  test("the svg.js plugin takes a drawing's size, follows another player, and gives the drawing back", async () => {
    const page = await open();
    await page.evaluate((layout) => {
      const aside = document.body.appendChild(document.createElement("aside"));
      seen.push(lib.SVG().addTo(aside).size(320, 240).simmatch(layout, { controls: false }));
      seen[0].follow(player);
    }, seasons() as any);
    expect(await page.locator("aside .simmatch").boundingBox()).toMatchObject({ width: 320, height: 240 });
    await eventually(page.locator("aside").getByRole("button")).toHaveCount(0);
    await seek(page, 0.9);
    expect((await drawn(page, "aside")).dan.opacity).toBeCloseTo(0.5, 1);
    await page.evaluate(() => (seen[0].destroy(), player.seek(2)));
    await eventually(page.locator("aside *")).toHaveCount(1);
    await eventually(page.locator("aside > svg")).toHaveAttribute("width", "320");
  });

  test("any time can be saved as SVG or painted on a canvas, and the two agree", async () => {
    const page = await open();
    const shapes = readSvg(await page.evaluate(() => player.toSvg(1)));
    expect(textsOf(shapes)).toEqual(expect.arrayContaining(["spring", "dan", "added"]));
    const { attributes, group } = shapes.find((shape) => shape.attributes["data-id"] === "dan")!;
    const pixel = await page.evaluate(
      ({ width, height, cx, cy }) => {
        const canvas = new OffscreenCanvas(2 * +width, 2 * +height);
        player.drawOn(canvas, 1);
        return [
          ...canvas
            .getContext("2d")!
            .getImageData(2 * +cx, 2 * +cy, 1, 1)
            .data.slice(0, 3),
        ];
      },
      { ...shapes[0].attributes, ...attributes },
    );
    expect(`#${Buffer.from(pixel).toString("hex")}`).toBe(group.fill);
    await caption(page).toHaveText("winter");
  });
});
