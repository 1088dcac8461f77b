// A group is known by a key: the names on its path, each after a null character. The whole drawing is the group "".

export function groupKey(path: readonly string[]): string {
  return path.map((name) => `\0${name.replaceAll("\0", "\x01")}`).join("");
}

export function outerGroup(key: string): string {
  return key.slice(0, key.lastIndexOf("\0"));
}

/** The groups around a node whose innermost one is `key`, from the inside out. */
export function groupsAround(key: string): string[] {
  return key === "" ? [] : [key, ...groupsAround(outerGroup(key))];
}
