/** The colours of nodes, and their key. */
export interface Coloring {
  /** For node i of snapshot t. Without one it takes the colour of its status. */
  color(t: number, i: number): string | undefined;
  /** An entry may say which snapshots it is needed for. */
  key: { text: string; color: string; isIn?: (t: number) => boolean }[];
}
