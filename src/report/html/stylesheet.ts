export const STYLESHEET = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f5f6f8, #0e1116);
  --card: light-dark(#ffffff, #161b22);
  --band: light-dark(#f0f3f7, #1d242e);
  --line: light-dark(#d8dde4, #303844);
  --text: light-dark(#1c2128, #e3e8ee);
  --muted: light-dark(#57606c, #9ca7b4);
  --accent: light-dark(#0b5cc4, #6cb0ff);
  --good: light-dark(#156b32, #5fd07f);
  --bad: light-dark(#b3202c, #ff8d87);
  --notice: light-dark(#835400, #e6b550);
  --good-wash: light-dark(#e2f8e8, #12301f);
  --bad-wash: light-dark(#ffebe9, #3a1a1e);
  --notice-wash: light-dark(#fff5d9, #2f2711);
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  scroll-padding-top: 72px;
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0; background: var(--page); color: var(--text); font: 14px/1.5 system-ui, sans-serif; }
code, pre { font: 12.5px/1.6 var(--mono); overflow-wrap: anywhere; }
a { color: var(--accent); text-decoration: none; }
a:hover { text-decoration: underline; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
section:focus { outline: none; }
button, input { padding: 5px 11px; border: 1px solid var(--line); border-radius: 6px; background: var(--card); color: inherit; font: inherit; }
button { cursor: pointer; font-size: 13px; }
button:hover, button[aria-pressed='true'] { background: var(--band); }
.muted, dt, output, thead th, ::placeholder { color: var(--muted); font-weight: 400; }
.added { color: var(--good); }
.removed { color: var(--bad); }

header { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; align-items: center; gap: 8px 12px;
  padding: 10px max(20px, 50vw - 600px); border-bottom: 1px solid var(--line); background: var(--card); }
h1 { margin: 0 12px 0 0; font-size: 16px; }
nav { display: flex; flex-wrap: wrap; margin-right: auto; }
nav a { padding: 5px 9px; border-radius: 6px; }
#search { width: 300px; background: var(--page); }
main { max-width: 1240px; margin: auto; padding: 0 20px 60px; }
section { min-width: 0; margin-top: 24px; }
.heading { display: flex; flex-wrap: wrap; align-items: center; gap: 6px 10px; min-height: 32px; margin-bottom: 8px; }
.heading .muted { margin-right: auto; }
h2 { margin: 0; font-size: 16px; }
h3 { margin: 0; font-size: 14px; }
kbd { padding: 0 5px; border: 1px solid var(--line); border-radius: 4px; background: var(--card); font: 12px var(--mono); }
.step { display: inline-block; width: 22px; margin-right: 8px; border-radius: 11px; background: var(--accent);
  color: var(--card); font-size: 12px; font-weight: 600; line-height: 22px; text-align: center; }
.tiles > div, .table, .module, .file, .reason, .folded, .cycles { border: 1px solid var(--line); border-radius: 8px; background: var(--card); }

#summary { display: grid; grid-template-columns: 1fr 2fr; gap: 12px; align-items: start; }
.tiles { display: grid; grid-template-columns: 1fr 1fr; gap: 12px; margin: 0; }
.tiles > div { padding: 8px 16px; }
dd { margin: 0; font-size: 24px; font-weight: 600; }
.searching dd::after { content: ' of ' attr(data-whole); color: var(--muted); font-size: 14px; font-weight: 400; }
#evidence { grid-column: 1 / -1; margin: 0; }
.table { align-self: stretch; overflow-x: auto; }
table { width: 100%; height: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; white-space: nowrap; }
th, td { padding: 9px 16px; text-align: right; }
th:first-child { text-align: left; }
tbody tr { border-top: 1px solid var(--line); }
.remarks { margin: 12px 0 0; padding: 8px 14px; border-radius: 8px; background: var(--notice-wash); overflow-wrap: anywhere; }
.remarks ul { margin: 2px 0; padding-left: 30px; }
.searching :is(#evidence, .remarks, #cycles:not(:has(.cycles:not([hidden])))), body:not(.no-file) .no-match { display: none; }
@media (scripting: none) { .scripted, button, #search { display: none; } }

summary { cursor: pointer; }
:is(.module, .file, .reason, .folded) { margin-bottom: 8px; }
:is(.module, .file, .reason, .folded) > summary { display: flex; align-items: baseline; gap: 10px; padding: 8px 14px; border-radius: 7px; }
:is(.module, .file, .reason, .folded) > summary::-webkit-details-marker { display: none; }
:is(.module, .file, .reason, .folded) > summary:hover { background: var(--band); }
:is(.module, .file, .reason, .folded) > summary::before { content: ''; flex: none; width: 7px; height: 7px; border: solid var(--muted);
  border-width: 0 2px 2px 0; rotate: -45deg; translate: 0 -1px; }
:is(.module, .file, .reason, .folded)[open] > summary::before { rotate: 45deg; translate: 0 -3px; }

.attention { display: flex; gap: 0 12px; }
#skipped { flex: 3; }
#cycles { flex: 2; }
.title { flex: 1; overflow-wrap: anywhere; }
.tag { margin-left: 4px; padding: 1px 6px; border-radius: 4px; background: var(--band); color: var(--muted); }
.next { display: block; color: var(--muted); }
.next i { color: var(--good); font-style: normal; font-weight: 600; }
.amount { padding: 0 9px; border-radius: 11px; background: var(--notice-wash); color: var(--notice); font-weight: 600; }
.folded .amount { background: var(--band); color: var(--muted); }
.folded > .reason { margin: 0 8px 8px; }
.reason ul { margin: 0; padding: 0; list-style: none; }
.reason li { padding: 8px 14px 8px 31px; border-top: 1px solid var(--line); overflow-wrap: anywhere;
  content-visibility: auto; contain-intrinsic-size: auto 66px; }
.reason p { margin: 0; }
.cycles { margin-bottom: 8px; padding: 14px; overflow-wrap: anywhere; }
.cycles > p { margin: 0 0 10px; }
figure { margin: 0; }
.more > figure { margin-top: 14px; }
figcaption { margin-top: 6px; }
figcaption i { color: var(--bad); font-style: normal; font-weight: 600; }
.more > summary { padding: 4px; color: var(--accent); }
.definitions { position: absolute; width: 0; height: 0; fill: var(--notice); }
#cut-arrow { fill: var(--bad); }
.cycle { max-width: 100%; vertical-align: middle; }
.cycle path { fill: none; stroke: var(--notice); stroke-width: 1.5; }
.cycle rect { fill: var(--notice-wash); stroke: var(--notice); }
.cycle text { fill: var(--text); font: 12px var(--mono); dominant-baseline: central; }
.cycle .place { fill: var(--muted); }
.cut path { stroke: var(--bad); stroke-dasharray: 5 3; }
.cut .member { fill: var(--bad); font-weight: 700; }

.module > summary { font-variant-numeric: tabular-nums; }
.module > summary :is(.added, .removed) { min-width: 52px; text-align: right; }
.module > .phase { margin: 0 12px 12px; }
.file { content-visibility: auto; contain-intrinsic-size: auto 36px; }
.file > summary code { flex: 1; color: var(--muted); }
.file > summary b { color: var(--text); }
pre { margin: 0; border-top: 1px solid var(--line); white-space: pre-wrap; tab-size: 4; counter-reset: old new; }
pre > * { position: relative; display: block; padding: 0 12px 0 104px; font: inherit; text-decoration: none; }
pre > ::before, pre > ::after { position: absolute; top: 0; left: 0; width: 46px; color: var(--muted); text-align: right; }
pre > ::after { left: 46px; }
pre > span { counter-increment: old new; }
pre > del { counter-increment: old; background: var(--bad-wash); }
pre > ins { counter-increment: new; background: var(--good-wash); }
pre > :is(span, del)::before { content: counter(old); }
pre > :is(span, ins)::after { content: counter(new); }
pre > small { background: var(--band); color: var(--muted); }

@media (max-width: 900px) {
  header { position: static; }
  #summary { grid-template-columns: minmax(0, 1fr); }
  .attention { flex-direction: column; }
}
`;
