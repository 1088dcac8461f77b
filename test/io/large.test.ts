import fc from "fast-check";
import { expect, test } from "vitest";
import { parseLargeLayout } from "../../src/io/read/json/large.ts";
import { fixture } from "./helpers.ts";

test("JSON that is parsed in pieces of any size is as JSON.parse gives it", () => {
  const property = fc.property(
    fc.jsonValue(),
    fc.array(fc.jsonValue(), { maxLength: 3 }),
    fc.nat(60),
    fc.nat(2),
    (other, snapshots, most, indent) => {
      const text = JSON.stringify({ other, snapshots }, null, indent);
      expect(parseLargeLayout(Buffer.from(text), most)).toEqual(JSON.parse(text));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("snapshots share the attributes that do not change", () => {
  const snapshots = [1, 2].map((age) => ({ nodeAttributes: { a: { team: "red" }, b: { age } } }));
  const [first, second] = (parseLargeLayout(Buffer.from(JSON.stringify({ snapshots }))) as any).snapshots;
  expect(second.nodeAttributes.a).toBe(first.nodeAttributes.a);
  expect(second.nodeAttributes.b).toEqual({ age: 2 });
});

test("a layout that is cut anywhere is a syntax error", () => {
  const { data } = fixture("timed/layout-version-1.json");
  for (let end = 1; end < data.lastIndexOf("}"); end += 7)
    expect(() => parseLargeLayout(data.subarray(0, end), 40)).toThrow(SyntaxError);
});

test.each([
  '{"a":[[1,2]],,"b":1}',
  '{"a":[1,2,,3]}',
  '{"a":[1,2,]}',
  '{"a":1,}',
  '{,"a":1}',
  '{"snapshots":[{},]}',
  "{1:2}",
])("%s is refused, as by JSON.parse, wherever it is cut into pieces", (text) => {
  for (let most = 1; most < text.length; most++)
    expect(() => parseLargeLayout(Buffer.from(text), most)).toThrow(SyntaxError);
});
