// A player's settings: their checks, their defaults, and what is left of them for another layout.
import { checkChoice } from "../../graph/checks.ts";
import { InputError, quote } from "../../graph/errors.ts";
import { checkContinuous } from "../../graph/times.ts";
import { checkAtLeast } from "../options.ts";
import { attributeNames } from "../scene/look/appearance.ts";
import type { Scene } from "../scene/scene.ts";
import { hasTimes, isContinuous } from "../scene/time/axis.ts";
import { canGroupBy } from "./shown/groups.ts";
import type { PlayerSettings } from "./types.ts";

export function checkTime(time: unknown): void {
  if (typeof time !== "number" || Number.isNaN(time))
    throw new InputError(`a time must be a number, not ${quote(time)}`);
}

/** The settings as they take effect. Where motion is unwanted, or there is no time to run, it plays in steps. */
export function resolve(
  settings: PlayerSettings,
  scene: Scene,
  calm: boolean,
  paired: boolean,
): PlayerSettings {
  checkChoice("theme", settings.theme ?? "auto", ["auto", "light", "dark"]);
  checkChoice("renderer", settings.renderer ?? "auto", ["auto", "svg", "canvas"]);
  checkAtLeast("duration", settings.duration, 1);
  checkAtLeast("maxSnapshots", settings.maxSnapshots, 2);
  if (settings.continuous) checkContinuous(scene.snapshots.map(({ data }) => data));
  const continuous = !calm && !paired && isContinuous(scene, settings);
  // A layout that was drawn by its groups shows them. A diff has more need of its marks.
  const { communities = scene.groupBy !== undefined && !paired } = settings;
  // Without transitions, what was removed can only be seen if it stays marked.
  const usual = calm ? (["added", "removed"] as const) : undefined;
  // Marks would fight with the colours of groups, and in continuous time there is no snapshot to differ from.
  const marks = continuous ? [] : (settings.marks ?? (communities ? [] : usual));
  return { ...settings, communities, continuous, marks };
}

/** Without those that ask for what a scene does not have. */
export function usableIn(scene: Scene, settings: PlayerSettings): PlayerSettings {
  const names = attributeNames(scene);
  const { colorBy, sizeBy, widthBy, groupBy, continuous } = settings;
  const hasWidths = scene.snapshots.some(({ data }) =>
    data.edgeAttributes?.some((attributes) => Object.hasOwn(attributes, widthBy!)),
  );
  return {
    ...settings,
    colorBy: names.has(colorBy!) ? colorBy : undefined,
    sizeBy: names.get(sizeBy!) ? sizeBy : undefined,
    widthBy: widthBy === null || hasWidths ? widthBy : undefined,
    groupBy: groupBy !== undefined && canGroupBy(scene, groupBy) ? groupBy : undefined,
    continuous: continuous && !hasTimes(scene) ? undefined : continuous,
  };
}
