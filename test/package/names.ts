/** Every public name. Add new ones in sorted order; removing one breaks users' programs. */
export const PUBLIC_NAMES = {
  simmatch: {
    values: ["InputError", "createOnlineLayout", "layoutSequence", "score"],
    types: [
      "Attributes",
      "GraphInput",
      "HierarchyLevel",
      "Layout",
      "LayoutOptions",
      "LayoutSnapshot",
      "NodeId",
      "OnlineLayout",
      "Point",
      "Positions",
      "Progress",
      "Refiner",
      "RefinerGraph",
      "Score",
      "ScoreOptions",
      "SequenceInput",
      "SequenceOptions",
    ],
  },
  "simmatch/matching": {
    values: [
      "exportLp",
      "maxCutInstance",
      "maximumMatchings",
      "randomInstance",
      "simMatch",
      "simMatchAll",
      "trapInstance",
    ],
    types: [
      "Instance",
      "MaxCutForm",
      "RandomInstanceOptions",
      "Reward",
      "SimMatchAllOptions",
      "SimMatchAllResult",
      "SimMatchOptions",
      "SimMatchResult",
    ],
  },
  "simmatch/diff": { values: ["diffGraphs"], types: ["DiffOptions", "GraphDiff"] },
  "simmatch/io": {
    values: ["readSequence", "writeLayout"],
    types: ["InputFile", "OutputFormat", "ReadOptions", "ReadResult"],
  },
  "simmatch/graphology": {
    values: ["assign", "default", "inferSettings", "sequenceLayout"],
    types: ["GraphLayout", "LayoutParameters", "LayoutSettings", "SequenceLayout"],
  },
  "simmatch/d3": {
    values: ["forceSimmatch"],
    types: ["SimmatchForce"],
  },
  "simmatch/cytoscape": {
    values: ["default"],
    types: ["SimmatchLayoutOptions"],
  },
  "simmatch/svg": {
    values: ["createPlayer", "panelsSvg"],
    types: [
      "DrawOptions",
      "Mark",
      "PictureOptions",
      "Player",
      "PlayerEvents",
      "PlayerOptions",
      "PlayerSettings",
    ],
  },
  "simmatch/worker": {
    values: ["LayoutSupervisor", "default", "layoutInWorker"],
    types: ["SupervisorParameters", "WorkerLayoutOptions"],
  },
};
