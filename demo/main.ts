import { adoptPageStyles } from "../src/compare/page/styles.ts";
import { download } from "../src/view/player/save.ts";
import { attempt } from "./activity.ts";
import { showControls, showSaves, watchControls } from "./controls.ts";
import { element } from "./elements.ts";
import { watchFiles } from "./files.ts";
import { loadExample, loadFiles, OWN_FILES, type Source } from "./sources.ts";
import type { Ready, SaveKind, State, Tab, TabName, View } from "./state.ts";
import { compare } from "./tabs/compare.ts";
import { diff } from "./tabs/diff.ts";
import { evolve } from "./tabs/evolve.ts";
import { hierarchy } from "./tabs/hierarchy.ts";
import type { Watch } from "./work.ts";

const TABS: Record<TabName, Tab> = { evolve, diff, compare, hierarchy };
const host = element("#view");

/** A new source starts with no pins, and with the pair of snapshots in its middle. */
function startOn(source: Source): Pick<State, "source" | "pins" | "drag" | "pair"> {
  const second = Math.floor(source.snapshots.length / 2);
  return { source, pins: {}, drag: undefined, pair: [Math.max(0, second - 1), second] };
}

adoptPageStyles();

/** What the controls say. It runs ahead of what is on show, and falls back to that if the work fails. */
let wanted: State = {
  tab: "evolve",
  settings: { matching: "simmatch", stability: 0.5, refiner: "walshaw", seed: 1 },
  ...startOn(await loadExample("communities")),
};
let shown: { state: State; ready: Ready; view: View } | undefined;

async function draw(changes: Partial<State>, watch: Watch): Promise<void> {
  watch.signal.throwIfAborted();
  const state = (wanted = { ...wanted, ...changes });
  showControls(state);
  host.classList.toggle("stale", state.tab !== shown?.state.tab || state.source !== shown.state.source);
  const ready = await TABS[state.tab](state, watch, (early) => present(state, early));
  watch.signal.throwIfAborted();
  present(state, ready);
}

function present(state: State, ready: Ready): void {
  if (shown && ready.update?.()) {
    shown = { state, ready, view: shown.view };
  } else {
    shown?.view.destroy();
    host.replaceChildren();
    shown = { state, ready, view: ready.show(host, change) };
  }
  host.classList.remove("stale");
  showSaves(shown.view.saves);
}

function fallBack(): void {
  if (!shown) return;
  showControls((wanted = shown.state));
  shown.ready.update?.();
  host.classList.remove("stale");
}

function change(changes: Partial<State>): void {
  void attempt((watch) => draw(changes, watch), fallBack);
}

function open(load: (watch: Watch) => Promise<Source>): void {
  void attempt(async (watch) => {
    const source = await load(watch);
    await draw({ ...startOn(source), settings: { ...wanted.settings, flow: source.flow } }, watch);
  }, fallBack);
}

function save(kind: SaveKind): void {
  const make = shown?.view.saves[kind];
  if (!shown || !make) return;
  const { source, tab } = shown.state;
  fallBack();
  void attempt(
    async (watch) => download(await make(watch), source.id === OWN_FILES ? source.title : source.id, tab),
    fallBack,
  );
}

watchControls({ state: () => wanted, change, open, save });
watchFiles((files, options) => open((watch) => loadFiles(files, options, watch)));
change({});
