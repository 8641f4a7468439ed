/** The page's style sheet. Boxes keep their colours in the dark, since they lie on white paper. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --ground: #f5f6f8; --desk: #e6e9ed; --card: #fff; --line: #d9dde3; --ink: #1d232b; --faint: #5d6775;
  --accent: #2563c9; --caution: #855200; --caution-ground: #fff6e2; --failure: #a8261d; --failure-ground: #fdecea;
  --mono: ui-monospace, "SF Mono", Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --ground: #15181d; --desk: #0e1013; --card: #1e232a; --line: #353c46; --ink: #e2e6eb; --faint: #9aa4b1;
    --accent: #7aa9f7; --caution: #efc16b; --caution-ground: #332a16; --failure: #f59c94; --failure-ground: #3a1e1c;
  }
}
* { box-sizing: border-box; }
body {
  display: flex; flex-direction: column; height: 100dvh; margin: 0; background: var(--ground); color: var(--ink);
  font: 14px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", sans-serif;
}
h1, h2, p, figure, dl, dd { margin: 0; }
code, summary, dl, .code { font: 12px/1.5 var(--mono); }

header {
  display: flex; flex-wrap: wrap; gap: 8px 24px; align-items: center; padding: 10px 20px;
  background: var(--card); border-bottom: 1px solid var(--line);
}
.about { flex: 1 1 420px; min-width: 0; }
h1 { display: inline; font-size: 16px; font-weight: 600; overflow-wrap: anywhere; }
.about > code { margin-left: 8px; }
.about > code, #summary, .controls { color: var(--faint); font-size: 13px; }
#summary span, label { white-space: nowrap; }
#summary strong { color: var(--caution); }
.controls, label { display: flex; gap: 6px 14px; align-items: center; }
.controls { flex-wrap: wrap; }
label { gap: 4px; }
input { accent-color: var(--accent); }
#matches:empty { position: absolute; }
#filter {
  flex: 1 1 100px; width: 190px; padding: 5px 10px; font: inherit; color: var(--ink); background: var(--ground);
  border: 1px solid var(--line); border-radius: 6px;
}
.notice {
  max-height: 20vh; padding: 8px 20px; overflow: auto; overflow-wrap: anywhere; color: var(--caution);
  background: var(--caution-ground); border-bottom: 1px solid var(--line);
}
.failure { color: var(--failure); background: var(--failure-ground); }

main { display: flex; flex: 1; min-height: 0; }
main > section { flex: 1 1 0; min-width: 0; min-height: 0; padding: 16px 20px; overflow-y: auto; }
#pages { flex-grow: 1.1; background: var(--desk); border-right: 1px solid var(--line); }
figure { max-width: 1000px; margin: 0 auto 12px; }
.aside { margin: -10px 0 8px; }
figcaption, .empty, .aside { padding-top: 6px; color: var(--faint); font-size: 12px; text-align: center; }
.sheet { position: relative; margin: auto; overflow: hidden; contain: paint; background: #fff; box-shadow: 0 1px 4px #0003; }
.sheet img { position: absolute; width: 100%; height: 100%; }
.missing { padding: 60px 20px; color: #5d6775; text-align: center; }
.box { --tint: 37 99 201; position: absolute; border: 1px solid rgb(var(--tint) / 0.22); border-radius: 2px; cursor: pointer; }
.box.unread { --tint: 200 125 0; border-color: rgb(var(--tint) / 0.7); }
.box.whole { inset: 0; }
.box:hover { background: rgb(var(--tint) / 0.06); }
.box.selected { background: rgb(var(--tint) / 0.14); border-color: rgb(var(--tint)); }

.group { display: flow-root; max-width: 980px; margin: auto; }
.chunk { margin-bottom: 12px; scroll-margin: 16px; padding: 10px 14px; background: var(--card); border: 1px solid var(--line); border-radius: 8px; }
.chunk.unread { background: var(--caution-ground); border: 1px dashed var(--caution); }
.chunk[aria-current="true"] { border-color: var(--accent); box-shadow: 0 0 0 1px var(--accent); outline: none; }
h2 { display: flex; gap: 8px; align-items: baseline; color: var(--faint); font-size: 12.5px; font-weight: 500; }
.citation { flex: 1; min-width: 0; overflow-wrap: anywhere; text-align: left; }
.number { padding: 0 7px; background: var(--desk); color: var(--ink); border-radius: 4px; }
[aria-current="true"] .number { background: var(--accent); color: var(--card); }
.badge { color: var(--caution); font-weight: 600; }
.warning { margin-top: 8px; padding: 5px 10px; color: var(--caution); background: var(--caution-ground); border-radius: 5px; overflow-wrap: anywhere; }
.unread .warning { padding: 0; }
.warning code { margin-right: 4px; font-weight: 700; }
.body > * { margin-top: 8px; }
.body p, th, td { white-space: pre-wrap; unicode-bidi: plaintext; }
.body p { overflow-wrap: anywhere; tab-size: 4; }
.heading { font-weight: 650; }
.code { padding: 8px 10px; background: var(--ground); border-radius: 5px; }
.table { overflow-x: auto; }
table { border-collapse: collapse; font-size: 13px; font-variant-numeric: tabular-nums; }
th, td { padding: 3px 9px; border: 1px solid var(--line); text-align: start; vertical-align: top; }
th { background: var(--ground); font-weight: 600; }
.figure { text-align: right; white-space: nowrap; }
footer { display: flex; flex-wrap: wrap; gap: 2px 16px; justify-content: space-between; margin-top: 10px; color: var(--faint); font-size: 12px; }
.meter {
  display: inline-block; width: 56px; height: 5px; margin: 0 8px 1px 0; border-radius: 3px;
  background: linear-gradient(to right, var(--accent) var(--share), var(--line) 0);
}
.over { --accent: var(--caution); color: var(--caution); }
summary { cursor: pointer; }
details[open] { flex-basis: 100%; }
dl { display: grid; grid-template-columns: auto 1fr; gap: 0 12px; }
dd { overflow-wrap: anywhere; user-select: all; }

@media (max-width: 760px) {
  header, .notice, main > section { padding: 8px 12px; }
  main { flex-direction: column; }
  #pages { flex-grow: 0.8; border-right: 0; border-bottom: 1px solid var(--line); }
}
`;
