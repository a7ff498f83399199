import { SHADE_COLOURS } from '../tables/heat-map.ts';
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
[hidden] { display: none !important; }
h1 { margin: 0; font-size: 1.15rem; }
h2 { margin: 1rem 0 0.25rem; font-size: 1.35rem; line-height: 1.25; }
h3.part { margin-top: 2rem; padding-top: 0.6rem; font-size: 1.15rem; border-top: 1px solid var(--rule); }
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
figure .note, figcaption, figure h3, figure .fold > summary { width: 0; min-width: 100%; }
figcaption { font-size: 0.9rem; }
figure[id] { scroll-margin-top: 1rem; }
.view, figure.tab { scroll-margin-top: 100vh; }
.of-paper figure.table { flex-basis: 100%; }
.printed { display: block; font-size: 0.82rem; font-weight: 400; color: var(--faint); }
td.right:has(> .printed) { vertical-align: bottom; line-height: 1.3; }
tbody tr:has(.printed) + tr { border-top: 1px solid var(--rule); }
thead tr.groups { border: 0; }
.groups th { border-bottom: 1px solid var(--faint); border-left: 6px solid var(--paper); }
.fold { margin: 0.4rem 0; font-size: 0.9rem; }
.difference { margin: 0.75rem 0; }
.difference > p, .thesis { max-width: 60rem; }
.difference > .fold { font-size: 1rem; }
.links a { display: inline-block; max-width: 100%; margin-right: 0.75rem; }
.verdicts td:last-child a { white-space: nowrap; }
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
.files a { margin-right: 0.5rem; }
.parts, .tabs nav { display: flex; flex-wrap: wrap; gap: 0.1rem 1.1rem; padding: 0.4rem 0; }
.parts { border-bottom: 1px solid var(--rule); }
a[aria-current] { color: var(--ink); font-weight: 700; text-decoration: none; }
.files details { display: inline-block; vertical-align: top; max-width: 100%; }
summary { cursor: pointer; }
code { overflow-wrap: anywhere; user-select: all; }
.overview { display: flex; flex-wrap: wrap; gap: 0 2.5rem; }
.overview > div { flex: 1 1 26rem; min-width: 0; }
.overview > div:first-child { flex: 1 1 40rem; }
.paper { padding: 0.35rem 0; border-top: 1px solid var(--rule); font-size: 0.88rem; line-height: 1.35; }
.paper > a { font-weight: 700; }
.paper .thesis { margin: 0.1rem 0; }
.advice { margin-top: 1.5rem; }
.advice td { white-space: normal; }
.heat-map { min-width: 0; }
.heat-map table { font-size: 0.8rem; }
.heat-map th, .heat-map td { padding: 0.15rem 0.35rem; white-space: nowrap; }
.heat-map th { vertical-align: bottom; }
.heat-map th a { writing-mode: vertical-rl; rotate: 180deg; }
.heat-map td + td { min-width: 2.1rem; border: 1px solid var(--paper); }
.heat-map td:first-child { position: sticky; left: 0; background: var(--paper); }
.key { margin-left: auto; font-size: 0.75rem; white-space: nowrap; }
.key span { padding: 0.15rem 0.4rem; }
[class*=shade-] { color: #1c1e21; print-color-adjust: exact; }
${SHADE_COLOURS.map((colour, shade) => `.shade-${shade} { background: ${colour}; }`).join('\n')}
.shade-${SHADE_COLOURS.length - 1} { color: #fff; }
@media screen and (max-width: 60rem) {
  body { padding-inline: 0.75rem; }
  .advice td { white-space: nowrap; }
  .verdicts td { min-width: 5rem; }
  .verdicts td:first-child, .verdicts td:nth-last-child(2) { min-width: 14rem; }
}
@media print {
  .files, .parts, input { display: none; }
  .scrolls { overflow: visible; }
  body { font-size: 11px; }
  table { font-size: 8px; }
  th, td { padding: 0.1rem 0.2rem; }
  }
`);
