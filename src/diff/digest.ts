// The picture of a lock file's diff: the packages that changed, each at the end of its chain from the root. Where
// they are too many, those that only came or went with another are folded into a count.
import type { Status } from "../graph/diff.ts";
import { grouped } from "../graph/words.ts";
import type { Comparison } from "./compare.ts";
import type { EdgeEntry, Excerpt, NodeEntry } from "./focus.ts";
import { foldEdge, foldMaker } from "./fold.ts";
import { causeOf, chainOf, isForDevelopment, type Link, type Packages } from "./packages.ts";

/** This many boxes fill a screen. Folds count too. */
const MOST_BOXES = 48;
/** After this many tries the picture is full, or nearly so. */
const MOST_TRIES = 4 * MOST_BOXES;
const WORDS = { added: "new", removed: "gone", changed: "at another version" } as const;

/** A renamed package is a new one. */
const kindOf = ({ node }: Link): Status => (node.oldId === undefined ? node.status : "added");

/** By the last package of their chains that is shown, those that are not. With no such package they are under undefined. */
function hiddenUnder(shown: Set<Link>, wanted: Link[]): Map<Link | undefined, Link[]> {
  const hidden = new Map<Link | undefined, Link[]>();
  for (const link of wanted) {
    let above: Link | undefined = link;
    while (above && !shown.has(above)) above = above.from;
    if (above !== link && !hidden.get(above)?.push(link)) hidden.set(above, [link]);
  }
  return hidden;
}

/** A reviewer asks first about what is new, and about what production needs. */
const rankOf = (link: Link): number =>
  2 * Number(kindOf(link) !== "added") + Number(isForDevelopment(link.node));

/**
 * Takes the causes of the changes, and the `directs` that a root has taken up or dropped, by rank and depth. Then it
 * opens whole folds, smallest first.
 */
function choose(wanted: Link[], directs: Link[]): Set<Link> {
  let shown = new Set<Link>();
  const tryToShow = (links: Link[]): void => {
    if (links.length > MOST_BOXES) return;
    const more = new Set([...shown, ...links.flatMap(chainOf)]);
    if (more.size <= MOST_BOXES && more.size + hiddenUnder(more, wanted).size <= MOST_BOXES) shown = more;
  };
  const causes = wanted.filter((link) => link.node.status === "changed" || causeOf(link) === link);
  const depths = new Map([...causes, ...directs].map((link) => [link, chainOf(link).length]));
  const ranked = [...depths.keys()].sort((a, b) => rankOf(a) - rankOf(b) || depths.get(a)! - depths.get(b)!);
  for (const link of ranked.slice(0, MOST_TRIES)) tryToShow([link]);
  for (const links of [...hiddenUnder(shown, wanted).values()].sort((a, b) => a.length - b.length))
    tryToShow(links);
  return shown;
}

function digestOf({ added, removed, changed, links, edges }: Packages): Omit<Excerpt, "omitted"> | undefined {
  // A renamed package is drawn once, under its new name.
  const wanted = [...new Set([...added, ...removed.filter(({ node }) => links.has(node)), ...changed])];
  const direct = edges.filter(({ source }) => !links.get(source)!.from);
  const directs = direct.map(({ target }) => links.get(target)!);
  const shown = choose(wanted, directs);
  if (shown.size === 0) return undefined;

  const nodes = Array.from(shown, ({ node }) => node);
  // The chains are a tree, which is read at a glance. Of the other edges, only the root's own changes join it.
  const chains = [...shown].flatMap(({ edge }) => edge ?? []);
  const isShown = ({ source, target }: EdgeEntry): boolean =>
    [source, target].every((end) => shown.has(links.get(end)!));
  const drawn = [...new Set([...chains, ...direct.filter(isShown)])];

  const makeFold = foldMaker(links.keys());
  for (const [above, hidden] of hiddenUnder(shown, wanted)) {
    const kinds = Object.entries(WORDS).flatMap(([kind, word]) => {
      const { length } = hidden.filter((link) => kindOf(link) === kind);
      return length > 0 ? [`${grouped(length)} more ${word}`] : [];
    });
    // What is gone can hang under a new package only as a box that both graphs have.
    const isPlain = kinds.length === 1 && (above?.node.status !== "added" || hidden[0].node.after);
    const fold = makeFold(kinds.join(", "), isPlain ? kindOf(hidden[0]) : "changed", 0);
    nodes.push(fold);
    if (above) drawn.push(foldEdge(above.node, fold, true));
  }
  return { nodes, edges: drawn };
}

/** Undefined unless packages have changed, and are not collapsed. */
export function digest({ packages, boxes, ids, diff }: Comparison): Excerpt | undefined {
  const part = packages && !boxes ? digestOf(packages) : undefined;
  if (!part) return undefined;
  const known = new Set(ids);
  const isKnown = ({ id, isFold }: NodeEntry): boolean => !isFold && known.has(id);
  const edges = part.edges.filter(({ source, target }) => isKnown(source) && isKnown(target));
  const omitted = {
    nodes: ids.length - part.nodes.filter(isKnown).length,
    edges: Math.max(0, diff.edges.status.length - edges.length),
  };
  return { ...part, omitted };
}
