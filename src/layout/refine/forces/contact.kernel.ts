// Where components share a frame, their nodes push each other away at short range.
import type { int } from "../../../graph/kernel.ts";
import { CONTACT, CLOSE_CLEARANCE, MOST_CONTACTS } from "../../tuning.ts";
import type { System } from "../system.kernel.ts";

/** A grid for each snapshot, whose cells are twice the reach wide and wrap round. A cell is a linked list of nodes. */
export interface Contacts {
  /** By snapshot: its first component. */
  readonly firstComponents: Int32Array;
  /** By snapshot: where its cells start in `heads`. Their number is a square. */
  readonly cellStarts: Int32Array;
  /** By cell: its first node, or -1. */
  readonly heads: Int32Array;
  /** By node: the next in its cell, or -1. */
  readonly links: Int32Array;
  /** By node: two that have a bit of this in common keep only a part of the reach between them. */
  readonly tolerance: Uint8Array;
}

function sideOf(contacts: Contacts, t: int): int {
  return Math.sqrt(contacts.cellStarts[t + 1] - contacts.cellStarts[t]) as int;
}

function cellAt(side: int, x: number, y: number): int {
  const wide: number = side;
  const column = Math.floor(x);
  const row = Math.floor(y);
  return ((row - wide * Math.floor(row / wide)) * wide + column - wide * Math.floor(column / wide)) as int;
}

/** Puts into the grids the nodes of the components whose `isResting` is as given. */
export function fillCells(
  first: int,
  end: int,
  system: System,
  contacts: Contacts,
  reach: number,
  resting: int,
): void {
  const { position } = system;
  const { heads, links } = contacts;
  const scale = 0.5 / reach;
  for (let t = first; t < end; t++) {
    const side = sideOf(contacts, t);
    for (let c = contacts.firstComponents[t]; c < contacts.firstComponents[t + 1]; c++) {
      if (system.isResting[c] !== resting) continue;
      for (let v = system.componentStarts[c]; v < system.componentStarts[c + 1]; v++) {
        const cell =
          contacts.cellStarts[t] + cellAt(side, scale * position[2 * v], scale * position[2 * v + 1]);
        links[v] = heads[cell];
        heads[cell] = v;
      }
    }
  }
}

/** Pushes each node that may move away from the nodes of other components within `reach`. The grids hold all nodes. */
export function addContacts(first: int, end: int, system: System, contacts: Contacts, reach: number): void {
  for (let t = first; t < end; t++) {
    for (let c = contacts.firstComponents[t]; c < contacts.firstComponents[t + 1]; c++) {
      if (system.isResting[c]) continue;
      for (let v = system.componentStarts[c]; v < system.componentStarts[c + 1]; v++)
        pushAway(system, contacts, t, c, v, reach);
    }
  }
}

function pushAway(system: System, contacts: Contacts, t: int, c: int, v: int, reach: number): void {
  const { position } = system;
  const { heads, links, tolerance } = contacts;
  const from = system.componentStarts[c];
  const to = system.componentStarts[c + 1];
  const side = sideOf(contacts, t);
  const x = position[2 * v];
  const y = position[2 * v + 1];
  const scale = 0.5 / reach;
  let fx: number = 0;
  let fy: number = 0;
  let count: number = 0;
  for (let corner = 0; corner < 4; corner++) {
    const across: number = corner & 1;
    const down: number = corner >> 1;
    const cell = contacts.cellStarts[t] + cellAt(side, scale * x - 0.5 + across, scale * y - 0.5 + down);
    for (let u = heads[cell]; u >= 0; u = links[u]) {
      const dx = x - position[2 * u];
      const dy = y - position[2 * u + 1];
      const squared = dx * dx + dy * dy;
      if (squared >= reach * reach || (u >= from && u < to)) continue;
      const apart = tolerance[u] & tolerance[v] ? CLOSE_CLEARANCE * reach : reach;
      if (squared >= apart * apart) continue;
      count++;
      if (squared > 0) {
        const push = apart / Math.sqrt(squared) - 1;
        fx += push * dx;
        fy += push * dy;
      } else {
        fx += u < v ? reach : -reach;
        fy += (u + v) & 1 ? reach : -reach;
      }
    }
  }
  // In a crowd there is no room to be had, and the sum of all pushes would only drive the node out of it.
  const strength = count > MOST_CONTACTS ? (CONTACT * MOST_CONTACTS) / count : CONTACT;
  system.force[2 * v] += strength * fx;
  system.force[2 * v + 1] += strength * fy;
  system.stiffness[v] += strength * count;
}
