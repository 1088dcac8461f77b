import { THEMES } from "../../view/scene/look/theme.ts";

const SHARED = ["background", "text", "muted", "rule", "accent"] as const;

/** The player's colours as variables, so that the page around it matches. */
const VARIABLES = SHARED.map((name) => `--${name}: light-dark(${THEMES.light[name]}, ${THEMES.dark[name]});`);

const CSS = `
:root { color-scheme: light dark; ${VARIABLES.join(" ")} }
body { margin: 0; color: var(--text); background: var(--background); font: 14px/1.45 system-ui, sans-serif }

.comparison { container-type: inline-size; max-width: 1240px; margin: 0 auto; padding: 20px clamp(14px, 2.5vw, 28px) 40px }
.comparison h1 { margin: 0; font-size: 22px; line-height: 1.25; letter-spacing: -0.01em; overflow-wrap: anywhere }
.comparison h2 { margin: 0; font-size: 16px }
.comparison .note { margin: 2px 0 0; color: var(--muted); font-size: 13px }
.comparison .series { color: var(--muted) }
.comparison .series.simmatch-series { color: var(--accent) }
.comparison .series.d3-series { color: light-dark(#b86a00, #f5b43c) }
.comparison .series.forceatlas2-series { color: light-dark(#c22f86, #ea6fb8) }
.comparison .series.linked-series { color: light-dark(#0b8a7d, #3cc9b8) }
.comparison .marker { fill: currentColor }
.comparison .swatch { flex: none; margin-right: 6px; vertical-align: -2px }

.comparison .findings { display: grid; gap: 8px 32px; margin: 20px 0 0; padding: 0; list-style: none }
.comparison .findings li { display: flex }
.comparison .findings .swatch { margin-top: 3px }

.comparison .players { margin-top: 14px; border: 1px solid var(--rule); border-radius: 10px; overflow: clip }
.comparison .grid { display: grid; grid-template-columns: 1fr 1fr; gap: 1px; background: var(--rule) }
.comparison .grid figure { min-width: 0; margin: 0; background: var(--background) }
.comparison .grid figure:last-child:nth-child(odd) { grid-column: span 2 }
.comparison figcaption { padding: 7px 0 0 6px; font-size: 11px }
.comparison figcaption b { display: block; font-weight: 600; overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.comparison figcaption .swatch { margin-right: 3px; vertical-align: -3px }
.comparison figcaption small { display: grid; margin-left: 17px; color: var(--muted); font-size: 11px; line-height: 1.3; font-variant-numeric: tabular-nums }
.comparison .drawing { height: 44cqw }
.comparison .drawing > .simmatch { min-height: 0; aspect-ratio: auto }
.comparison .transport { border-top: 1px solid var(--rule) }

.comparison .figures, .comparison .chart { min-width: 0; margin-top: 32px }
.comparison .scroller { margin-top: 10px; overflow-x: auto }
.comparison table { width: 100%; border-spacing: 0; font-size: 13px; font-variant-numeric: tabular-nums; white-space: nowrap }
.comparison :is(th, td) { padding: 6px 0 6px 18px; border-bottom: 1px solid var(--rule); font-weight: 400; text-align: right }
.comparison thead th:first-child { color: var(--text); font-weight: 600 }
.comparison thead th { color: var(--muted); font-size: 12px }
.comparison tr > :first-child { position: sticky; left: 0; padding: 6px 8px 6px 0; background: var(--background); text-align: left }
.comparison td > :first-child { padding: 2px 5px; border-radius: 5px }
.comparison td strong { background: color-mix(in srgb, var(--accent) 16%, transparent) }
.comparison td small { margin-left: 1px; color: var(--muted); font-size: 11px }
.comparison dl.note { margin-top: 10px; font-size: 12px }
.comparison dl.note * { display: inline; margin: 0 }
.comparison dl.note dt { font-weight: 600 }

.comparison .charts { display: grid; gap: 0 40px }
.comparison .chart { display: grid; grid-row: span 4; grid-template-rows: subgrid }
.comparison .keys { display: flex; gap: 16px; margin: 10px 0; font-size: 13px }
.comparison .plot { position: relative; height: 320px; font-size: 12px }
.comparison .plot > svg { position: absolute; overflow: visible }
.comparison .axes path { stroke: var(--rule) }
.comparison .axes text { fill: var(--muted) }
.comparison .series text { fill: currentColor; stroke: var(--background); stroke-width: 3px; paint-order: stroke }
.comparison .series polyline { fill: none; stroke: currentColor; stroke-width: 2; stroke-linejoin: round }
.comparison .independent-series polyline { stroke-width: 1.5; stroke-dasharray: 5 4 }
.comparison .whiskers { stroke: currentColor; opacity: 0.45 }

@container (max-width: 440px) {
  .comparison .simmatch-legend { display: none }
  .comparison figcaption b { font-weight: 500 }
}
@container (min-width: 760px) {
  .comparison .findings { grid-template-columns: 1fr 1fr }
  .comparison .grid { grid-auto-flow: column; grid-template: auto auto / none; grid-auto-columns: 1fr }
  .comparison .grid figure:last-child:nth-child(odd) { grid-column: auto; grid-row: span 2 }
  .comparison figcaption { padding-left: 10px; font-size: 13px }
  .comparison figcaption small { display: flex; flex-wrap: wrap; gap: 0 12px }
  .comparison .drawing { height: clamp(190px, 50vh - 180px, 30cqw) }
  .comparison .charts { grid-template-columns: 3fr 2fr }
}
`;

let sheet: CSSStyleSheet | undefined;

/** Gives the document the colours, type and styles of the comparison. */
export function adoptPageStyles(): void {
  if (sheet) return;
  (sheet = new CSSStyleSheet()).replaceSync(CSS);
  document.adoptedStyleSheets.push(sheet);
}
