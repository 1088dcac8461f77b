// The loops that the library has as WebAssembly.
export { setForces } from "../refine/forces/forces.kernel.ts";
export { addStress } from "../refine/forces/stress.kernel.ts";
