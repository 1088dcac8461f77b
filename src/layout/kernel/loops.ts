// The functions that are compiled to WebAssembly.
export { averageDistances, searchFrom } from "../change/distances.kernel.ts";
export { compareEdges, countAdrift } from "../change/edges.kernel.ts";
export { findUpheaval } from "../change/upheaval.kernel.ts";
export { findAffinities, findPreviousEdges } from "../coarsen/edges.kernel.ts";
export { mergeEdgeList, relaxHubs } from "../coarsen/edges.kernel.ts";
export { solveRanks } from "../diagram/heights.kernel.ts";
export { couple } from "../refine/coupling/couple.kernel.ts";
export { addShapeForces, fitTurns } from "../refine/coupling/shape.kernel.ts";
export { holdToAnchors, snapTracks, solveTracks } from "../refine/coupling/tracks.kernel.ts";
export { addSpringElectrical } from "../refine/forces/springs.kernel.ts";
export { addStress } from "../refine/forces/stress.kernel.ts";
export { weighStress } from "../refine/forces/stress.kernel.ts";
export { prolong, sumByParent } from "../refine/prolong.kernel.ts";
export { move } from "../refine/system.kernel.ts";
