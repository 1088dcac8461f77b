declare module "virtual:player-script" {
  const script: string;
  export default script;
}

/** The real networks. */
declare module "virtual:f*" {
  const snapshots: import("../../src/graph/types.ts").Snapshot[];
  export default snapshots;
}
