// The menu of settings: colour, size, labels, speed and theme; and of saving.
import { attributeNames } from "../scene/look/appearance.ts";
import { DURATION } from "../scene/phase.ts";
import { hasTimes, SteadyAxis } from "../scene/time/axis.ts";
import { plainText } from "../text.ts";
import { html, icon, part } from "./dom.ts";
import { download, pngBlob, svgBlob } from "./save.ts";
import type { Shown } from "./shown/shown.ts";
import { action } from "./panels/parts.ts";
import type { Player, PlayerSettings } from "./types.ts";

type Choices = [text: string, value: unknown][];

export interface MenuHost {
  player: Player;
  reducedMotion(): boolean;
  snapshot(): number;
  shown(): Shown;
  settings(): PlayerSettings;
  configure(settings: PlayerSettings): void;
}

type Row = [label: string, key: keyof PlayerSettings, choices: Choices];

function rows({ whole: { scene }, axis }: Shown, reducedMotion: boolean): Row[] {
  const attributes = [...attributeNames(scene)].filter(([name]) => name !== "label");
  const offer = (names: [string, boolean][]): Choices => [
    ["default", undefined],
    ...names.map(([name]): Choices[0] => [plainText(name), name]),
  ];
  const speeds = Object.entries({ slow: 2 * DURATION, normal: undefined, fast: DURATION / 2.5 });
  const speed: Row = ["Speed", "duration", speeds];
  const time: Row = ["Time", "continuous", Object.entries({ continuous: true, "in steps": false })];
  return [
    ["Colour by", "colorBy", offer(attributes)],
    ["Size by", "sizeBy", offer(attributes.filter(([, numeric]) => numeric))],
    ["Labels", "labels", Object.entries({ automatic: undefined, on: true, off: false })],
    ...(hasTimes(scene) && !reducedMotion ? [time] : []),
    // Continuous time has its speed beside its clock.
    ...(axis instanceof SteadyAxis ? [] : [speed]),
    ["Theme", "theme", Object.entries({ system: "auto", light: "light", dark: "dark" })],
  ];
}

export function createMenu(host: MenuHost, signal: AbortSignal): HTMLElement {
  const popup = part("popup");
  const summary = html(
    "summary",
    { class: "simmatch-button", "aria-label": "Settings and saving", title: "Settings and saving" },
    icon("menu"),
  );
  const menu = html("details", { class: "simmatch-settings" }, summary, popup);
  const field = ([label, key, choices]: Row): HTMLElement => {
    const value = host.settings()[key] ?? (key === "theme" ? "auto" : undefined);
    const current = key === "continuous" ? host.shown().axis instanceof SteadyAxis : value;
    if (!choices.some(([, value]) => value === current)) choices.push([plainText(current), current]);
    const select = html(
      "select",
      { "aria-label": label },
      ...choices.map(([text]) => html("option", {}, text)),
    );
    select.selectedIndex = choices.findIndex(([, value]) => value === current);
    select.addEventListener("change", () => host.configure({ [key]: choices[select.selectedIndex][1] }));
    return html("label", {}, label, select);
  };
  const saves = Object.entries({ SVG: svgBlob, PNG: pngBlob }).map(([name, toBlob]) => {
    const save = async (): Promise<void> => {
      download(await toBlob(host.player.toSvg()), host.settings().title, String(host.snapshot() + 1));
    };
    return action(name, save, [`Save ${name}`], "outlined");
  });
  summary.addEventListener("click", () =>
    popup.replaceChildren(...rows(host.shown(), host.reducedMotion()).map(field), part("saves", ...saves)),
  );
  menu.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    summary.focus();
  });
  document.addEventListener("pointerdown", (event) => (menu.open &&= event.composedPath().includes(menu)), {
    signal,
  });
  return menu;
}
