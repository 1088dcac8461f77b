// The flags for pictures.
import { InvalidArgumentError, Option, type Command } from "commander";
import { MARKS, type Mark, type PictureOptions } from "../view/options.ts";
import { integerIn } from "./values.ts";

export interface PictureFlags extends PictureOptions {
  split?: boolean;
  /** The file for the diagram of groups over time. */
  alluvial?: string;
  duration?: number;
  /** Not declared here; it is the layout's. */
  groupBy?: string | null;
  /** Not declared here; a command that has it keeps the notes off standard error. */
  quiet?: boolean;
}

function parseMarks(text: string): Mark[] {
  const marks = (text === "none" ? [] : text.split(",").map((mark) => mark.trim())) as Mark[];
  if (marks.every((mark) => MARKS.includes(mark))) return marks;
  throw new InvalidArgumentError(`It must be none, or any of ${MARKS.join(",")}.`);
}

/** Those that make sense only for a whole sequence. */
const sequenceOptions = (): Option[] => [
  new Option("--panels <list>", "draw only these snapshots, by label or number, as in 1,7,14"),
  new Option("--alluvial <file>", "also draw the groups over time, as .svg or .png"),
];

export function addPictureOptions(command: Command): Command {
  const options = [
    new Option("--color-by <attribute>", "colour nodes by an attribute, or by degree"),
    new Option("--size-by <attribute>", "size nodes by a numeric attribute, or by degree"),
    new Option("--width-by <attribute>", "the edge attribute that width shows, or none; default: the weight"),
    new Option("--label-by <attribute>", "label nodes by an attribute, or by a path such as data.label"),
    new Option("--labels", "label nodes wherever there is room, even with mere numbers"),
    new Option("--no-labels", "label no nodes"),
    new Option("--marks <kinds>", `differences to mark: none, or any of ${MARKS.join(",")}`).argParser(
      parseMarks,
    ),
    new Option("--theme <theme>", "the colours").choices(["light", "dark"]),
    new Option("--title <text>", "a heading"),
    new Option("--width <pixels>", "the width of the picture").argParser(integerIn(200, 20_000)),
    new Option("--per-row <count>", "panels in a row").argParser(integerIn(1)),
    new Option("--split", "write one .svg or .png a snapshot: NAME-1.svg, NAME-2.svg, ..."),
    new Option("--duration <ms>", "the length of a transition in .html and .gif").argParser(
      integerIn(100, 60_000),
    ),
  ];
  if (command.name() === "layout") options.push(...sequenceOptions());
  for (const option of options) command.addOption(option.helpGroup("Pictures:"));
  return command.hook("preAction", () => {
    const { widthBy, weight } = command.opts();
    command.setOptionValue("widthBy", widthBy === "none" ? null : (widthBy ?? weight));
  });
}
