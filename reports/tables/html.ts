import { type Html, markup } from '../page/html.ts';
import type { Entry, Table } from './table.ts';

export function toHtml({ title, columns, rows, footer = [], notes = [] }: Table): Html {
  const cell = ({ text, tone, detail }: Entry, at: number) =>
    markup`<td class="${columns[at].align} ${tone}"${detail !== undefined && markup` title="${detail}"`}>${text}</td>`;
  const lines = (part: Table['rows']) => part.map((row) => markup`<tr>${row.map(cell)}</tr>\n`);
  return markup`<h3>${title}</h3>
<div class="scrolls"><table>
<thead><tr>${columns.map(({ heading, align }) => markup`<th scope="col" class="${align}">${heading}</th>`)}</tr></thead>
<tbody>${lines(rows)}</tbody>
<tfoot>${lines(footer)}</tfoot>
</table></div>
${notes.map((note) => markup`<p class="note">${note}</p>`)}`;
}
