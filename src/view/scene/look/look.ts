import type { Counts, Status } from "../../../graph/diff.ts";
import type { Mark } from "../../options.ts";
import { clamp, type Rect } from "../camera.ts";
import type { Regions } from "../regions/regions.ts";
import type { Scene } from "../scene.ts";
import type { Density } from "./density.ts";
import type { Grouping } from "./grouping.ts";
import type { Styles } from "./styles.ts";
import type { Theme } from "./theme.ts";

/** What shapes and labels need to know of a figure. */
export interface Look {
  readonly scene: Scene;
  readonly theme: Theme;
  readonly marks: readonly Mark[];
  readonly bounds: Rect;
  readonly density: Density;
  readonly styles: Styles;
  readonly diagrams: { boxed: boolean; unit: number };
  /** Both or neither. A diagram has neither, since it outlines its groups in its own way. */
  readonly grouping?: Grouping;
  readonly regions?: Regions;
}

/** Up to this many differences are marked in full, whatever their share. */
const FEW = 25;
/** Between these shares of a snapshot, marks go from full to faint. */
const [NOTABLE, USUAL] = [0.2, 0.55];

/** From 0 to 1: how far a status is the usual thing in a snapshot. Marks on most of it would only drown it. */
export function commonness(counts: Counts, status: Status): number {
  if (status === "kept") return 0;
  const present = counts.kept + counts.changed + counts[status === "removed" ? "removed" : "added"];
  const share = (counts[status] / present - NOTABLE) / (USUAL - NOTABLE);
  return clamp(Math.min(share, counts[status] / FEW - 1), 0, 1) || 0;
}
