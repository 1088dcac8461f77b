// Math.exp, Math.log, Math.sin and ** differ in the last bit from one JavaScript engine to the next, and a layout
// magnifies that. These use only + − × ÷ and square roots, which every engine rounds alike.

/** For a positive, finite x. */
export function logarithm(x: number): number {
  let doublings = 0;
  for (; x > 1.5 && x < Infinity; x /= 2) doublings++;
  for (; x < 0.75 && x > 0; x *= 2) doublings--;
  // log x = 2 (z + z³/3 + z⁵/5 + ...)
  const z = (x - 1) / (x + 1);
  let sum = 0;
  for (let k = 21; k > 0; k -= 2) sum = 1 / k + z * z * sum;
  return 2 * z * sum + doublings * Math.LN2;
}

/** For a finite x. */
export function exponential(x: number): number {
  const doublings = Math.round(x / Math.LN2);
  const rest = x - doublings * Math.LN2;
  let sum = 1;
  for (let k = 14; k > 0; k--) sum = 1 + (rest * sum) / k;
  for (let k = Math.min(2000, Math.abs(doublings)); k > 0; k--) sum *= doublings > 0 ? 2 : 0.5;
  return sum;
}

export function power(base: number, exponent: number): number {
  return exponential(exponent * logarithm(base));
}

export function norm(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}
