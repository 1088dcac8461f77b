import { setOwn } from "../graph/records.ts";
import type { Attributes } from "../graph/types.ts";
import { assign, isEmpty } from "./attributes.ts";
import { checkLimit } from "./limits.ts";
import { checkMemory, COSTS } from "./memory.ts";
import type { Draft } from "./reader.ts";
import { allDiffer } from "./text.ts";

/** Collects the nodes and edges of one graph without time. */
export class DraftBuilder {
  label: string | undefined;
  private readonly nodes = new Map<string, Attributes | undefined>();
  private readonly edges: [string, string][] = [];
  private readonly directed: boolean[] = [];
  private readonly edgeAttributes: (Attributes | undefined)[] = [];

  /** A node given twice has the attributes of both. */
  addNode(id: string, attributes?: Attributes): void {
    const known = this.nodes.get(id);
    this.nodes.set(id, known ? assign(known, attributes ?? {}) : attributes);
    checkLimit("nodes", this.nodes.size);
  }

  addEdge(source: string, target: string, directed: boolean, attributes?: Attributes): void {
    checkLimit("edges", this.edges.push([source, target]));
    // Where no mark in a file foretells its edges, this is the first that is known of their number.
    if (this.edges.length % 100_000 === 0)
      checkMemory(this.edges.length * 2 * (COSTS.edge + (attributes ? COSTS.attributes : 0)));
    this.directed.push(directed);
    this.edgeAttributes.push(attributes);
  }

  finish(): Draft {
    const draft: Draft = { label: this.label, nodes: [...this.nodes.keys()], edges: this.edges };
    for (const [id, attributes] of this.nodes) {
      if (attributes?.label === id) delete attributes.label;
      if (attributes && !isEmpty(attributes)) setOwn((draft.nodeAttributes ??= {}), id, attributes);
    }
    return withEdgeData(draft, this.directed, this.edgeAttributes);
  }
}

/** Sets `directed` and `edgeAttributes` in their shortest form. */
export function withEdgeData<T extends Draft>(
  draft: T,
  directed: boolean[],
  attributes: (Attributes | undefined)[],
): T {
  if (directed.includes(true)) draft.directed = directed.includes(false) ? directed : true;
  if (attributes.some((given) => given && !isEmpty(given))) {
    draft.edgeAttributes = attributes.map((given) => given ?? {});
  }
  return draft;
}

/** Graphs without a label take their names, where several stand in one file and their names differ. */
export function labelByNames(drafts: Draft[], names: (string | undefined)[]): Draft[] {
  if (drafts.length > 1 && allDiffer(names)) {
    drafts.forEach((draft, t) => (draft.label ??= names[t]));
  }
  return drafts;
}

/**
 * Whether labels can serve as ids. GML and Pajek number their nodes anew in each file, so only a label
 * tells that two nodes of two snapshots are the same.
 */
export function labelsIdentify(labels: unknown[]): boolean {
  return labels.every((label) => typeof label === "string" && label !== "") && allDiffer(labels);
}
