export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --card: #f6f7f9; --ink: #1c2128; --soft: #57606a; --rule: #d8dde3;
  --pass: #1a7f37; --warn: #8a5a00; --fail: #cf222e; --bar: #3b6fc9; }
@media (prefers-color-scheme: dark) { :root { --page: #0f1318; --card: #191f27; --ink: #e6edf3; --soft: #9aa5b1;
  --rule: #333c47; --pass: #56d364; --warn: #e3b341; --fail: #ff7b72; --bar: #6ea4f5; } }
* { box-sizing: border-box; }
body { max-width: 68rem; margin: 0 auto; padding: 2rem 1rem; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { font-size: 1.7rem; margin: 0; }
h2 { font-size: 1.15rem; margin: 0; }
section { margin-top: 2rem; padding-top: 1.25rem; border-top: 1px solid var(--rule); }
p { margin: .6rem 0; }
a { color: inherit; }
.note { padding: .6rem .9rem; background: var(--card); border-left: 3px solid var(--bar); }
.badge { padding: .05em .55em; border: 1px solid; border-radius: 1em; font-size: .8em; font-weight: 600;
  white-space: nowrap; color: var(--soft); }
.PASS { color: var(--pass); } .WARN, .warning { color: var(--warn); } .FAIL, .error { color: var(--fail); }
.scroll { overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: .9em; }
th, td { padding: .35rem .6rem; border-bottom: 1px solid var(--rule); text-align: start; vertical-align: top; }
th, dt, figcaption, footer, .more { color: var(--soft); font-weight: 400; }
th, td a { white-space: nowrap; }
details td { min-width: 9rem; }
dl { display: flex; flex-wrap: wrap; gap: .4rem; margin: .8rem 0; }
dl div { padding: .3rem .7rem; background: var(--card); border-radius: 6px; }
dt { font-size: .78em; } dd { margin: 0; font-weight: 600; }
details { margin: .6rem 0; padding: .5rem .8rem; border: 1px solid var(--rule); border-radius: 6px; }
summary { cursor: pointer; }
figure { margin: 1rem 0; } footer { margin-top: 1.5rem; }
.histogram ol { display: flex; gap: 4px; margin: .4rem 0; padding: 0; list-style: none; overflow-x: auto; }
.histogram li { flex: 1; min-width: 4rem; font-size: .75em; text-align: center; }
.histogram svg { display: block; width: 100%; height: 9rem; fill: var(--bar); border-bottom: 1px solid var(--rule); }
.coverage svg { width: 12rem; height: .8rem; }
.coverage td:first-child { min-width: 10rem; }
.coverage i { display: inline-block; width: .7em; height: .7em; margin-right: .35em; }
.covered { fill: var(--bar); background: var(--bar); }
.blank { fill: var(--soft); background: var(--soft); }
.missing { fill: var(--fail); background: var(--fail); }
`;
