/** Colours, type, plain elements and the classes that any page may use. */
export const BASE_STYLES = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --inset: #f1f3f6; --rule: #dde1e7;
  --text: #1a2029; --muted: #56606e; --link: #1558c0;
  --good: #116b3a; --good-tint: #e2f5e9; --bad: #b3202c; --bad-tint: #fde9ea;
  --warn: #7d4e00; --warn-tint: #fdf1d6; --halt: #b96a00;
  --band-0: #1f6fd6; --band-1: #0b8577; --band-2: #8a4fd0; --band-3: #c23b86; --band-4: #687a14;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'Liberation Mono', monospace;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --page: #0f1319; --card: #171c24; --inset: #1f2630; --rule: #2f3845;
    --text: #e5e9ef; --muted: #9ea9b8; --link: #82b4ff;
    --good: #6fd79a; --good-tint: #14301f; --bad: #ff9499; --bad-tint: #3d1a1e;
    --warn: #f0c368; --warn-tint: #372a0e; --halt: #e9a23b;
    --band-0: #66a8ff; --band-1: #3fcdb9; --band-2: #bd93f5; --band-3: #f383bd; --band-4: #b5c95a;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 72rem; margin: 0 auto; padding: 1.5rem clamp(.75rem, 3vw, 2rem) 3rem;
  background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: .9375rem/1.5 system-ui, -apple-system, 'Segoe UI', Roboto, 'Liberation Sans', sans-serif;
}
h1, h2, h3, h4 { margin: 0; line-height: 1.25; }
h1 { font-size: clamp(1.5rem, 5vw, 2rem); letter-spacing: -.02em; }
h2 { margin: 2rem 0 .75rem; font-size: 1.25rem; }
h3, h4 { font-size: 1rem; }
p { margin: .5rem 0; }
a { color: var(--link); }
:focus-visible { outline: 2px solid var(--link); outline-offset: 2px; }
code, pre { font: .8125rem/1.5 var(--mono); }
pre { margin: 0; white-space: pre-wrap; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .4rem .6rem; text-align: left; }
thead th { color: var(--muted); font-size: .8125rem; font-weight: 600; }
tbody tr { border-top: 1px solid var(--rule); }
.card { padding: 1rem; border: 1px solid var(--rule); border-radius: .625rem; background: var(--card); }
.muted { color: var(--muted); }
.good { --tone: var(--good); --tint: var(--good-tint); }
.bad { --tone: var(--bad); --tint: var(--bad-tint); }
.warn { --tone: var(--warn); --tint: var(--warn-tint); }
.plain { --tone: var(--muted); --tint: var(--inset); }
.scrolls { overflow-x: auto; padding: .5rem; }
.facts { display: flex; flex-wrap: wrap; gap: .5rem 2rem; margin: 1rem 0 0; }
.facts dt { color: var(--muted); font-size: .8125rem; }
.facts dd { margin: 0; font-weight: 600; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
`;
