/** The frame of a view. The page's script shows only the view that holds the anchor of the address. */
import type { Work } from '../analysis/scoreboard.ts';
import { paperAnchor } from '../records/anchors.ts';
import type { CellRecord } from '../records/record.ts';
import type { Chapter } from './exhibits.ts';
import { type Html, markup } from './html.ts';

export const renderView = (anchor: string, title: string, body: Html, sort = ''): Html =>
  markup`<section class="view ${sort}" id="${anchor.slice(1)}">\n<h2>${title}</h2>\n${body}\n</section>\n`;

/** A line of links, or nothing if there are none. */
export function renderLinks(
  lead: string,
  links: readonly (readonly [anchor: string, text: string])[],
): Html | false {
  return (
    links.length > 0 &&
    markup`<p class="links"><span class="muted">${lead}</span> ${links.map(([anchor, text]) => markup`<a href="${anchor}">${text}</a> `)}</p>`
  );
}

export const experimentLink = ({ section }: Chapter): [string, string] => [`#${section.name}`, section.title];
export const paperLink = ({ title }: Pick<Work, 'title'>): [string, string] => [paperAnchor(title), title];

export function renderExperimentLinks(
  records: readonly CellRecord[],
  chapters: readonly Chapter[],
): Html | false {
  const names = new Set(records.map(({ experiment }) => experiment));
  return renderLinks(
    'Experiments:',
    chapters.filter(({ section }) => names.has(section.name)).map(experimentLink),
  );
}
