/** A 32-bit integer. In the loops, a `number` is a double, and so is a variable only if it is declared as one. */
export type int = number;
