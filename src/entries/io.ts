export { readSequence } from "../io/sequence.ts";
export type { InputFile, ReadOptions, ReadResult } from "../io/types.ts";
export { writeLayout, type OutputFormat } from "../io/write/index.ts";
