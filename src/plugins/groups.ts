// A plugin hands the layout only what it reads of a node. The group gets a name of its own there, since the host's
// attribute may be called `size`, `group` or `x`.
import { groupName } from "../graph/group-by.ts";
import type { Attributes } from "../graph/types.ts";

const PACKED = "drawnWith";

type GroupBy = string | null | undefined;

/** The option that goes with `groupAttribute`. */
export function packedGroupBy(groupBy: GroupBy): string | undefined {
  return groupBy == null || groupBy === "none" ? undefined : PACKED;
}

export function groupAttribute(attributes: Attributes, groupBy: GroupBy): Attributes | undefined {
  return packedGroupBy(groupBy) ? { [PACKED]: groupName(attributes, groupBy!) } : undefined;
}
