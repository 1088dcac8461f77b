// Mermaid's subgraphs become groups, as DOT's clusters do. A chart may name a subgraph wherever it may name a node, also
// before the subgraph is declared, so nothing is settled until the chart ends.

import { checkLimit } from "../../limits.ts";
import { siblingTitles } from "../dot/clusters.ts";

export class Subgraphs {
  /** Those that are open, with the nodes and subgraphs named directly in each. */
  private readonly open: { id: string; members: string[] }[] = [];
  private readonly titles = new Map<string, string>();
  private readonly parents = new Map<string, string>();
  private readonly paths = new Map<string, string[]>();
  private readonly titleAmong = siblingTitles();

  get isOpen(): boolean {
    return this.open.length > 0;
  }

  /** A subgraph that is named again goes on where it stopped. */
  start(name: string, title: string): void {
    // No node's id has a space.
    const id = name || `subgraph ${this.titles.size + 1}`;
    if (!this.titles.has(id)) this.titles.set(id, title || id);
    this.mention(id);
    checkLimit("nesting", this.open.push({ id, members: [] }));
  }

  mention(id: string): void {
    this.open.at(-1)?.members.push(id);
  }

  /** As in Mermaid, a node belongs to the first subgraph that names it and ends. */
  end(): void {
    const { id, members } = this.open.pop()!;
    const around = [...this.around(id), id];
    for (const member of members) {
      const isOutside = around.includes(member) || this.open.some((outer) => outer.id === member);
      if (!isOutside && !this.parents.has(member)) this.parents.set(member, id);
    }
  }

  /** The subgraphs around a node or a subgraph, outermost first. */
  around(id: string): string[] {
    const ids: string[] = [];
    for (let parent = this.parents.get(id); parent !== undefined; parent = this.parents.get(parent))
      checkLimit("nesting", ids.unshift(parent));
    return ids;
  }

  /** Undefined if the id is not a subgraph's. */
  titleOf(id: string): string | undefined {
    return this.titles.get(id);
  }

  /** The titles of the subgraphs around a node. */
  pathOf(id: string): string[] {
    const parent = this.parents.get(id);
    if (parent === undefined) return [];
    if (!this.paths.has(parent)) {
      const outer = this.pathOf(parent);
      this.paths.set(parent, [...outer, this.titleAmong(outer, this.titles.get(parent)!)]);
    }
    return this.paths.get(parent)!;
  }
}
