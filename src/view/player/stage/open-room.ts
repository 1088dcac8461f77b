import type { Layer } from "../../scene/drawing.ts";
import type { Frame } from "../../scene/frame.ts";
import { roomAt, type Shown } from "../shown/shown.ts";

/** A ring around the members of the group that is open. */
export function openRoom(shown: Shown, { transition, phase, camera }: Frame): Layer[] {
  const [from, to] = [roomAt(shown, transition.from), roomAt(shown, transition.to)];
  const either = from ?? to;
  if (!either) return [];
  const at = (key: "x" | "y" | "radius"): number =>
    camera.scale * ((1 - phase.moved) * either[key] + phase.moved * (to ?? either)[key]);
  const stroke = shown.groups!.colors.get(either.group) ?? shown.whole.theme.other;
  const opacity = 0.5 * (!from ? phase.arriving : !to ? phase.leaving : 1);
  const values = [at("x") + camera.x, at("y") + camera.y, at("radius")];
  return [{ name: "room", shape: "circles", values, stroke, width: 1.5, opacity }];
}
