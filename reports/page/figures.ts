/** The tables and plots as they stand on the page, each with the links to its files. */
import { pluralize } from '../records/units.ts';
import { SHADE_STEPS, type HeatMap } from '../tables/heat-map.ts';
import { toHtml } from '../tables/writers/html.ts';
import type { Table } from '../tables/table.ts';
import type { Exhibit } from './exhibits.ts';
import { Html, markup } from './html.ts';
import type { TaskTopic } from './topics.ts';

/** A longer table makes a browser slow. */
const MAX_ROWS = 500;
const TABLE_FILES = { csv: 'CSV', tex: 'LaTeX', md: 'Markdown' };
const PLOT_FILES = { svg: 'SVG', 'vl.json': 'Vega-Lite' };

function renderFileLinks(stem: string, kinds: Readonly<Record<string, string>>, command: string): Html {
  const links = Object.entries(kinds).map(
    ([extension, label]) => markup`<a href="${stem}.${extension}">${label}</a> `,
  );
  return markup`<div class="note files">${links}<details><summary>command</summary><code>${command}</code></details></div>`;
}

export const renderTableFiles = (name: string, command: string): Html =>
  renderFileLinks(`tables/${name}`, TABLE_FILES, command);

function truncateRows(table: Table): Table {
  const { rows, notes = [] } = table;
  if (rows.length <= MAX_ROWS) return table;
  const note = `The first ${MAX_ROWS} of ${pluralize(rows.length, 'row')}; the files below have all.`;
  return { ...table, rows: rows.slice(0, MAX_ROWS), notes: [note, ...notes] };
}

/** A table and a plot may share their name. */
export const exhibitId = ({ kind, name }: Exhibit): string =>
  `${kind === 'table' || kind === 'verdicts' ? 'table' : 'plot'}-${name}`;

/** `command` makes the exhibit again, or for an empty one fills it. */
export function renderFigure(exhibit: Exhibit, command: string): Html {
  const id = exhibitId(exhibit);
  switch (exhibit.kind) {
    case 'empty':
      return markup`<figure id="${id}"><h3>${exhibit.title}</h3><p class="note">No cell of this run has a value for it. To draw it: <code>${command}</code></p></figure>\n`;
    case 'diagrams': {
      const pictures = exhibit.pictures.map(
        ({ name, svg }) => markup`<a href="plots/${name}.svg">${new Html(svg)}</a>`,
      );
      return markup`<figure class="diagrams" id="${id}"><h3>${exhibit.title}</h3>${pictures}</figure>\n`;
    }
    case 'plot':
      return markup`<figure id="${id}"><div class="scrolls">${new Html(exhibit.svg)}</div><figcaption>${exhibit.spec.description}</figcaption>${renderFileLinks(`plots/${exhibit.name}`, PLOT_FILES, command)}</figure>\n`;
    default:
      return markup`<figure class="${exhibit.kind}" id="${id}">${toHtml(truncateRows(exhibit.table))}${renderTableFiles(exhibit.name, command)}</figure>\n`;
  }
}

export const heatMapName = (task: TaskTopic, { name }: HeatMap): string => `heat-map-${task.name}-${name}`;

/** The maps of a task as tabs. `view` makes their anchors unique, since the overview repeats those of one task. */
export function renderHeatMaps(task: TaskTopic, view: string, command: string): Html {
  const idOf = ({ name }: HeatMap) => `${view}:${name}`;
  const key = ['best', ...SHADE_STEPS.slice(1).map((step) => `≤ ${step}`), 'more'].map(
    (label, shade) => markup`<span class="shade-${shade}">${label}</span>`,
  );
  const tabs = task.heatMaps.map(
    (map) =>
      markup`<figure class="tab heat-map" id="${idOf(map)}">${toHtml(map.table)}${renderTableFiles(heatMapName(task, map), command)}</figure>\n`,
  );
  return markup`<div class="tabs"><nav>${task.heatMaps.map((map) => markup`<a href="#${idOf(map)}">${map.name}</a>`)}<span class="key">${key}</span></nav>${tabs}</div>`;
}
