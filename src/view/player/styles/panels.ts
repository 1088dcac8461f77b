/** The tooltip, the card and the panels. */
export const PANELS = `
.simmatch-tip { top: 0; left: 0; width: max-content; max-width: min(260px, 100% - 8px); max-height: 70%; padding: 8px 11px;
  font-size: 12px; overflow: hidden; overflow-wrap: anywhere; pointer-events: none }
.simmatch-name b { font-size: 13px }
.simmatch-status { margin-left: 4px; color: var(--simmatch-muted) }
.simmatch .simmatch-added { --simmatch-mark: var(--simmatch-added) }
.simmatch .simmatch-removed { --simmatch-mark: var(--simmatch-removed) }
.simmatch .simmatch-changed { --simmatch-mark: var(--simmatch-changed) }
.simmatch-status:not(.simmatch-absent), .simmatch-changes [class] > h3 { color: color-mix(in srgb, var(--simmatch-mark) 80%, var(--simmatch-text)) }
.simmatch dl { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: 1px 12px; margin: 5px 0 0 }
.simmatch dd { margin: 0 }
.simmatch dt, .simmatch-neighbours, .simmatch .simmatch-hint { color: var(--simmatch-muted) }
.simmatch-neighbours { margin-top: 5px }
.simmatch-neighbours b { margin-right: 2px; color: var(--simmatch-text); font-weight: 500 }

.simmatch-card, .simmatch-panel { display: flex; flex-direction: column; overflow-wrap: anywhere }
.simmatch :is(.simmatch-card, .simmatch-panel):focus-visible { outline: none }
.simmatch-card { top: 10px; left: 16px; width: min(270px, 100% - 32px); overflow: hidden; max-height: calc(100% - 56px) }
.simmatch-card .simmatch-name { position: sticky; top: 0; padding: 10px 24px 4px 0; background: var(--simmatch-background) }
.simmatch-card .simmatch-name b { font-size: 15px }
.simmatch-card .simmatch-body { padding: 0 14px 14px; scroll-padding-block: 40px 56px }
.simmatch-card .simmatch-outlined { width: 100%; margin-top: 14px !important }
.simmatch .simmatch-card .simmatch-outlined { position: sticky; bottom: 0; background: var(--simmatch-background); box-shadow: 0 6px 0 12px var(--simmatch-background) }
.simmatch-panel { position: relative; flex: none; width: 310px; border-left: 1px solid var(--simmatch-rule) }
.simmatch .simmatch-close.simmatch-button { position: absolute; z-index: 1; top: 4px; right: 6px; background: var(--simmatch-background) }
.simmatch-body { min-height: 0; padding: 4px 16px 16px; overflow: hidden auto; overscroll-behavior: contain; scrollbar-width: thin }
.simmatch .simmatch-panel h2 { margin: 0; padding: 10px 16px 6px; font: inherit; font-size: 15px; font-weight: 600 }
.simmatch .simmatch-body h3 { margin: 16px 0 4px; font: inherit; font-weight: 600 }
.simmatch-body section { position: relative }
.simmatch .simmatch-body h3:has(+ .simmatch-save) { padding-right: 24px }
.simmatch .simmatch-body .simmatch-save.simmatch-button { position: absolute; top: -4px; right: -6px; width: 26px; height: 26px }
.simmatch-body h3 small { margin-left: 3px; font-weight: 400 }
.simmatch .simmatch-filter > :first-child h3 { margin-top: 4px }
.simmatch .simmatch-body p { margin: 8px 0 0 }
.simmatch .simmatch-body ul:not([role]) { margin: 0; padding: 0; list-style: none }
.simmatch-body summary { padding: 3px 0; color: var(--simmatch-muted); cursor: pointer }

.simmatch :is(.simmatch-link, .simmatch-more, .simmatch-group, .simmatch-opener, .simmatch-segment, .simmatch-chip, .simmatch-outlined)
  { min-height: 0; padding: 0; border: 0; border-radius: 6px; color: inherit; background: none; text-align: start; cursor: pointer }
.simmatch :is(.simmatch-link, .simmatch-more) { max-width: 100%; padding: 3.5px 0; border-radius: 2px; color: var(--simmatch-accent) }
.simmatch .simmatch-more { color: var(--simmatch-muted); text-decoration: underline; text-underline-offset: 2px }
.simmatch :is(.simmatch-link, .simmatch-more):focus-visible { outline-offset: 1px }
.simmatch .simmatch-outlined { height: 32px; padding: 0 10px; border: 1px solid var(--simmatch-rule); text-align: center; white-space: nowrap }
.simmatch-words { display: flex; flex-wrap: wrap; column-gap: 12px }
.simmatch-words .simmatch-link { min-width: 12px }
.simmatch-new { margin-right: 1px; color: color-mix(in srgb, var(--simmatch-added) 80%, var(--simmatch-text)); font-weight: 600 }
.simmatch-rows li { display: flex; align-items: baseline; gap: 8px }
.simmatch-rows .simmatch-link { flex: 0 1 auto; min-width: 0 }
.simmatch-rows small { flex: none; margin-left: auto }
.simmatch-rows b { flex: none; min-width: 2.6em; font-variant-numeric: tabular-nums; text-align: end }
.simmatch .simmatch-group { display: flex; align-items: baseline; justify-content: space-between; gap: 8px; width: calc(100% + 16px); margin: 0 -8px !important; padding: 4px 8px }
.simmatch-group small { flex: none }
.simmatch .simmatch-group + .simmatch-words.simmatch-words { margin: 2px 0 8px 15px }
.simmatch .simmatch-body :is(h3, .simmatch-save) + p { margin: 0 0 4px }
.simmatch-story > li + li { margin-top: 6px }
.simmatch-story [aria-current] { font-weight: 600 !important }
.simmatch .simmatch-story p { margin: 0 0 2px; font-size: 12px }
.simmatch-story .simmatch-group-name { display: inline-block }
.simmatch-story .simmatch-dot { margin-right: 4px }
.simmatch .simmatch-moves summary { display: flex; align-items: baseline; justify-content: space-between; gap: 8px; margin: 0 -8px; padding: 4px 8px; border-radius: 6px; color: inherit }
.simmatch-moves :is([open] > summary, summary:hover) { background: color-mix(in srgb, var(--simmatch-rule) 55%, transparent) }
.simmatch-moves summary b { flex: none; font-variant-numeric: tabular-nums }
.simmatch-moves .simmatch-group-name { display: inline-block }
.simmatch .simmatch-body .simmatch-moves ul.simmatch-story { margin: 2px 0 8px 15px }
.simmatch .simmatch-moves .simmatch-story > li > .simmatch-link { color: var(--simmatch-muted) }
.simmatch-path > li { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; column-gap: 8px }
.simmatch-path [aria-current="true"] { font-weight: 600 !important }
.simmatch .simmatch-segments + .simmatch-field { margin-top: 10px }
.simmatch-degrees { display: flex; align-items: start; gap: 8px; white-space: nowrap }
.simmatch-degrees svg { flex: 1; min-width: 0; height: 29px; border-bottom: 1px solid var(--simmatch-rule); fill: var(--simmatch-other) }
.simmatch-now { fill: var(--simmatch-accent) }

.simmatch-openers { display: flex; gap: 2px; margin-right: 6px }
.simmatch .simmatch-opener { display: flex; align-items: center; justify-content: center; gap: 4px; height: 32px; padding: 0 10px 0 6px; border-radius: 7px }
.simmatch-opener .simmatch-icon { color: var(--simmatch-muted) }
.simmatch :is(.simmatch-opener, .simmatch-group)[aria-expanded="true"], .simmatch-segments { background: color-mix(in srgb, var(--simmatch-rule) 55%, transparent) }
.simmatch-segments { display: flex; padding: 2px; border-radius: 8px }
.simmatch .simmatch-segment { flex: 1; height: 28px; text-align: center }
.simmatch .simmatch-segments [aria-pressed="true"] { background: var(--simmatch-background); box-shadow: 0 1px 2px #0003; font-weight: 600 }
.simmatch-notes, .simmatch-values { display: flex; flex-wrap: wrap; gap: 6px }
.simmatch-notes { position: absolute; bottom: 8px; left: 16px; flex-wrap: nowrap; max-width: calc(100% - 32px) }
.simmatch-notes > :has(span) { min-width: 0 }
.simmatch-values:not(:empty) { margin: 8px 0 }
.simmatch .simmatch-chip { display: flex; align-items: center; gap: 2px; max-width: 100%; min-height: 28px; padding: 0 10px; border: 1px solid var(--simmatch-rule); border-radius: 14px; background: var(--simmatch-background); font-size: 12px }
.simmatch-chip span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
.simmatch-chip .simmatch-icon { flex: none; width: 16px; margin-right: -4px; color: var(--simmatch-muted) }
.simmatch .simmatch-chip[aria-pressed="true"] { border-color: var(--simmatch-text); color: var(--simmatch-background); background: var(--simmatch-text) }
.simmatch .simmatch-panel :is(select, input:not([type="range"])) { width: 100%; min-width: 0; height: 32px; padding: 0 8px; border: 1px solid var(--simmatch-rule); border-radius: 7px; color: inherit; background: var(--simmatch-background) }
.simmatch .simmatch-panel input[type="number"] { flex: none; width: 76px }
.simmatch .simmatch-panel .simmatch-popup { position: static; margin-top: 4px; box-shadow: none }
.simmatch-field, .simmatch-threshold { display: flex; align-items: center; justify-content: space-between; gap: 10px; white-space: nowrap }
.simmatch-threshold [type="range"] { flex: 1; min-width: 0; height: 28px; accent-color: var(--simmatch-accent) }

@media (hover: hover) {
  .simmatch .simmatch-link:hover { text-decoration: underline; text-underline-offset: 2px }
  .simmatch :is(.simmatch-opener, .simmatch-group):hover { background: color-mix(in srgb, var(--simmatch-rule) 55%, transparent) }
  .simmatch :is(.simmatch-chip, .simmatch-outlined):hover { border-color: var(--simmatch-muted) }
}
@media (pointer: coarse) {
  .simmatch :is(.simmatch-link, .simmatch-more, .simmatch-group, .simmatch-body summary) { padding-block: 7px }
  .simmatch :is(.simmatch-segment, .simmatch-chip, .simmatch-opener) { min-height: 34px }
  .simmatch .simmatch-panel h2 { padding-block: 12px 10px }
  .simmatch .simmatch-panel :is(select, input:not([type="range"])) { height: 38px; font-size: 16px }
}
@container (max-width: 640px) {
  .simmatch-openers { gap: 0; margin: 0 }
  .simmatch .simmatch-opener { padding: 0 6px }
  .simmatch-opener span { display: none }
}
/* Without room beside the drawing, the card or else the panel goes under it. */
@container simmatch (max-width: 700px) and (orientation: portrait) {
  .simmatch-full .simmatch-main { flex-direction: column }
  .simmatch-full :is(.simmatch-card, .simmatch-panel) { position: relative; inset: 0; flex: 0 0 46%; width: auto; min-height: 0; max-height: none;
    border: 0; border-top: 1px solid var(--simmatch-rule); border-radius: 0; box-shadow: none }
  .simmatch .simmatch-card .simmatch-outlined { position: static; box-shadow: none }
  .simmatch-card:not([hidden]) + .simmatch-panel,
  .simmatch-main:has(> :is(.simmatch-card, .simmatch-panel):not([hidden])) ~ * .simmatch-legend,
  .simmatch-main:has(> :is(.simmatch-card, .simmatch-panel):not([hidden])) .simmatch-colors { display: none }
}
@container simmatch (max-width: 700px) and (orientation: landscape) {
  .simmatch-full :is(.simmatch-card, .simmatch-panel) { position: relative; inset: 0; flex: 0 0 42%; width: auto; min-width: 0; max-height: none;
    border: 0; border-left: 1px solid var(--simmatch-rule); border-radius: 0; box-shadow: none }
  .simmatch-card:not([hidden]) + .simmatch-panel { display: none }
}
.simmatch:not(.simmatch-full) .simmatch-card { width: max-content; max-width: min(260px, 100% - 32px); max-height: 40%; font-size: 12px }
`;
