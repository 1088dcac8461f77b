export { diffGraphs, type DiffOptions, type GraphDiff } from "../diff/index.ts";
