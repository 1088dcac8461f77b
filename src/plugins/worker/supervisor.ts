import type { AbstractGraph, Attributes, AttributeUpdatePayload } from "graphology-types";
import { InputError, quote } from "../../graph/errors.ts";
import { getOwn } from "../../graph/records.ts";
import type { Positions, Snapshot } from "../../graph/types.ts";
import { isDiagram } from "../diagram.ts";
import { recall } from "../graphology/memory.ts";
import { checkCallback, toParameters, type LayoutParameters } from "../graphology/parameters.ts";
import { checkGraph, readGraph, toOptions } from "../graphology/read.ts";
import { assignPoints } from "../graphology/write.ts";
import { glide } from "./glide.ts";
import { checkOptions, packOptions } from "./pack.ts";
import type { Jobs } from "./protocol.ts";
import { Thread } from "./thread.ts";

export interface SupervisorParameters<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> extends LayoutParameters<NodeAttributes, EdgeAttributes> {
  /** In milliseconds: how long nodes take to glide to new places in a browser. Default 400. */
  duration?: number;
  /** Called whenever the positions have caught up with the graph. */
  onConverged?: () => void;
  /** Called when a layout fails; the supervisor has then stopped. By default the error is thrown, uncaught. */
  onError?: (error: unknown) => void;
  /** Where a browser finds `simmatch/dist/simmatch-worker.js`. Needed only if the error says so. */
  workerUrl?: string | URL;
}

/** A snapshot that the worker has drawn. */
interface Drawing {
  readonly snapshot: Snapshot;
  /** The snapshot as JSON, to tell whether another differs. */
  readonly text: string;
  readonly positions: Positions;
  phase: "drawn" | "gliding" | "written" | "announced";
}

const DURATION = 400;

const CHANGES = [
  "nodeAdded",
  "nodeDropped",
  "edgeAdded",
  "edgeDropped",
  "cleared",
  "edgesCleared",
  "eachEdgeAttributesUpdated",
] as const;

/** Keeps a graphology graph drawn while it changes, by an online layout in a worker. */
export class LayoutSupervisor<
  NodeAttributes extends Attributes = Attributes,
  EdgeAttributes extends Attributes = Attributes,
> {
  readonly #graph: AbstractGraph;
  readonly #parameters: SupervisorParameters;
  #thread: Thread;
  #state: "stopped" | "running" | "killed" = "stopped";
  /** Whether the graph may have changed since it was read. */
  #isStale = false;
  /** Whether a step is due or under way. */
  #isBusy = false;
  /** Whether the update of all nodes that comes is our own. */
  #isWriting = false;
  #last?: Drawing;
  #stopGlide?: () => void;

  constructor(
    graph: AbstractGraph<NodeAttributes, EdgeAttributes>,
    params?: SupervisorParameters<NodeAttributes, EdgeAttributes>,
  ) {
    checkGraph(graph);
    this.#graph = graph;
    this.#parameters = toParameters(params, ["duration", "onConverged", "onError", "workerUrl"]);
    const { duration = DURATION, onConverged, onError, workerUrl } = this.#parameters;
    if (!Number.isFinite(duration) || duration < 0) {
      throw new InputError(`duration must be a number from 0, not ${quote(duration)}`);
    }
    checkCallback("onConverged", onConverged);
    checkCallback("onError", onError);
    checkOptions(toOptions(this.#parameters));
    if (this.#parameters.settings?.signal) throw new InputError("a supervisor takes no signal; call kill()");
    this.#thread = new Thread(workerUrl);
  }

  /** True from `start` to `stop` or `kill`, also while there is no change to follow. */
  isRunning(): boolean {
    return this.#state === "running";
  }

  start(): this {
    if (this.#state === "killed") throw new Error("the layout was killed, and cannot be started again");
    if (this.isRunning()) return this;
    this.#state = "running";
    this.#listen("on");
    if (this.#last) this.#last.phase = "drawn";
    this.#onChange();
    return this;
  }

  /** Leaves the graph alone until `start`, which goes on from the same drawing. */
  stop(): this {
    if (!this.isRunning()) return this;
    this.#state = "stopped";
    this.#listen("off");
    this.#stopGlide?.();
    return this;
  }

  /** Stops for good, and ends the worker. */
  kill(): this {
    this.stop();
    this.#state = "killed";
    this.#thread.close();
    this.#last = undefined;
    return this;
  }

  #listen(method: "on" | "off"): void {
    for (const event of CHANGES) this.#graph[method](event, this.#onChange);
    this.#graph[method]("eachNodeAttributesUpdated", this.#onNodesUpdate);
    this.#graph[method]("nodeAttributesUpdated", this.#onNodeUpdate);
    this.#graph[method]("edgeAttributesUpdated", this.#onEdgeUpdate);
  }

  /** Changes made in one go, or while the worker is busy, become one snapshot. */
  readonly #onChange = (): void => {
    this.#isStale = true;
    if (this.#isBusy) return;
    this.#isBusy = true;
    setTimeout(() => void this.#catchUp());
  };

  readonly #onNodesUpdate = (): void => {
    if (!this.#isWriting) this.#onChange();
  };

  // Hovering sets attributes all the time. These two spare it from reading the whole graph.
  readonly #onNodeUpdate = ({ key, attributes }: AttributeUpdatePayload): void => {
    const { settings = {}, getEdgeWeight } = this.#parameters;
    const wasFixed = getOwn(this.#last?.snapshot.nodeAttributes, key)?.fixed;
    const isRead = settings.removeOverlaps || isDiagram(settings) || typeof getEdgeWeight === "function";
    if (this.#isBusy || attributes.fixed || wasFixed || isRead) this.#onChange();
  };

  readonly #onEdgeUpdate = (update: AttributeUpdatePayload): void => {
    const { getEdgeWeight = "weight" } = this.#parameters;
    if (!("name" in update) || update.name === getEdgeWeight || typeof getEdgeWeight === "function") {
      this.#onChange();
    }
  };

  async #catchUp(): Promise<void> {
    try {
      this.#isStale = false;
      if (this.isRunning()) await this.#step();
    } catch (error) {
      if (this.#state !== "killed") this.#fail(error);
    }
    this.#isBusy = false;
    if (!this.isRunning()) return;
    if (this.#isStale) this.#onChange();
    if (this.#last?.phase === "drawn") this.#show(this.#last);
    else this.#announce();
  }

  /** Draws the graph as it is now, unless the layout would see no change. */
  async #step(): Promise<void> {
    const [graph, parameters] = [this.#graph, this.#parameters];
    const snapshot = readGraph(graph, parameters, false);
    const text = JSON.stringify(snapshot);
    if (text === this.#last?.text) return;
    let request: Jobs["step"]["request"] = { snapshot };
    if (!this.#last) {
      const options = toOptions(parameters);
      const from = recall(graph, options);
      request = { snapshot: readGraph(graph, parameters, !from), options: packOptions({ ...options, from }) };
    }
    const { positions } = await this.#thread.ask("step", request, parameters.settings?.onProgress);
    this.#last = { snapshot, text, positions, phase: "drawn" };
  }

  #show(drawing: Drawing): void {
    const { duration = DURATION } = this.#parameters;
    drawing.phase = "gliding";
    this.#stopGlide?.();
    this.#stopGlide = glide(this.#graph, drawing.positions, duration, (pointOf, isLast) => {
      this.#isWriting = true;
      try {
        assignPoints(this.#graph, pointOf, this.#parameters);
      } catch (error) {
        return this.#fail(error);
      } finally {
        this.#isWriting = false;
      }
      if (isLast) drawing.phase = "written";
      this.#announce();
    });
  }

  #announce(): void {
    if (this.#isBusy || this.#last?.phase !== "written") return;
    this.#last.phase = "announced";
    this.#parameters.onConverged?.();
  }

  #fail(error: unknown): void {
    this.stop();
    // Bad input leaves the worker as it was. After anything else, `start` gets a new one.
    if (!(error instanceof InputError)) {
      this.#thread.close();
      this.#thread = new Thread(this.#parameters.workerUrl);
      this.#last = undefined;
    }
    const { onError } = this.#parameters;
    queueMicrotask(() => {
      if (!onError) throw error;
      onError(error);
    });
  }
}
