import { Html } from './html.ts';

export const STYLE = new Html(`
:root { color-scheme: light dark; --ink: #1c1e21; --paper: #fff; --faint: #62676e; --rule: #d9dce0;
  --link: #0061a0; --good: #00704f; --warning: #9a5200; --alarm: #b3261e; }
@media screen and (prefers-color-scheme: dark) {
  :root { --ink: #e4e6e9; --paper: #16181b; --faint: #a0a6ad; --rule: #3a3e44;
    --link: #6fbcf2; --good: #5fd0a8; --warning: #f0b050; --alarm: #ff8a80; }
  figure svg { filter: invert(0.91) hue-rotate(180deg); }
}
body { margin: 0 auto; padding: 1rem 1.25rem 4rem; max-width: 90rem; color: var(--ink); background: var(--paper);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: break-word; }
a { color: var(--link); }
h2 { margin: 3rem 0 0.25rem; padding-top: 1rem; border-top: 1px solid var(--rule); }
h3 { margin: 0 0 0.25rem; font-size: 1rem; }
p { margin: 0.4rem 0; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0.1rem 1rem; }
dt, .note, .muted { color: var(--faint); }
dd { margin: 0; }
.note { font-size: 0.82rem; margin: 0.2rem 0; }
.exhibits { display: flex; flex-wrap: wrap; gap: 1.75rem 2.5rem; margin-top: 1.25rem; }
figure { margin: 0; flex: 0 1 auto; min-width: min(34rem, 100%); max-width: 100%; break-inside: avoid; }
figure.diagrams { display: flex; flex-wrap: wrap; gap: 0.5rem; }
figure.verdicts, figure.diagrams { flex-basis: 100%; }
figure .note { width: 0; min-width: 100%; }
figure svg { max-width: 100%; height: auto; }
.scrolls { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: 0.9rem;
  border-top: 2px solid var(--ink); border-bottom: 2px solid var(--ink); }
th, td { padding: 0.2rem 0.6rem; vertical-align: top; }
thead tr { border-bottom: 1px solid var(--ink); }
tfoot tr:first-child { border-top: 1px solid var(--ink); }
.left { text-align: left; }
.right { text-align: right; }
.table td, td.left.good, td.left.warning, td.left.muted { white-space: nowrap; }
.verdicts td:first-child { min-width: 9rem; }
.best, .good, .warning, .alarm { font-weight: 700; }
.good { color: var(--good); }
.warning { color: var(--warning); }
.alarm { color: var(--alarm); }
.banner { margin: 1rem 0; padding: 0.75rem 1rem; border: 3px solid var(--alarm); }
.banner h3 { color: var(--alarm); font-size: 1.25rem; }
th button { all: unset; cursor: pointer; }
th button:focus-visible { outline: 2px solid var(--link); }
th[aria-sort=ascending] button::after { content: " ▲"; }
th[aria-sort=descending] button::after { content: " ▼"; }
input[type=search] { font: inherit; font-size: 0.85rem; margin: 0.25rem 0; }
svg [aria-roledescription=point] { pointer-events: all; }
[role=tooltip] { position: absolute; padding: 0.3rem 0.5rem; white-space: pre-line; pointer-events: none;
  font-size: 0.82rem; color: var(--paper); background: var(--ink); border-radius: 4px; }
.files a, .parts a { margin-right: 0.5rem; }
.files details { display: inline-block; vertical-align: top; max-width: 100%; }
summary { cursor: pointer; }
code { overflow-wrap: anywhere; user-select: all; }
.paper { border-top: 1px solid var(--rule); }
.paper > summary { display: grid; grid-template-columns: 1rem minmax(0, 1fr) 9rem 24rem; gap: 0 0.75rem;
  align-items: center; padding: 0.3rem 0; }
.paper > summary::before { content: "▸"; }
.paper[open] > summary::before { content: "▾"; }
.paper[open] { padding-bottom: 1rem; }
.paper h3, .advice h3 { display: none; }
.paper td:first-child { min-width: 14rem; }
.advice td { white-space: normal; }
.apart { margin: 1.25rem 0 0.25rem; }
.bar { display: flex; gap: 1px; height: 0.6rem; }
.bar i { min-width: 3px; background: currentColor; }
.bar .muted { opacity: 0.3; }
.counts { font-size: 0.85rem; }
.counts span { white-space: nowrap; margin-right: 0.4rem; }
@media screen and (max-width: 60rem) {
  .paper > summary { grid-template-columns: 1rem minmax(0, 1fr); }
  .bar, .counts { grid-column: 2; }
  .advice td { white-space: nowrap; }
}
@media print {
  .files, .parts, input { display: none; }
  .scrolls { overflow: visible; }
  body { font-size: 11px; }
  table { font-size: 8px; }
  th, td { padding: 0.1rem 0.2rem; }
  .bar { print-color-adjust: exact; }
}
`);
