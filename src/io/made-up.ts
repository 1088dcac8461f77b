// Whether ids are a tool's own counts or addresses, which mean nothing from one run to the next, or names that people gave.

/** From id to name, for the nodes that have one. */
export type Names = Map<string, string>;

/** A count, perhaps after a word for a node; yEd's `n0::n1`; an address; or a hash. */
const MADE_UP =
  /^((n|v|id|node|vertex)?[ _#.-]?\d+(::n\d+)*|\w*0x[\da-f]+|\p{L}*[_-]?(?=.*\d)[\da-f-]{12,})$/iu;
/** A count in base 36, as dependency-cruiser writes it. */
const COUNT_WITH_LETTERS = /^[\dA-Z]{1,4}$/;
/** `task3` may be a count, but `web2` is a server's name. */
const NUMBERED_WORD = /^\p{L}+[ _#.-]?\d+$/u;

/** Letters alone are what people write by hand, so they are a count only beside numbers. */
function isCountWithLetters(ids: string[]): boolean {
  return ids.every((id) => COUNT_WITH_LETTERS.test(id)) && ids.some((id) => /^\d+$/.test(id));
}

/**
 * Whether a new node took an old one's id, and an old node a new id, as when a count is pushed along. Nodes that swap
 * their names, or hand them on, do not look like that.
 */
function isPushedAlong(before: Names, after: Names): boolean {
  const oldNames = new Set(before.values());
  const moves = [...after].map(([id, name]) => [before.has(id), oldNames.has(name)]);
  return (
    moves.some(([isOldId, isOldName]) => isOldId && !isOldName) &&
    moves.some(([isOldId, isOldName]) => !isOldId && isOldName)
  );
}

/** Judges the ids of the named nodes in some snapshots. `earlier` is a snapshot before those, whose ids are settled. */
export function judgeIds(names: Names[], earlier?: Names): "made up" | "in doubt" | "given" {
  const doubtful = names.flatMap((own) => {
    const ids = [...own.keys()];
    return isCountWithLetters(ids) ? [] : ids.filter((id) => !MADE_UP.test(id));
  });
  if (doubtful.length === 0) return "made up";
  if (!doubtful.every((id) => NUMBERED_WORD.test(id))) return "given";
  const all = earlier ? [earlier, ...names] : names;
  const isCount = all.slice(1).some((own, t) => isPushedAlong(all[t], own) || isPushedAlong(own, all[t]));
  // A snapshot that has names for its ids was matched by name before.
  const isSettled = earlier !== undefined && [...earlier].every(([id, name]) => id === name);
  return isCount || isSettled ? "made up" : "in doubt";
}
