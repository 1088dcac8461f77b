import { expect, test } from "vitest";
import { readSequence } from "../../src/entries/io.ts";
import { fromDeltas, toDeltas } from "../../src/view/paint/deltas.ts";
import { messageLog } from "../browser/messages.ts";
import { HOSTILE, layoutOf } from "./layouts.ts";

async function drawnLog(data: string, window: string | number) {
  const { snapshots } = await readSequence([{ name: "log.csv", data }], { window, continuous: true });
  return layoutOf(
    ...snapshots.map(({ nodes, ...snapshot }, t) => ({
      ...snapshot,
      positions: Object.fromEntries(nodes!.map((id, i) => [id, { x: i / 3, y: t }])),
      nodeAttributes: Object.fromEntries(nodes!.slice(1).map((id) => [id, { team: id.at(-1) }])),
    })),
  );
}

const packed = (layout: unknown) => JSON.stringify(toDeltas(layout));

test("in a page, a log spells each name once, and is read back exactly", async () => {
  const log = await drawnLog(messageLog(100, 600, 10).replaceAll("person 7,", `${HOSTILE[3]},`), "1d");
  expect(packed(log).match(/"person 1"/g)).toHaveLength(1);
  expect(packed(log).length).toBeLessThan(0.4 * JSON.stringify(log).length);
  const fractions = await drawnLog("source,target,time\na,b,0.1\na,b,0.3\nb,c,1.7\nc,d,2.2\n", 1);
  for (const layout of [log, fractions])
    expect(fromDeltas(JSON.parse(packed(layout)))).toEqual(JSON.parse(JSON.stringify(layout)));
});
