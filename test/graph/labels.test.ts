import { expect, test } from "vitest";
import { choicesFor } from "../../src/graph/choices.ts";
import { withLabels } from "../../src/graph/labels.ts";

const graph = (nodeAttributes: any) => [{ label: "1", edges: [], nodeAttributes }];
const labels = (nodeAttributes: any, path: string) =>
  Object.values<any>(withLabels(graph(nodeAttributes), path)[0].nodeAttributes).map(({ label }) => label);

test("a dotted path reaches into an attribute, and a node without it keeps its label", () => {
  const nodes = { a: { data: { label: "Read" } }, b: { "data.label": 7 }, c: { label: "own", data: null } };
  const before = structuredClone(nodes);
  expect(labels(nodes, "data.label")).toEqual(["Read", "7", "own"]);
  expect(nodes).toEqual(before);
});

test("id shows the ids, unless it is an attribute", () => {
  expect(labels({ a: { label: "Ann" } }, "id")).toEqual([undefined]);
  expect(labels({ a: { label: "Ann", id: "x1" } }, "id")).toEqual(["x1"]);
});

test.each([
  ["label", 'did you mean "data.label"?'],
  ["data", 'did you mean "data.label"?'],
  ["constructor.name", 'the attributes are "data.label" and "age"'],
])("the path %s leads to no text, and is refused with those that do", (path, message) => {
  expect(() => labels({ a: { data: { label: "Read" }, age: 3 } }, path)).toThrow(message);
});

test.each([
  ["luke", ["LEIA", "LUKE'S AUNT", "LUKE"], 'did you mean "LUKE"?'],
  ["taem", ["age", "team"], 'did you mean "team"?'],
  ["padme", ["PADMÉ"], 'did you mean "PADMÉ"?'],
  ["vader", ["DARTH VADER", "LEIA"], 'did you mean "DARTH VADER"?'],
  ["1234", ["1235", "12345"], 'the names are "1235" and "12345"'],
  ["betweenness", ["degree"], 'the only name is "degree"'],
  ["x", [], "there are no names"],
  ["?", [..."abcdefghijklmn"], 'the names are "a", "b", "c", "d", "e", "f", "g", "h", "i", "j" and 4 more'],
])("the unknown name %s gets the nearest, or else a sentence that lists them", (name, known, message) => {
  expect(choicesFor(name, known, "name")).toBe(message);
});
