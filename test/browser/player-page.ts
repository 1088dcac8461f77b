// What the player's tests share: a host for each file, and what a page draws.
import type { BrowserContextOptions, Locator, Page } from "@playwright/test";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import type { Layout } from "../../src/graph/types.ts";
import { startHost } from "./player-host.ts";

declare const lib: any;

/** Returns the function that opens a page with a global `player`, and a list `seen`. A console error fails the test. */
export function usePlayer() {
  let host: Awaited<ReturnType<typeof startHost>>;
  beforeAll(async () => void (host = await startHost()));
  afterAll(() => host.close());
  return async (layout: Layout, options = {}, context: BrowserContextOptions = {}): Promise<Page> => {
    const { page, problems } = await host.open(context);
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.evaluate(
      ([json, options]) =>
        Object.assign(window, { seen: [], player: lib.createPlayer("main", JSON.parse(json), options) }) && 0,
      [JSON.stringify(layout), options] as const,
    );
    return page;
  };
}

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole("button", { name, exact: true });
export const region = (within: Page | Locator, name: string) =>
  within.getByRole("group", { name, exact: true });

/** The nodes that are drawn, by id: their centres in the page, radii and colours. */
export function dots(page: Page): Promise<Record<string, { x: number; y: number; r: number; fill: string }>> {
  return page.locator(".simmatch-graph circle[data-id]").evaluateAll((circles: SVGCircleElement[]) =>
    Object.fromEntries(
      circles.map((circle) => {
        const { left, top } = circle.ownerSVGElement!.getBoundingClientRect();
        const [x, y, r] = [circle.cx, circle.cy, circle.r].map(({ baseVal }) => baseVal.value);
        return [circle.dataset.id, { x: left + x, y: top + y, r, fill: getComputedStyle(circle).fill }];
      }),
    ),
  );
}

export const ids = async (page: Page) => Object.keys(await dots(page)).sort();
