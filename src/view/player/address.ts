// Keeps a page's time, selection, filters and groups in its address, so that a link shows what its sender saw.
import { InputError } from "../../graph/errors.ts";
import type { Player, PlayerSettings } from "./types.ts";

const TEXTS = ["group", "groupBy", "colorBy", "sizeBy"] as const;
const VALUES = [
  "communities",
  "collapse",
  "continuous",
  "minDegree",
  "minWeight",
  "where",
  "around",
  "hops",
  "marks",
  "labels",
] as const;
const KEYS = [...TEXTS, ...VALUES];

const isText = (key: string): boolean => (TEXTS as readonly string[]).includes(key);

/** Milliseconds to wait for further changes. Browsers refuse to change the address many times a second. */
const DELAY = 150;

/** The time is kept to this part of a snapshot. It is rounded up, so that what has just appeared is there. */
const PRECISION = 1000;

/** A setting that is unset has no text. */
function encode(key: (typeof KEYS)[number], settings: PlayerSettings): string {
  const value = settings[key];
  return value === undefined ? "" : isText(key) ? String(value) : JSON.stringify(value);
}

/** The address has only what differs from `start`, the settings and time that the player was made with. */
export function keepInAddress(player: Player, start: PlayerSettings & { time?: number }): void {
  const settings = { ...start };
  let node: string | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;

  const write = (): void => {
    const parameters = new URLSearchParams();
    // A page that is playing has no time to share, and plays again when it is reloaded.
    if (!player.playing) parameters.set("t", String(Math.ceil(PRECISION * (player.time + 1)) / PRECISION));
    if (node !== null) parameters.set("node", node);
    for (const key of KEYS)
      if (encode(key, settings) !== encode(key, start)) parameters.set(key, encode(key, settings));
    try {
      history.replaceState(
        null,
        "",
        `${location.href.split("#")[0]}${parameters.size > 0 ? "#" : ""}${parameters}`,
      );
    } catch {
      // In a sandboxed frame the address cannot change.
    }
  };
  const writeSoon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(write, DELAY);
  };

  const read = (): void => {
    const parameters = new URLSearchParams(location.hash.slice(1));
    const t = Number(parameters.get("t") || NaN);
    if (Number.isFinite(t)) player.pause();
    for (const key of KEYS) {
      const text = parameters.get(key) ?? encode(key, start);
      if (text === encode(key, settings)) continue;
      try {
        player.configure({ [key]: text === "" ? undefined : isText(key) ? text : JSON.parse(text) });
      } catch (error) {
        // An address that was cut short or mistyped still shows the rest.
        if (!(error instanceof InputError || error instanceof SyntaxError)) throw error;
      }
    }
    if (Number.isFinite(t)) player.seek(t - 1);
    player.select(parameters.get("node"));
  };

  player.on("configure", (changes) => Object.assign(settings, changes));
  player.on("select", (id) => (node = id));
  read();
  for (const name of ["configure", "select", "play", "pause"] as const) player.on(name, writeSoon);
  player.on("time", () => player.playing || writeSoon());
  addEventListener("hashchange", read);
}
