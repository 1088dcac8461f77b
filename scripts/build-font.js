// Cuts the font of PNG and GIF pictures down to the alphabets that most labels use, and copies its licence.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import subsetFont from "subset-font";

/** Latin, Greek and Cyrillic; then Vietnamese, punctuation, currencies, arrows and mathematics, and shapes. */
const RANGES = [
  [0x20, 0x17f],
  [0x1a0, 0x1b0],
  [0x218, 0x21b],
  [0x300, 0x32f],
  [0x384, 0x3ce],
  [0x400, 0x45f],
  [0x490, 0x491],
  [0x1ea0, 0x1ef9],
  [0x2010, 0x203a],
  [0x20a0, 0x22ff],
  [0x25a0, 0x25cf],
  [0xfffd, 0xfffd],
];

const source = (path) => createRequire(import.meta.url).resolve(`@expo-google-fonts/arimo/${path}`);
const folder = new URL("../dist/fonts/", import.meta.url);
const characters = RANGES.map(([first, last]) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i)),
).join("");

mkdirSync(folder, { recursive: true });
for (const [name, weight] of Object.entries({ regular: "400Regular", bold: "700Bold" })) {
  const font = readFileSync(source(`${weight}/Arimo_${weight}.ttf`));
  const subset = await subsetFont(font, characters, { targetFormat: "sfnt", noHinting: true });
  writeFileSync(new URL(`arimo-${name}.ttf`, folder), subset);
}
copyFileSync(source("LICENSE_FONT"), new URL("OFL.txt", folder));
