// Names cut to a width in such a way that they still differ.
import { shorten, textWidth } from "../../text.ts";

/** The short form of each name that is wider than `ems`. One that cannot be told apart when cut has none. */
export function abbreviate(names: Iterable<string>, ems: number): Map<string, string> {
  const all = [...new Set(names)];
  const long = all.filter((name) => textWidth(name, 1) > ems);
  const forms = new Map<string, string>();
  const pending = [{ names: long, from: 0 }];
  for (const { names, from } of pending) {
    for (const [form, alike] of sortBy(names, (name) =>
      shorten(from ? `…${name.slice(from)}` : name, 1, ems),
    )) {
      if (alike.length === 1) forms.set(alike[0], form);
      else {
        const next = whereTheyPart(alike, from, ems);
        if (next > from) pending.push({ names: alike, from: next });
      }
    }
  }
  // Names that differ only in what was left out of their beginnings get some of it back, or else stay whole.
  const clashing = (): string[] =>
    [...sortBy(all, (name) => forms.get(name) ?? name).values()].filter(({ length }) => length > 1).flat();
  for (const name of clashing()) {
    const form = forms.get(name);
    if (form?.startsWith("…")) forms.set(name, shorten(name, 1, ems / 2).slice(0, -1) + form);
  }
  for (const name of clashing()) forms.delete(name);
  return forms;
}

function sortBy(names: string[], keyOf: (name: string) => string): Map<string, string[]> {
  const sorted = new Map<string, string[]>();
  for (const name of names) {
    const key = keyOf(name);
    if (!sorted.get(key)?.push(name)) sorted.set(key, [name]);
  }
  return sorted;
}

/** Where to start showing names so that their first difference is seen: at its word, if that is near enough. */
function whereTheyPart([first, ...others]: string[], from: number, ems: number): number {
  let same = from;
  while (same < first.length && others.every((name) => name[same] === first[same])) same++;
  const word = first.slice(0, same).search(/[\p{L}\p{N}]*$/u);
  if (word > from && textWidth(first.slice(word, same), 1) < ems - 4) return word;
  // Not between the halves of a surrogate pair.
  return same - 2 - Number(/[\udc00-\udfff]/.test(first[same - 2] ?? ""));
}
