// A box that finds nodes by label or id.
import type { Scene } from "../scene/scene.ts";
import { html, part } from "./dom.ts";

const MOST_MATCHES = 8;

/** Case and accents make no difference. */
const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

interface Entry {
  track: number;
  name: string;
  keys: string[];
}

function indexNames(scene: Scene): Entry[] {
  const entries = scene.ids.map((id, track) => ({ track, name: "", keys: [fold(id)] }));
  scene.snapshots.forEach(({ nodes }, t) => {
    for (const track of nodes) {
      const name = scene.name(t, track);
      if (name !== entries[track].name) entries[track].keys.push(fold(name));
      entries[track].name = name;
    }
  });
  return entries;
}

/** Whole names first, then those that start with the query, then those that hold it. */
function findMatches(entries: Entry[], query: string): Entry[] {
  const tests = [
    (key: string) => key === query,
    (key: string) => key.startsWith(query),
    (key: string) => key.includes(query),
  ];
  const found = entries.filter(({ keys }) => keys.some(tests[2]));
  const ranked = tests.flatMap((test) => found.filter(({ keys }) => keys.some(test)).slice(0, MOST_MATCHES));
  return [...new Set(ranked)].slice(0, MOST_MATCHES);
}

let boxes = 0;

export function createSearch(
  sceneOf: () => Scene,
  choose: (id: string) => void,
  label = "Find a node",
  placeholder = "Find",
): HTMLElement {
  const id = `simmatch-matches-${boxes++}`;
  const list = html("ul", {
    id,
    role: "listbox",
    "aria-label": "Matches",
    class: "simmatch-popup",
    hidden: "",
  });
  const input = html("input", {
    type: "search",
    role: "combobox",
    placeholder,
    autocomplete: "off",
    spellcheck: "false",
    "aria-label": label,
    "aria-controls": id,
    "aria-expanded": "false",
  });
  const indexes = new WeakMap<Scene, Entry[]>();
  let matches: Entry[] = [];
  let active = 0;

  const open = (isOpen: boolean): void => {
    list.hidden = !isOpen;
    input.setAttribute("aria-expanded", String(isOpen));
  };
  const accept = ({ track }: Entry): void => {
    input.value = "";
    open(false);
    choose(sceneOf().ids[track]);
  };
  const render = (): void => {
    const items = matches.map((match, i) => {
      const item = html(
        "li",
        { id: `${id}-${i}`, role: "option", "aria-selected": String(i === active) },
        match.name,
      );
      item.addEventListener("click", () => accept(match));
      return item;
    });
    list.replaceChildren(
      ...(items.length > 0
        ? items
        : [html("li", { role: "option", "aria-disabled": "true" }, "No such node")]),
    );
    input.setAttribute("aria-activedescendant", items[active]?.id ?? "");
  };
  input.addEventListener("input", () => {
    const scene = sceneOf();
    if (!indexes.has(scene)) indexes.set(scene, indexNames(scene));
    const query = fold(input.value.trim());
    matches = query ? findMatches(indexes.get(scene)!, query) : [];
    active = 0;
    render();
    open(query !== "");
  });
  input.addEventListener("keydown", (event) => {
    if (event.key === "Escape" && !list.hidden) {
      event.preventDefault();
      open(false);
    }
    if (list.hidden || matches.length === 0) return;
    if (event.key === "Enter") accept(matches[active]);
    else if (event.key === "ArrowDown") active = (active + 1) % matches.length;
    else if (event.key === "ArrowUp") active = (active + matches.length - 1) % matches.length;
    else return;
    event.preventDefault();
    render();
  });
  input.addEventListener("blur", () => open(false));
  // The input keeps the focus, or the list would close before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  return part("search", input, list);
}
