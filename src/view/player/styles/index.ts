// The player's styles. They go in as a constructed sheet and through the CSSOM, both of which a content
// security policy allows; a style element or attribute would be refused.
import type { Theme } from "../../scene/look/theme.ts";
import { FRAME } from "./frame.ts";
import { PANELS } from "./panels.ts";

let sheet: CSSStyleSheet | undefined;

/** Styles the document, or the shadow root, that an element is in. */
export function adoptStyles(element: Element): void {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(FRAME + PANELS);
  const root = element.getRootNode();
  const { adoptedStyleSheets: sheets } = root instanceof ShadowRoot ? root : document;
  if (!sheets.includes(sheet)) sheets.push(sheet);
}

export function applyTheme({ style }: HTMLElement, theme: Theme, scheme: string): void {
  style.colorScheme = scheme;
  for (const [name, color] of Object.entries(theme)) {
    if (typeof color === "string") style.setProperty(`--simmatch-${name}`, color);
  }
}
