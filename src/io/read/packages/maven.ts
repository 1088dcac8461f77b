// What `mvn dependency:tree` prints, as text or as DOT, in a file or in its log. The modules of a build are one graph.
import { InputError, quote } from "../../../graph/errors.ts";
import type { Draft, Reading, Source } from "../../reader.ts";
import { parseDot, type DotGraph } from "../dot/parser.ts";
import { Packages, type Package } from "./model.ts";
import { plainLog } from "./signatures.ts";
import { walkTrees } from "./tree.ts";

/** `group:artifact:type[:classifier]:version[:scope]`, with remarks. Verbose output has brackets around what is omitted. */
const ARTIFACT = /^(\(?)([\w.-]+(?::[^\s:()]+){3,5})(?:\s(.*)|\))?$/;
const SCOPES = ["compile", "runtime", "provided", "system", "test", "import"];

interface Artifact {
  name: string;
  version: string;
  scope: string | undefined;
  isOmitted: boolean;
}

function parseArtifact(text: string): Artifact | undefined {
  const [, bracket, coordinates, remarks = ""] = ARTIFACT.exec(text) ?? [];
  if (coordinates === undefined) return undefined;
  const [group, artifact, , ...rest] = coordinates.split(":");
  const scope = rest.length > 1 && SCOPES.includes(rest.at(-1)!) ? rest.pop() : undefined;
  const asked = rest.pop()!;
  const version = /conflict\swith\s([^\s);]+)/.exec(remarks)?.[1] ?? asked;
  return { name: [group, artifact, ...rest].join(":"), version, scope, isOmitted: bracket !== "" };
}

/** The scope of an omitted artifact is not the one that counts. */
function add(packages: Packages, { name, version, scope, isOmitted }: Artifact): Package {
  if (isOmitted) return packages.add(name, version);
  return scope ? packages.add(name, version, scope === "test") : packages.addProject(name, version, false);
}

export function readMavenTree(source: Source): Reading {
  const text = plainLog(source.text).replace(/^\[INFO\] ?/gm, "");
  if (/^digraph "/m.test(text)) {
    // Lines are blanked, and not removed, so that a fault has the line of the file.
    const dot = text.replace(/^(?!digraph "|[ \t]+"| ?\}).*/gm, "");
    const reading = readMavenDot(parseDot(dot));
    if (reading) return reading;
  }
  const packages = new Packages();
  walkTrees<Package>(text, {
    other(line) {
      const root = parseArtifact(line);
      return root && !root.scope ? add(packages, root) : undefined;
    },
    branch(branch, parent) {
      const artifact = parseArtifact(branch);
      if (!artifact?.scope)
        throw new InputError(`expected group:artifact:type:version:scope, not ${quote(branch)}`);
      const needed = add(packages, artifact);
      parent.needs.push(needed);
      return needed;
    },
  });
  if (packages.all.length === 0)
    throw new InputError(
      "this log of Maven has no tree; give what mvn dependency:tree prints when it succeeds",
    );
  return packages.toReading("Maven's tree");
}

/** Undefined unless every node is an artifact, with nothing said of it or its edges, as Maven writes them. */
export function readMavenDot(graphs: DotGraph[]): Reading | undefined {
  const isBare = (attributes: object): boolean => Object.keys(attributes).length === 0;
  const isMavens = ({ name = "", nodes, edges }: DotGraph): boolean =>
    (nodes.size > 0 || parseArtifact(name) !== undefined) &&
    [...nodes].every(([id, attributes]) => isBare(attributes) && parseArtifact(id)) &&
    edges.every(({ head, attributes }) => isBare(attributes) && parseArtifact(head)!.scope);
  if (!graphs.some(({ edges }) => edges.length > 0) || !graphs.every(isMavens)) return undefined;
  const parts: Draft[] = [];
  let packages = new Packages();
  for (const { name = "", edges } of graphs) {
    const root = parseArtifact(name);
    // A module that comes again starts the output of another run.
    if (root && packages.named(root.name).some(({ isProject }) => isProject)) {
      parts.push(packages.toDraft());
      packages = new Packages();
    }
    if (root) add(packages, root);
    for (const { tail, head } of edges)
      add(packages, parseArtifact(tail)!).needs.push(add(packages, parseArtifact(head)!));
  }
  return { description: "Maven's DOT", parts: [...parts, packages.toDraft()] };
}
