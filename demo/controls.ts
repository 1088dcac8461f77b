// The tabs and the side panel: from the state to them, and from them to changes of the state.
import { html } from "../src/view/player/dom.ts";
import { element, elements } from "./elements.ts";
import { withControls } from "./reading.ts";
import { loadExample, OWN_FILES, SHELVES, type Source } from "./sources.ts";
import type { SaveKind, Saves, Settings, State, TabName } from "./state.ts";

export interface Actions {
  state(): State;
  change(changes: Partial<State>): void;
  open(load: () => Promise<Source>): void;
  save(kind: SaveKind): void;
}

const tabs = elements<HTMLButtonElement>("[role=tab]");
const menu = element<HTMLSelectElement>("#source");
const ends = elements<HTMLSelectElement>("#from, #to");
const matching = element<HTMLSelectElement>("#matching");
const stability = element<HTMLInputElement>("#stability");
const refiner = element<HTMLSelectElement>("#refiner");
const flow = element<HTMLSelectElement>("#flow");
const seed = element<HTMLInputElement>("#seed");
const saves = elements<HTMLButtonElement>("#save button");

/** The user's files stay in the menu while an example is on show. */
let own: Source | undefined;
let listed: Source | undefined;

export function watchControls({ state, change, open, save }: Actions): void {
  const set = (changes: Partial<Settings>): void =>
    change({ settings: { ...state().settings, ...changes }, drag: undefined });
  tabs.forEach((tab, i) => {
    tab.onclick = () => tab.id !== state().tab && change({ tab: tab.id as TabName });
    tab.onkeydown = ({ key }) => {
      const step = Number(key === "ArrowRight") - Number(key === "ArrowLeft");
      if (step) tabs.at((i + step) % tabs.length)!.focus();
    };
  });
  menu.onchange = () => {
    element("#own").hidden = menu.value !== OWN_FILES;
    open(async () => (menu.value === OWN_FILES ? own! : loadExample(menu.value)));
  };
  for (const end of ends)
    end.onchange = () => change({ pair: [ends[0].selectedIndex, ends[1].selectedIndex] });
  matching.onchange = () => set({ matching: matching.value as Settings["matching"] });
  stability.oninput = showStability;
  stability.onchange = () => set({ stability: stability.valueAsNumber });
  refiner.onchange = () => set({ refiner: refiner.value as Settings["refiner"] });
  flow.onchange = () =>
    change({
      settings: { ...state().settings, flow: (flow.value || undefined) as Settings["flow"] },
      pins: {},
      drag: undefined,
    });
  seed.onchange = () => seed.reportValidity() && set({ seed: seed.valueAsNumber });
  element("#pins button").onclick = () => change({ pins: {}, drag: undefined });
  for (const button of saves) button.onclick = () => save(button.value as SaveKind);
}

function showStability(): void {
  element("output[for=stability]").textContent = stability.valueAsNumber.toFixed(2);
}

function showSource(source: Source): void {
  if (source.id === OWN_FILES) own = source;
  const examples = Object.entries(SHELVES).map(([label, shelf]) =>
    html("optgroup", { label }, ...Object.entries(shelf).map(([id, { title }]) => new Option(title, id))),
  );
  menu.replaceChildren(...examples, ...(own ? [new Option(own.title, OWN_FILES)] : []));
  element("#notes").replaceChildren(...source.notes.map((note) => html("p", {}, ...withControls(note))));
  for (const end of ends) end.replaceChildren(...source.snapshots.map(({ label }) => new Option(label)));
}

export function showControls({ tab, source, settings, pins, pair }: State): void {
  for (const button of tabs) {
    button.ariaSelected = String(button.id === tab);
    button.tabIndex = button.id === tab ? 0 : -1;
  }
  element("#view").setAttribute("aria-labelledby", tab);
  if (source !== listed) showSource((listed = source));
  menu.value = source.id;
  element("#pair").hidden = tab !== "diff" && tab !== "hierarchy";
  ends.forEach((end, i) => (end.selectedIndex = pair[i]));

  // Hierarchy is there to show what the matching does.
  if (tab === "hierarchy") element<HTMLDetailsElement>("#method").open = true;
  matching.disabled = tab === "compare";
  matching.value = settings.matching;
  stability.valueAsNumber = settings.stability;
  showStability();
  refiner.value = settings.refiner;
  flow.value = settings.flow ?? "";
  flow.disabled = tab === "compare" || tab === "hierarchy";
  seed.valueAsNumber = settings.seed;

  const count = Object.keys(pins).length;
  element("#pins").hidden = tab !== "evolve";
  element("#pins span").textContent =
    count === 0 ? "Drag a node to pin it." : `${count} ${count === 1 ? "node is" : "nodes are"} pinned.`;
  element("#pins button").hidden = count === 0;
}

export function showSaves(offered: Saves): void {
  for (const button of saves) button.hidden = !offered[button.value as SaveKind];
}
