/** Every series has a shape or a dash of its own, so that colour is never the only cue. */
export const CHART_STYLES = `
.chart { margin: 0; font-size: .75rem; container-type: inline-size; }
.chart figcaption { font-size: .8125rem; font-weight: 600; }
.axes { display: flex; }
.axes > svg { flex: none; overflow: visible; }
.axes > .plot { flex: 1; min-width: 0; }
.chart text { fill: var(--muted); font-size: 11px; font-variant-numeric: tabular-nums; }
.prices text { text-anchor: end; }
.times text { text-anchor: middle; }
.chart path { fill: none; vector-effect: non-scaling-stroke; }
.chart .grid { stroke: var(--rule); }
.chart .b0 { color: var(--band-0); }
.chart .b1 { color: var(--band-1); stroke-dasharray: 8 3; }
.chart .b2 { color: var(--band-2); stroke-dasharray: 2 3; }
.chart .b3 { color: var(--band-3); stroke-dasharray: 9 3 2 3; }
.chart .b4 { color: var(--band-4); stroke-dasharray: 4 6; }
.chart .others { color: var(--muted); opacity: .35; }
.chart .band { fill: currentColor; fill-opacity: .07; }
.chart .edge { stroke: currentColor; stroke-width: 1.25; }
.chart .price { stroke: var(--text); stroke-width: 1.25; stroke-linejoin: round; }
.chart .mark { stroke: var(--text); stroke-width: 2; }
.chart .indicative { stroke: var(--halt); stroke-width: 4; stroke-dasharray: 4 2; }
.chart .trade { stroke: var(--text); stroke-width: 8; stroke-linecap: round; }
.chart .halo { stroke: var(--card); stroke-width: 12; stroke-linecap: round; }
#halt { color: var(--halt); }
#pause { color: var(--muted); }
#pause path { transform: translateX(7px) scaleX(-1); }
pattern rect { fill: currentColor; opacity: .07; }
pattern path { stroke: currentColor; opacity: .3; }
.chart .halt { fill: url(#halt); stroke: var(--halt); stroke-opacity: .5; }
.chart .pause { fill: url(#pause); stroke: var(--muted); stroke-opacity: .3; }
.chart .odd { fill: var(--bad); fill-opacity: .25; stroke: var(--bad); stroke-dasharray: 3 2; }
.chart .flag { text-anchor: middle; font-weight: 700; fill: var(--halt); }
.chart .flag.bad { fill: var(--bad); }
.chart .idle { fill: var(--muted); fill-opacity: .12; }
.chart .halt.brief { fill: var(--halt); fill-opacity: .3; stroke-opacity: .15; }
.chart .marker { stroke: var(--bad); stroke-width: 2; }
.chart .marker circle { fill: none; }
.chart .marker text { fill: var(--bad); stroke: none; font-size: 12px; font-weight: 700; }
.legend { display: flex; flex-wrap: wrap; gap: .125rem 1rem; margin: .25rem 0 0; padding: 0; color: var(--muted); }
.legend li { display: flex; align-items: center; gap: .375rem; }
.legend svg { flex: none; }
@container (max-width: 512px) { .chart .roomy { display: none; } }
`;
