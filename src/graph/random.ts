// All randomness is a hash of the seed and something that identifies the use, such as a node's id.
// It therefore depends neither on the order of the input nor on what else was drawn.
import { mix } from "./hash.kernel.ts";

export { mix };

/** Numbers in [0, 1), like `Math.random`. */
export type Random = () => number;

/** Hashes text to a 32-bit integer, with FNV-1a. */
export function hashText(text: string, seed: number): number {
  let h = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) h = Math.imul(h ^ text.charCodeAt(i), 0x01000193);
  return mix(h, seed);
}

/** A hash as a number in [0, 1). */
export function unit(hash: number): number {
  return (hash >>> 0) / 0x1_0000_0000;
}

export function createRandom(seed: number): Random {
  const stream = mix(seed, 0);
  let count = 0;
  return () => unit(mix(stream, count++));
}

/** Shuffles in place (Fisher and Yates). */
export function shuffle<T extends { length: number; [index: number]: unknown }>(items: T, random: Random): T {
  for (let i = items.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
  return items;
}
