// simmatch/cytoscape
import type cytoscape from "cytoscape";
import type { SimmatchLayoutOptions } from "../plugins/cytoscape/options.ts";

declare module "cytoscape" {
  interface CoreLayout {
    layout(options: SimmatchLayoutOptions): cytoscape.Layouts;
  }
  interface CollectionLayout {
    layout(options: SimmatchLayoutOptions): cytoscape.Layouts;
  }
}

export { register as default } from "../plugins/cytoscape/layout.ts";
export type { SimmatchLayoutOptions };
