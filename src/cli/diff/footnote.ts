import { textWidth } from "../../graph/boxes.ts";
import type { Sheet } from "../../view/scene/drawing.ts";
import { THEMES } from "../../view/scene/look/theme.ts";
import { MARGIN } from "../../view/scene/sheets/sheet.ts";

const [SIZE, LINE] = [11, 15];

/** The sheet with a remark in small type under it, on as many lines as that takes. */
export function withFootnote(
  sheet: Sheet,
  remark: string | undefined,
  theme: keyof typeof THEMES = "light",
): Sheet {
  if (remark === undefined) return sheet;
  const lines: string[] = [];
  for (const word of remark.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, SIZE) <= sheet.width - 2 * MARGIN)
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  const color = THEMES[theme].muted;
  const texts = lines.map((text, i) => ({
    text,
    x: MARGIN,
    y: sheet.height + i * LINE + 2,
    size: SIZE,
    color,
  }));
  return {
    ...sheet,
    height: sheet.height + lines.length * LINE,
    parts: [...sheet.parts, { name: "footnote", layers: [], texts }],
  };
}
