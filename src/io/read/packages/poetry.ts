// poetry.lock. It does not list the project. A package states ranges, and not the versions that were chosen for them.
import { isRecord } from "../../../graph/records.ts";
import type { Attributes } from "../../../graph/types.ts";
import type { Reading, Source } from "../../reader.ts";
import { cutShort } from "../../text.ts";
import { labelOf } from "../json/values.ts";
import { fieldOf, mapAt, noteUnlisted } from "./faults.ts";
import { Packages } from "./model.ts";
import { compareParts, partsOf } from "./versions.ts";

/** By PEP 503, `Dry_Yeast` and `dry.yeast` are `dry-yeast`. */
const normalized = (name: string): string => name.toLowerCase().replace(/[-_.]+/g, "-");

/** Poetry 2 writes `groups`, and Poetry up to 1.4 `category`. Those between write neither. */
function isForDevelopment({ groups, category }: Attributes): boolean | undefined {
  if (Array.isArray(groups)) return !groups.includes("main");
  return category === undefined ? undefined : category !== "main";
}

/** One comparison of PEP 440, or Poetry's `^` or `~`. */
function meets(version: string[], operator: string, wanted: string): boolean {
  const bound = partsOf(wanted);
  const order = compareParts(version, bound);
  const startsAlike = (length: number): boolean =>
    compareParts(version.slice(0, length), bound.slice(0, length)) === 0;
  const isEqual = wanted.endsWith("*") ? startsAlike(bound.length) : order === 0;
  const outcomes: Record<string, boolean> = {
    "!=": !isEqual,
    ">": order > 0,
    ">=": order >= 0,
    "<": order < 0,
    "<=": order <= 0,
    "~=": order >= 0 && startsAlike(bound.length - 1),
    "~": order >= 0 && startsAlike(Math.min(2, bound.length)),
    "^": order >= 0 && startsAlike(bound.findIndex((part) => part !== "0") + 1 || bound.length),
  };
  return outcomes[operator] ?? isEqual;
}

function isInRange(version: string | undefined, range: string): boolean {
  // What follows a plus names a build, which ranges pass over.
  const parts = partsOf(version?.replace(/\+.*/, ""));
  return range
    .split("||")
    .some((choice) =>
      [...choice.matchAll(/([<>=!~^]*) *([\w.*-]+)(?:\+[\w.]+)?/g)].every(([, operator, wanted]) =>
        meets(parts, operator, wanted),
      ),
    );
}

export function readPoetryLock(lock: Attributes, entries: Attributes[], { text, note }: Source): Reading {
  if (!isRecord(lock.metadata)) throw cutShort(text, "the [metadata] that ends Poetry's lock is missing");
  const packages = new Packages();
  const nodes = entries.map((entry) =>
    packages.add(
      normalized(fieldOf(entry, "name", text)),
      fieldOf(entry, "version", text),
      isForDevelopment(entry),
    ),
  );
  const unlisted = new Set<string>();
  entries.forEach((entry, e) => {
    for (const [name, given] of Object.entries(mapAt(entry, "dependencies", text))) {
      const locked = packages.named(normalized(name));
      for (const request of [given].flat()) {
        const { version, markers, optional, python }: Attributes = isRecord(request)
          ? request
          : { version: request };
        const found =
          locked.length > 1
            ? locked.filter((node) => isInRange(node.version, labelOf(version) ?? "*"))
            : locked;
        for (const needed of found) nodes[e].needs.push(needed);
        // What only another Python or system needs is rightly missing.
        if (found.length === 0 && !(markers ?? optional ?? python)) unlisted.add(name);
      }
    }
  });
  noteUnlisted(unlisted, note);
  return packages.toReading("Poetry's lock");
}
