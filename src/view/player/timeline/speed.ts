// The choice of speed, which continuous time has beside its clock.
import { SteadyAxis } from "../../scene/time/axis.ts";
import { html } from "../dom.ts";
import type { Shown } from "../shown/shown.ts";
import type { PlayerSettings } from "../types.ts";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8];

export interface SpeedHost {
  shown(): Shown;
  settings(): PlayerSettings;
  configure(settings: PlayerSettings): void;
}

export function createSpeed(host: SpeedHost): { element: HTMLElement; update(): void } {
  const element = html("select", { class: "simmatch-speed", "aria-label": "Speed", title: "Speed" });
  element.addEventListener("change", () => {
    const speed = Number(element.value);
    host.configure({ duration: speed === 1 ? undefined : host.shown().axis.duration / speed });
  });
  const update = (): void => {
    const { axis } = host.shown();
    element.hidden = !(axis instanceof SteadyAxis);
    const now = Number((axis.duration / (host.settings().duration ?? axis.duration)).toPrecision(2));
    const speeds = [...new Set([...SPEEDS, now])].sort((a, b) => a - b);
    element.replaceChildren(...speeds.map((speed) => new Option(`${speed}×`, String(speed))));
    element.value = String(now);
  };
  return { element, update };
}
