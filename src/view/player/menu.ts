// The menu of settings: colour, size, labels, speed and theme; and of saving.
import { attributeNames } from "../scene/look/appearance.ts";
import { DURATION } from "../scene/phase.ts";
import type { Scene } from "../scene/scene.ts";
import { plainText } from "../text.ts";
import { html, icon, part } from "./dom.ts";
import { download, pngBlob, svgBlob } from "./save.ts";
import type { Shown } from "./shown/shown.ts";
import { action } from "./panels/parts.ts";
import type { Player, PlayerSettings } from "./types.ts";

type Choices = [text: string, value: unknown][];

export interface MenuHost {
  player: Player;
  shown(): Shown;
  settings(): PlayerSettings;
  configure(settings: PlayerSettings): void;
}

function rows(scene: Scene): [string, keyof PlayerSettings, Choices][] {
  const attributes = [...attributeNames(scene)].filter(([name]) => name !== "label");
  const offer = (names: [string, boolean][]): Choices => [
    ["default", undefined],
    ...names.map(([name]): Choices[0] => [plainText(name), name]),
  ];
  const speeds = Object.entries({ slow: 2 * DURATION, normal: undefined, fast: DURATION / 2.5 });
  return [
    ["Colour by", "colorBy", offer(attributes)],
    ["Size by", "sizeBy", offer(attributes.filter(([, numeric]) => numeric))],
    ["Labels", "labels", Object.entries({ automatic: undefined, on: true, off: false })],
    ["Speed", "duration", speeds],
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
  const field = ([label, key, choices]: ReturnType<typeof rows>[0]): HTMLElement => {
    const current = host.settings()[key] ?? (key === "theme" ? "auto" : undefined);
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
      const { player } = host;
      download(await toBlob(player.toSvg()), host.settings().title, String(Math.round(player.time) + 1));
    };
    return action(name, save, [`Save ${name}`], "outlined");
  });
  summary.addEventListener("click", () =>
    popup.replaceChildren(...rows(host.shown().whole.scene).map(field), part("saves", ...saves)),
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
