/** The bar, the stage and the timeline. */
export const FRAME = `
:where(.simmatch) { width: 100%; height: 100%; aspect-ratio: 4 / 3; min-height: 200px }
.simmatch { position: relative; display: flex; flex-direction: column; overflow: hidden }
.simmatch { container: simmatch / size }
.simmatch-timeline { container-type: inline-size }
.simmatch, .simmatch-timeline { color: var(--simmatch-text);
  background: var(--simmatch-background); font: 13px/1.35 system-ui, sans-serif; text-align: start }
:is(.simmatch, .simmatch-timeline) * { box-sizing: border-box }
:is(.simmatch, .simmatch-timeline) [hidden] { display: none !important }
:is(.simmatch, .simmatch-timeline) :is(button, input, select, summary) { font: inherit; margin: 0; box-shadow: none }
:is(.simmatch, .simmatch-timeline) :focus-visible { outline: 2px solid var(--simmatch-accent); outline-offset: -2px }
:is(.simmatch, .simmatch-timeline) b { font-weight: 600 }
:is(.simmatch, .simmatch-timeline) small { font-size: 12px; color: var(--simmatch-muted); font-variant-numeric: tabular-nums }

.simmatch-bar { display: flex; align-items: center; gap: 6px; padding: 4px 12px 4px 16px; border-bottom: 1px solid var(--simmatch-rule) }
.simmatch-title { flex: 1; min-width: 0; font-size: 15px; font-weight: 600 }
.simmatch-title, .simmatch-side, .simmatch-caption b, .simmatch-search li, .simmatch-colors span
  { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.simmatch-search, .simmatch .simmatch-settings { position: relative; margin: 0; padding: 0; border: 0 }
.simmatch .simmatch-search input, .simmatch .simmatch-settings select { height: 32px; width: clamp(76px, 16cqw, 200px); padding: 0 9px;
  border: 1px solid var(--simmatch-rule); border-radius: 7px; color: inherit; background: var(--simmatch-background) }
:is(.simmatch, .simmatch-timeline) .simmatch-button { display: grid; place-items: center; flex: none; width: 32px; height: 32px; min-height: 0;
  padding: 0; border: 0; border-radius: 7px; color: var(--simmatch-muted); background: none; cursor: pointer; touch-action: manipulation }
.simmatch-search ::placeholder { color: var(--simmatch-muted) }
.simmatch-button::-webkit-details-marker { display: none }
.simmatch-icon { width: 20px; height: 20px; fill: none; stroke: currentColor; stroke-width: 1.6; stroke-linecap: round; stroke-linejoin: round }

.simmatch .simmatch-popup, .simmatch-card, .simmatch-tip { position: absolute; z-index: 2; border: 1px solid var(--simmatch-rule); border-radius: 9px;
  background: var(--simmatch-background); box-shadow: 0 4px 16px #0002 }
.simmatch .simmatch-popup { z-index: 3; top: 36px; right: 0; min-width: 100%; max-width: 80cqw; margin: 0; padding: 4px; list-style: none }
.simmatch-search li { padding: 6px 8px; border-radius: 5px; cursor: pointer }
.simmatch-search li[aria-disabled] { color: var(--simmatch-muted); cursor: default }
.simmatch-search li:is([aria-selected="true"], [aria-selected]:hover) { background: var(--simmatch-rule) }
.simmatch .simmatch-settings label { display: flex; flex-direction: row; align-items: center; justify-content: space-between; gap: 16px; padding: 4px 4px 4px 8px; white-space: nowrap }
.simmatch .simmatch-settings select { width: 140px; flex: none }

.simmatch-saves { display: flex; gap: 6px; margin: 4px 0 0; padding: 8px 4px 4px; border-top: 1px solid var(--simmatch-rule) }
.simmatch-saves > * { flex: 1 }

.simmatch-drawing { flex-direction: column }
.simmatch-main, .simmatch-drawing, .simmatch-view, .simmatch-pane { position: relative; display: flex; flex: 1; min-width: 0; min-height: 0 }
.simmatch-paired.simmatch-wide .simmatch-view { flex-direction: column }
.simmatch-pane + .simmatch-pane { box-shadow: -1px -1px var(--simmatch-rule) }
.simmatch-side { position: absolute; top: 8px; left: 8px; max-width: 80%; padding: 2px 8px; border-radius: 6px; background: var(--simmatch-background); pointer-events: none }
.simmatch-paired :is(.simmatch-transport > :not(.simmatch-status-line), .simmatch-caption, .simmatch-changes > label) { display: none !important }
.simmatch-stage { position: absolute; inset: 0; overflow: hidden; cursor: grab; touch-action: pan-y; user-select: none; -webkit-user-select: none }
.simmatch-stage:focus { touch-action: none }
.simmatch .simmatch-stage:focus-visible { outline-width: 1px; outline-offset: -1px }
.simmatch-stage:active { cursor: grabbing }
.simmatch-stage.simmatch-pointing { cursor: pointer }
.simmatch-stage > * { position: absolute; inset: 0; width: 100% !important; height: 100% !important }
.simmatch-graph { transition: opacity 0.15s }
.simmatch-zoom { display: flex }
.simmatch-colors { display: flex; flex: none; flex-wrap: wrap; gap: 2px 12px; max-height: max(40px, 7cqh); padding: 0 16px 4px; font-size: 12px; overflow-y: auto; scrollbar-width: thin }
.simmatch .simmatch-colors p { margin: 0; color: var(--simmatch-muted) }
.simmatch-colors span + b { margin-left: 8px }
.simmatch-colors:empty { display: none }
.simmatch-colors span { max-width: 200px; color: var(--simmatch-muted) }
.simmatch-colors svg { margin-right: 5px; vertical-align: middle }
.simmatch-dot { display: inline-block; flex: none; width: 9px; height: 9px; margin-right: 6px; border-radius: 50% }

.simmatch-timeline { flex: none; padding: 4px 16px 3px; user-select: none; -webkit-user-select: none }
.simmatch > .simmatch-timeline { border-top: 1px solid var(--simmatch-rule) }
.simmatch-transport { display: grid; grid-template-columns: auto minmax(0, 1fr); align-items: center; gap: 2px 10px }
.simmatch-status-line { display: flex; grid-column: 1 / -1; align-items: center; gap: 2px 16px; min-height: 26px }
.simmatch-caption { display: flex; flex: 1; align-items: baseline; gap: 10px; min-width: 0; white-space: nowrap }
.simmatch-caption b { font-size: 15px; font-variant-numeric: tabular-nums }
.simmatch-legend { display: flex; gap: 4px }
.simmatch-timeline .simmatch-legend > * { display: grid; grid-template-columns: auto auto 1fr; align-items: center; gap: 0 6px; min-width: 228px; height: auto; padding: 3px 7px;
  border: 1px solid transparent; border-radius: 7px; color: inherit; background: none; font-size: 12px; text-align: start; white-space: nowrap }
.simmatch-legend > * > span { line-height: 0 }
.simmatch-legend i { font: inherit }
.simmatch-timeline .simmatch-legend button { cursor: pointer; border-color: var(--simmatch-rule) }
.simmatch-timeline .simmatch-legend [aria-pressed="true"] { background: color-mix(in srgb, var(--simmatch-rule) 50%, transparent) }
.simmatch-steps { display: flex; align-items: center; margin-left: -8px }
.simmatch-timeline .simmatch-speed { height: 26px; padding: 0 4px; border: 1px solid var(--simmatch-rule); border-radius: 7px; color: inherit; background: var(--simmatch-background) }
.simmatch-timeline .simmatch-button.simmatch-unfold { display: none }
.simmatch-unfolded .simmatch-unfold svg { rotate: 180deg }
.simmatch-timeline .simmatch-button.simmatch-play { width: 38px; height: 38px; border-radius: 50%; color: var(--simmatch-background); background: var(--simmatch-text) }
.simmatch-play .simmatch-icon { fill: currentColor }
.simmatch-track { position: relative; height: 44px; border-radius: 4px; cursor: pointer; touch-action: pan-y }
.simmatch-bands { position: relative; height: clamp(56px, 22svh - 112px, 170px); margin-bottom: 2px }
.simmatch-bands [data-group] { cursor: pointer }
.simmatch-bands [data-group]:hover > [fill-opacity] { fill-opacity: 0.65 }
.simmatch-bands text { pointer-events: none }
.simmatch-beside-bands { justify-self: center }
.simmatch-hairline { position: absolute; top: 0; bottom: 0; width: 2px; margin-left: -1px; background: var(--simmatch-text); pointer-events: none }
:is(.simmatch-track, .simmatch-bands) svg { display: block; width: 100%; height: 100%; overflow: visible }
.simmatch-head { position: absolute; top: 0; width: 4px; height: calc(100% - 15px); margin-left: -2px; border: 1px solid var(--simmatch-background); border-radius: 2px; background: var(--simmatch-text) }
.simmatch-head::before { content: ""; position: absolute; top: -4px; left: -3px; width: 8px; height: 8px; border-radius: 50%; background: inherit }

@media (hover: hover) {
  :is(.simmatch, .simmatch-timeline) .simmatch-button:not(.simmatch-play):hover { color: var(--simmatch-text); background: var(--simmatch-rule) }
  .simmatch-timeline .simmatch-legend button:hover { border-color: var(--simmatch-muted) }
}
@media (pointer: coarse) {
  :is(.simmatch, .simmatch-timeline) .simmatch-button { width: 38px; height: 38px }
  .simmatch .simmatch-search input { height: 38px; font-size: 16px }
  .simmatch-zoom :is(.simmatch-plus, .simmatch-minus).simmatch-button { display: none }
}
@container (max-width: 1200px) {
  .simmatch-timeline .simmatch-legend > * { grid-template-columns: auto 1fr; min-width: 150px; padding-block: 0 }
  .simmatch-legend > * > span { grid-row: span 2 }
}
@container (860px < width <= 1020px) { .simmatch-timeline .simmatch-legend:has(.simmatch-changed:not([hidden])) > .simmatch-kept { display: none } }
@container (max-width: 860px) {
  .simmatch-status-line { flex-wrap: wrap }
  .simmatch-legend { flex: 100%; min-width: 0 }
  .simmatch-timeline .simmatch-legend > * { flex: 1; min-width: 0 }
  .simmatch-legend small { overflow: hidden; text-overflow: ellipsis }
}
@container (max-width: 700px) {
  .simmatch-legend > * > span { grid-row: auto }
  .simmatch-timeline .simmatch-legend > * { gap: 1px 4px; padding: 3px 5px; align-content: start }
  .simmatch-timeline .simmatch-legend small { grid-column: span 2; font-size: 11px }
}
@container (max-width: 520px) {
  .simmatch-legend small span { display: block }
  .simmatch-legend small i { display: none }
  .simmatch-timeline .simmatch-legend:has(.simmatch-changed:not([hidden])) > .simmatch-kept { display: none }
  .simmatch-legend b { overflow: hidden; font-size: 11px; text-overflow: ellipsis }
  .simmatch-bar { gap: 2px; padding-inline: 12px 6px }
  .simmatch .simmatch-search input:focus { width: 36cqw }
  .simmatch-zoom :is(.simmatch-plus, .simmatch-minus).simmatch-button { display: none }
  .simmatch-paired .simmatch-view { flex-direction: column }
}
/* The drawing comes first. A low or narrow player folds away its key and its groups over time, and a low one has one row for the rest. */
@container simmatch (max-height: 560px) or (max-width: 520px) {
  .simmatch-transport { grid-template-columns: auto minmax(0, 1fr) auto }
  .simmatch-timeline:has(:is(.simmatch-legend, .simmatch-bands):not([hidden])) .simmatch-button.simmatch-unfold,
  .simmatch:has(.simmatch-colors:not(:empty)) .simmatch-button.simmatch-unfold { display: grid; grid-column: -2; margin: 0 -8px }
  .simmatch-timeline:not(.simmatch-unfolded) :is(.simmatch-bands, .simmatch-beside-bands),
  .simmatch:not(.simmatch-paired) > .simmatch-timeline:not(.simmatch-unfolded) .simmatch-legend { display: none }
  .simmatch-beside-bands { grid-column: 1 }
  .simmatch-bands { height: 64px }
}
@container simmatch (max-height: 560px) {
  .simmatch-bar { padding-block: 1px }
  .simmatch .simmatch-search input { height: 28px }
  .simmatch:not(.simmatch-paired, :has(.simmatch-unfolded)) .simmatch-colors { display: none }
}
@container simmatch (max-height: 560px) and (min-width: 521px) {
  .simmatch-timeline { padding-block: 3px 0 }
  .simmatch-transport { grid-template-columns: auto auto minmax(0, 1fr) auto; column-gap: 8px }
  .simmatch:not(.simmatch-paired) .simmatch-status-line { display: contents }
  .simmatch-caption { grid-area: 1 / 2; flex-direction: column; align-items: stretch; gap: 0; width: clamp(100px, 19cqw, 200px); line-height: 1.2 }
  .simmatch-caption b { font-size: 13px }
  .simmatch-steps[hidden] ~ .simmatch-unfold, .simmatch-timeline .simmatch-unfold { grid-row: 1 }
  .simmatch-transport:has(.simmatch-steps[hidden]) .simmatch-caption { grid-column: 1 / 4; flex-direction: row; align-items: baseline; gap: 10px; width: auto; padding-block: 4px 7px }
  .simmatch-steps { grid-area: 1 / 1 }
  .simmatch-track { grid-area: 1 / 3; height: 38px }
  .simmatch-steady .simmatch-transport { grid-template-columns: auto auto minmax(0, 1fr) auto auto }
  .simmatch-steady .simmatch-caption { width: clamp(132px, 19cqw, 200px) }
  .simmatch-speed { grid-area: 1 / 4 }
  .simmatch-legend { grid-column: 1 / -1 }
  .simmatch-bands { grid-column: 3 }
  .simmatch-timeline .simmatch-button.simmatch-play { width: 32px; height: 32px }
}
@media (prefers-reduced-motion: reduce) { .simmatch-graph { transition: none } }
`;
