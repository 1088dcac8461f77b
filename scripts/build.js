// Builds dist/, after the two sources that are generated.
import { build } from "tsdown";

await import("./build-kernel.js");
await import("./build-worker.js");
await build({ logLevel: "error" });
await import("./build-font.js");
