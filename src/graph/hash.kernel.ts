import type { int } from "./kernel.ts";

/** Hashes two 32-bit integers to one, with MurmurHash3's finaliser. */
export function mix(a: int, b: int): int {
  let h = (Math.imul(a, 0x9e3779b1) + Math.imul(b ^ 0x7f4a7c15, 0x2c1b3c6d)) | 0;
  h = Math.imul(h ^ (h >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return h ^ (h >>> 16);
}
