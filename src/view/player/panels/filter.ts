// Less at once: by degree, weight, attribute and neighbourhood.
import { conditionText, parseCondition } from "../../../analysis/conditions.ts";
import { centresOf } from "../../../analysis/filter.ts";
import { weightOf, type Filter } from "../../../analysis/options.ts";
import { degree } from "../../../graph/graph.ts";
import { getOwn } from "../../../graph/records.ts";
import { attributeNames } from "../../scene/look/appearance.ts";
import type { Scene } from "../../scene/scene.ts";
import { plainText } from "../../text.ts";
import { lastSeen, nameOf } from "../describe.ts";
import { html, icon, part } from "../dom.ts";
import { createSearch } from "../search.ts";
import { weightIn } from "../shown/shown.ts";
import { action, refill, section, type Panel, type PanelHost } from "./parts.ts";

export const NO_FILTER: Filter = {
  where: undefined,
  minWeight: undefined,
  minDegree: undefined,
  around: undefined,
  hops: undefined,
};

/** An attribute with more values is filtered by typing. */
const MOST_CHOICES = 24;
/** Up to this many edges in all, the drawing keeps up with a slider that is being dragged. */
const MOST_LIVE = 60_000;

export function createFilterPanel(host: PanelHost): Panel {
  const element = part("filter");
  let built: { scene: Scene; fields: Panel[] } | undefined;
  const update = (): void => {
    const { scene } = host.shown().whole;
    if (built?.scene !== scene) {
      built = { scene, fields: createFields(host, scene) };
      refill(element, ...built.fields.map((field) => field.element));
    }
    for (const field of built.fields) field.update();
  };
  return { element, update };
}

function createFields(host: PanelHost, scene: Scene): Panel[] {
  const [degrees, weights] = [new Set([0]), new Set<number>()];
  for (const { graph, data } of scene.snapshots) {
    for (let u = 0; u < graph.order; u++) degrees.add(degree(graph, u));
    for (let e = 0; e < data.edges.length; e++) weights.add(weightOf(data, e, weightIn(host.settings()), 1));
  }
  const live = scene.snapshots.reduce((sum, { graph }) => sum + graph.size, 0) <= MOST_LIVE;
  const attributes = [...attributeNames(scene)].filter(([name]) => name !== "degree");
  return [
    threshold(host, "minDegree", "Least degree", degrees, live),
    ...(weights.size > 1 ? [threshold(host, "minWeight", "Least weight", weights, live)] : []),
    ...(attributes.length > 0 ? [byAttribute(host, scene, attributes)] : []),
    byNeighbourhood(host, scene),
  ];
}

/** A number and a slider. The slider steps through the values that occur, since most lie near the least. */
function threshold(
  host: PanelHost,
  key: "minDegree" | "minWeight",
  label: string,
  values: Set<number>,
  live: boolean,
): Panel {
  const stops = Float64Array.from(values).sort();
  const slider = html("input", {
    type: "range",
    min: "0",
    max: String(stops.length - 1),
    "aria-label": label,
  });
  const limits: Record<string, string> = key === "minDegree" ? { min: "0" } : { step: "any" };
  const number = html("input", { type: "number", "aria-label": label, ...limits });
  const set = (value: number): void => host.configure({ [key]: value > stops[0] ? value : undefined });
  slider.addEventListener("input", () => (number.valueAsNumber = stops[slider.valueAsNumber]));
  slider.addEventListener(live ? "input" : "change", () => set(stops[slider.valueAsNumber]));
  number.addEventListener("change", () => number.reportValidity() && set(number.valueAsNumber));
  let shown: number;
  return {
    element: section(label, "", part("threshold", slider, number)),
    update() {
      const value = host.settings()[key] ?? stops[0];
      if (value === shown && number.value !== "") return;
      number.valueAsNumber = shown = value;
      slider.valueAsNumber = stops.findLastIndex((stop) => stop <= value);
      slider.ariaValueText = String(value);
    },
  };
}

function valuesOf({ snapshots }: Scene, name: string): string[] | undefined {
  const values = new Set<string>();
  for (const { data } of snapshots) {
    for (const attributes of Object.values(data.nodeAttributes ?? {})) {
      const value = getOwn(attributes, name);
      if (plainText(value) !== "" && values.add(String(value)).size > MOST_CHOICES) return undefined;
    }
  }
  return [...values].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}

function byAttribute(host: PanelHost, scene: Scene, attributes: [name: string, numeric: boolean][]): Panel {
  const options = ["any", ...attributes.map(([name]) => plainText(name))].map((text) =>
    html("option", {}, text),
  );
  const select = html("select", { "aria-label": "Attribute" }, ...options);
  const values = part("values");
  let shown: Filter["where"] | null = null;
  const showValues = (): void => {
    if (select.selectedIndex === 0) return refill(values);
    const [name, numeric] = attributes[select.selectedIndex - 1];
    const condition = getOwn(shown ?? undefined, name);
    const choices = valuesOf(scene, name);
    if (!choices) {
      const placeholder = numeric ? "A range, as in 18..65" : "Values, with commas between";
      const input = html("input", {
        type: "text",
        placeholder,
        "aria-label": "Values",
        "data-key": "values",
      });
      input.value = condition === undefined ? "" : conditionText(condition);
      input.addEventListener("change", () => {
        const text = input.value.trim();
        host.configure({ where: (shown = text ? { [name]: parseCondition(text) } : undefined) });
      });
      return refill(values, input);
    }
    const wanted = [condition ?? []]
      .flat()
      .map(String)
      .filter((value) => choices.includes(value));
    const chips = choices.map((value) => {
      const next = wanted.includes(value) ? wanted.filter((other) => other !== value) : [...wanted, value];
      const chip = action(
        value,
        () => host.configure({ where: next.length > 0 ? { [name]: next } : undefined }),
        [plainText(value)],
        "chip",
      );
      chip.ariaPressed = String(wanted.includes(value));
      return chip;
    });
    refill(values, ...chips);
  };
  select.addEventListener("change", () => (shown ? host.configure({ where: undefined }) : showValues()));
  return {
    element: section("Attribute", "", select, values),
    update() {
      const { where } = host.settings();
      if (where === shown) return;
      shown = where;
      const index = attributes.findIndex(([name]) => getOwn(where, name) !== undefined);
      if (index >= 0) select.selectedIndex = index + 1;
      showValues();
    },
  };
}

function byNeighbourhood(host: PanelHost, scene: Scene): Panel {
  const centres = part("values");
  const setCentres = (ids: string[]): void => host.configure({ around: ids.length > 0 ? ids : undefined });
  const add = (id: string): void => setCentres([...new Set(centresOf(host.settings())).add(id)]);
  const hops = html("input", { type: "number", min: "0", required: "" });
  hops.addEventListener(
    "change",
    () => hops.reportValidity() && host.configure({ hops: hops.valueAsNumber }),
  );
  const reach = html("label", { class: "simmatch-field" }, "Hops from there", hops);
  return {
    element: section(
      "Neighbourhood",
      "",
      createSearch(() => scene, add, "Around a node", "Around a node"),
      centres,
      reach,
    ),
    update() {
      const ids = centresOf(host.settings());
      const chips = ids.map((id) => {
        const track = scene.track(id);
        const name =
          track < 0 ? plainText(id) : nameOf(scene, lastSeen(scene, host.snapshot(), track), track);
        const chip = action(
          id,
          () => setCentres(ids.filter((other) => other !== id)),
          [name, icon("close")],
          "chip",
        );
        chip.ariaLabel = `Remove ${name}`;
        return chip;
      });
      refill(centres, ...chips);
      reach.hidden = ids.length === 0;
      hops.valueAsNumber = host.settings().hops ?? 1;
    },
  };
}
