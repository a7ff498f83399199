import { type Html, markup } from '../page/html.ts';
import type { Entry, Table } from './table.ts';

export function toHtml({ title, columns, rows, footer = [], notes = [] }: Table): Html {
  function cell({ text, value, tone, detail, link }: Entry, at: number): Html {
    const number =
      String(value) !== '' && !Number.isNaN(Number(value)) && markup` data-value="${String(value)}"`;
    const content = link === undefined ? text : markup`<a href="${link}">${text}</a>`;
    return markup`<td class="${columns[at].align} ${tone}"${number}${detail !== undefined && markup` title="${detail}"`}>${content}</td>`;
  }
  const lines = (part: Table['rows']) => part.map((row) => markup`<tr>${row.map(cell)}</tr>\n`);
  return markup`<h3>${title}</h3>
<div class="scrolls"><table>
<thead><tr>${columns.map(({ heading, align }) => markup`<th scope="col" class="${align}">${heading}</th>`)}</tr></thead>
<tbody>${lines(rows)}</tbody>
<tfoot>${lines(footer)}</tfoot>
</table></div>
${notes.map((note) => markup`<p class="note">${note}</p>`)}`;
}
