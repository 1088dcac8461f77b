// The picture on the timeline. In steps each snapshot has a bar: up for what it added, down for what it removed.
// In continuous time the bars show how many edges begin in each stretch of time.
import type { Mark } from "../../options.ts";
import { drawingTag, type Tag } from "../../paint/svg.ts";
import { clamp } from "../../scene/camera.ts";
import type { Text } from "../../scene/drawing.ts";
import type { Figure } from "../../scene/figure.ts";
import { tickTexts } from "../../scene/sheets/ticks.ts";
import { SteadyAxis, type Axis } from "../../scene/time/axis.ts";
import { momentText, roundMoments } from "../../scene/time/moments.ts";
import { lastAtMost } from "../../scene/time/paths.ts";
import { spellsOf } from "../../scene/time/spells.ts";
import { textWidth } from "../../text.ts";

/** In pixels: the room for labels under the bars, their size, and the least width of a bar of continuous time. */
const [LABELS, SIZE, BIN] = [17, 11, 2.5];

const path = (attributes: Tag["attributes"]): Tag => ({ name: "path", attributes });

export function drawChart(figure: Figure, axis: Axis, width: number, height: number): Tag[] {
  const tall = height - LABELS - 3;
  const [shapes, texts] =
    axis instanceof SteadyAxis
      ? steadyChart(figure, axis, width, tall, height - 3)
      : [stepChart(figure, width, tall), tickTexts(figure, 0, width, height - 3)];
  return [...shapes, drawingTag({ name: "ticks", layers: [], texts })];
}

function stepChart({ scene, theme }: Figure, width: number, tall: number): Tag[] {
  const pitch = width / scene.snapshots.length;
  const amounts = (mark: Mark): number[] =>
    scene.snapshots.map((_, t) => scene.diff(t).nodes.counts[mark] + scene.diff(t).edges.counts[mark]);
  const [added, removed] = [amounts("added"), amounts("removed")];
  const [up, down] = [added, removed].map((list) => list.reduce((a, b) => Math.max(a, b)));
  const unit = tall / (up + down || 1);
  const level = Math.round(3 + (up + down > 0 ? up * unit : tall / 2)) + 0.5;
  const side = clamp(0.6 * pitch, 0.5, 22);
  const bars = (list: number[], sign: number): string =>
    list
      .map((amount, t) => {
        const height = sign * Math.max(1.5, amount * unit);
        return amount > 0
          ? `M${(t + 0.5) * pitch - side / 2} ${level + sign}v${height}h${side}v${-height}z`
          : "";
      })
      .join("");
  const ticks = pitch < 4 ? [] : added.map((_, t) => `M${(t + 0.5) * pitch} ${level - 2}v4`);
  const hollow = { fill: theme.removed, "fill-opacity": 0.25, stroke: theme.removed };
  return [
    path({ d: `M0 ${level}H${width}${ticks.join("")}`, stroke: theme.muted, opacity: 0.5 }),
    path({ class: "added", d: bars(added, -1), fill: theme.added }),
    path({ class: "removed", d: bars(removed, 1), ...hollow }),
  ];
}

function steadyChart(
  { scene, theme }: Figure,
  axis: SteadyAxis,
  width: number,
  tall: number,
  baseline: number,
): [Tag[], Text[]] {
  const { start, end } = axis;
  const xOf = (moment: number): number => (width * (moment - start)) / (end - start);
  // Bars of a round length, since others would beat against the rhythm of days.
  const bounds = [start, ...roundMoments(axis, (BIN * (end - start)) / width).map(([moment]) => moment), end];
  const counts = new Int32Array(bounds.length - 1);
  for (const spells of spellsOf(scene, axis).links)
    for (let i = 0; i < spells.length; i += 2)
      // What is there from the start did not begin then.
      if (spells[i] > start || spells[i + 1] <= start)
        counts[clamp(lastAtMost(bounds, spells[i]), 0, counts.length - 1)]++;
  const most = counts.reduce((a, b) => Math.max(a, b), 1);
  const level = Math.round(tall + 1) + 0.5;
  const bars = Array.from(counts, (count, i) => {
    const [left, right] = [xOf(bounds[i]), xOf(bounds[i + 1]) - 0.5];
    return count > 0 ? `M${left} ${level}v${-Math.max(2, (tall * count) / most)}H${right}V${level}z` : "";
  });

  // The longer the texts, the fewer fit, and the fewer there are, the shorter their texts.
  const roomFor = (grain: number): number =>
    ((textWidth(momentText(axis, end, grain), SIZE) + 26) * (end - start)) / width;
  const marks = roundMoments(axis, roomFor(roomFor(end - start)));
  const texts = marks.flatMap(([moment, text]): Text[] => {
    const [x, half] = [xOf(moment), textWidth(text, SIZE) / 2];
    const inside = clamp(x, half - 8, width - half + 8);
    return Math.abs(x - inside) > 20
      ? []
      : [{ text, x: inside, y: baseline, size: SIZE, anchor: "middle", color: theme.muted }];
  });
  const ticks = marks.map(([moment]) => `M${xOf(moment)} ${level}v4`);
  const shapes = [
    path({ class: "added", d: bars.join(""), fill: theme.added, opacity: 0.75 }),
    path({ class: "axis", d: `M0 ${level}H${width}${ticks.join("")}`, stroke: theme.muted, opacity: 0.6 }),
  ];
  return [shapes, texts];
}
