// `simmatch/matching`: the solvers, and instances to try them on.
export * from "../generate/instances/index.ts";
export * from "../matching/index.ts";
