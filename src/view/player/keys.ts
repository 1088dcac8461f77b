// The keyboard.
import type { Clock } from "./timeline/clock.ts";
import type { Viewport } from "./stage/viewport.ts";
import type { Player } from "./types.ts";

export const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
const DIRECTIONS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Without a clock, as in a player that follows another, only the keys for the view work. */
export function keyListener(
  player: Player,
  viewport: Viewport,
  clock?: Clock,
): (event: KeyboardEvent) => void {
  const jump = (time: number) => (): void => {
    player.pause();
    clock?.seek(time);
  };
  const actions: Record<string, () => void> = {
    "+": () => viewport.zoom(ZOOM_STEP),
    "=": () => viewport.zoom(ZOOM_STEP),
    "-": () => viewport.zoom(1 / ZOOM_STEP),
    "0": () => viewport.showEverything(),
    Escape: () => player.select(null),
    ...(clock && {
      " ": () => (player.playing ? player.pause() : player.play()),
      ArrowLeft: () => player.step(-1),
      ArrowRight: () => player.step(1),
      Home: jump(-Infinity),
      End: jump(Infinity),
    }),
  };
  return (event) => {
    const { key, shiftKey } = event;
    const target = event.target as Element;
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    if (target.matches(key === " " ? "input, select, button, summary" : "input, select")) return;
    if (shiftKey && key in DIRECTIONS)
      viewport.pan(PAN_STEP * DIRECTIONS[key][0], PAN_STEP * DIRECTIONS[key][1]);
    else if (key in actions) actions[key]();
    else return;
    event.preventDefault();
  };
}
