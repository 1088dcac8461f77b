// How the dependency files that are not JSON or XML start. Line ends are still as the file has them.

/** A log keeps its colours where a tool takes a file for a terminal, and gets no-break spaces when copied from a page. */
// eslint-disable-next-line no-control-regex -- They start with the escape character.
export const plainLog = (text: string): string => text.replace(/\x1b\[[\d;]*m/g, "").replaceAll("\xa0", " ");

const inLog =
  (...patterns: RegExp[]) =>
  (start: string): boolean => {
    const log = plainLog(start);
    return patterns.some((pattern) => pattern.test(log));
  };

export const isPnpmLock = (start: string): boolean => /^lockfileVersion: ['"]?\d/m.test(start);

export const isYarnLock = (start: string): boolean => /^"?__metadata"?: *$/m.test(start);

/** `code` is the start past its comments. */
export const isClassicYarnLock = (start: string, code: string): boolean =>
  /^# yarn lockfile v1/m.test(start) || /^"?@?[^\s@]+@.*:\s+version "/.test(code);

export const isTomlLock = (start: string): boolean => /^\[\[package\]\]/m.test(start);

export const isGradleTree = inLog(/^[+\\]--- (project |[\w.-]+:[\w.-]+)/m);

export const isMavenTree = inLog(
  /^\[INFO\] (Scanning for projects|digraph ")/m,
  /^(\[INFO\] )?[+\\├└][-─] \(?[\w.-]+(:[^\s:]+){4}/m,
);

export const isCargoTree = inLog(
  /^[\w-]+ v\d+\.\d+\.\d.*\s+(\[\w+-dependencies\]\s+)?[├└|`][─-]{2} /m,
  /^[\w-]+ v\d+\.\d+\.\d+ \(.*\)\s*$/,
);
