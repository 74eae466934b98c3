/** The one style sheet of the page and the report. */
export const STYLE = `
:root { color-scheme: light dark; --ink: #1b2430; --faint: #566170; --paper: #f6f7f9; --card: #fff; --line: #d9dee5; --link: #0b5cad;
  --fail: #b3261e; --warn: #8a5a00; --pass: #1b6e3c; --unchecked: #6b3fa0; --info: #46607a; }
@media (prefers-color-scheme: dark) { :root { --ink: #e6eaf0; --faint: #a3adba; --paper: #12161c; --card: #1b212a; --line: #333c48; --link: #7db8f5;
  --fail: #ff8f87; --warn: #f0bd5a; --pass: #6fd198; --unchecked: #c5a3f0; --info: #9db7d0; } }
* { box-sizing: border-box; } [hidden] { display: none !important; } [tabindex="-1"]:focus { outline: none; }
body { margin: 0; background: var(--paper); color: var(--ink); font: 16px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
a { color: var(--link); } [aria-busy] { opacity: .6; transition: opacity 0s .3s; }
:focus-visible, .drop:focus-within { outline: 3px solid var(--link); outline-offset: 2px; }
main, .bar > div { max-width: 68rem; margin: 0 auto; padding: 1rem; }
h1 { font-size: 1.4rem; margin: .5rem 0; } h2 { font-size: 1.1rem; margin: 1.75rem 0 .5rem; } p { margin: .35rem 0; }
code, pre { font: .85rem/1.45 ui-monospace, monospace; }
pre { margin: .5rem 0; padding: .4rem .6rem; overflow-x: auto; background: var(--paper); border-radius: 4px; }
.bar { background: var(--card); border-bottom: 1px solid var(--line); }
.bar > div { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; align-items: baseline; padding-block: .7rem; }
.bar nav { display: flex; flex-wrap: wrap; gap: 0 min(1.25rem, 3vw); } .bar [aria-current] { color: var(--ink); font-weight: 600; text-decoration: none; }
.skip:not(:focus), .unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }
.faint { color: var(--faint); font-size: .9rem; }
.fail, .error { --tone: var(--fail); } .warn, .warning { --tone: var(--warn); } .pass { --tone: var(--pass); }
.unchecked { --tone: var(--unchecked); } .info { --tone: var(--info); }
.badge { display: inline-block; padding: 0 .55rem; border: 1px solid var(--tone); border-radius: 1rem; color: var(--tone);
  font-size: .8rem; font-weight: 600; white-space: nowrap; vertical-align: .1em; }
.card { margin: .6rem 0; padding: .6rem .9rem; background: var(--card); border: 1px solid var(--line); border-left: 4px solid var(--tone, var(--line)); border-radius: 6px; }
dl { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); gap: .15rem 1rem; margin: .35rem 0; }
dt { color: var(--faint); overflow-wrap: break-word; } dd { margin: 0; }
summary { cursor: pointer; padding: .3rem 0; } details details { margin-left: 1rem; }
.tiles, .halves { display: grid; gap: .75rem; margin: 1rem 0; } .tiles { grid-template-columns: repeat(auto-fit, minmax(8rem, 1fr)); }
.halves { grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr)); align-items: start; }
.halves:empty { display: none; } .plots { grid-template-columns: repeat(auto-fill, minmax(min(22rem, 100%), 1fr)); } .plots > * { max-width: 33rem; }
.tiles .card, .halves .card { margin: 0; color: inherit; text-decoration: none; } .tiles b { display: block; color: var(--tone); font-size: 1.6rem; }
table { width: 100%; border-collapse: collapse; background: var(--card); border: 1px solid var(--line); }
th, td { padding: .45rem .6rem; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
thead th { color: var(--faint); font-size: .85rem; white-space: nowrap; } .number { text-align: right; } .number, .tight { width: 1%; white-space: nowrap; }
.drop { display: block; padding: 1.75rem 1rem; border: 2px dashed var(--faint); border-radius: 8px; background: var(--card); text-align: center; cursor: pointer; }
.drop.slim { margin: 1rem 0 .5rem; padding: .7rem 1rem; } .drop.over { border-color: var(--link); border-style: solid; }
form, .fields { display: flex; flex-wrap: wrap; gap: .6rem; align-items: end; margin: .75rem 0; }
.links, .actions { display: flex; flex-wrap: wrap; gap: .25rem 1rem; align-items: center; } .links { margin: .6rem 0; } #summary { margin-right: auto; }
form label, .fields label { display: grid; grid-template-columns: minmax(0, 1fr); flex: 1 1 8.5rem; min-width: 0; color: var(--faint); font-size: .85rem; } .fields label { max-width: 24rem; }
input, select, button { min-width: 0; min-height: 2.5rem; padding: .3rem .6rem; border: 1px solid var(--faint); border-radius: 5px; background: var(--card); color: var(--ink); font: 1rem system-ui, sans-serif; }
button { cursor: pointer; } progress { width: 100%; } #uploads, .changes, ul.files { margin: 0; padding: 0; list-style: none; }
#uploads { max-height: 70vh; overflow-y: auto; } #uploads p:empty { display: none; } #uploads button { min-height: 2rem; padding-block: 0; }
svg { width: 100%; height: auto; } svg text { fill: var(--faint); font-size: 11px; }
svg .grid { fill: none; stroke: var(--line); } svg .mark { fill: var(--link); fill-opacity: .3; stroke: var(--link); stroke-width: 1.5; }
.timeline svg { height: revert-layer; } .timeline rect { vector-effect: non-scaling-stroke; }
.timeline .mark { fill: var(--tone, var(--link)); stroke: var(--tone, var(--link)); stroke-width: 1; }
.timeline .gap { fill: var(--card); stroke: var(--tone); stroke-width: 2; stroke-dasharray: 4 3; } .timeline .overlap { fill: var(--tone); fill-opacity: .7; }
@media (max-width: 40rem) { .wide { display: none; } th, td { padding: .45rem .35rem; } thead th { white-space: normal; } thead .number, thead .tight { white-space: nowrap; }
  .groups { font-size: .85rem; } .groups th, .groups td { padding-inline: .2rem; } .groups thead th { font-size: .7rem; }
  .finding dl { display: block; } .finding dt { margin-top: .35rem; font-size: .85rem; } }
`;
