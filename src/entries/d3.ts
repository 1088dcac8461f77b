// simmatch/d3
export { forceSimmatch } from "../plugins/d3/force.ts";
export type { SimmatchForce } from "../plugins/d3/types.ts";
