import { type Html, markup } from '../../page/html.ts';
import { type Column, type Entry, type Fold, spanGroups, type Table } from '../table.ts';

const linked = (text: string, link: string | undefined) =>
  link === undefined ? text : markup`<a href="${link}">${text}</a>`;

function renderCell(
  { text, value, tone, detail, link, printed, sign, shade }: Entry,
  { align }: Column,
): Html {
  const number =
    String(value) !== '' && !Number.isNaN(Number(value)) && markup` data-value="${String(value)}"`;
  const verdict = sign !== undefined && markup`<b class="${sign === '=' ? 'good' : 'warning'}">${sign}</b> `;
  const below = printed !== undefined && markup`<span class="printed">${verdict}<i>${printed}</i></span>`;
  return markup`<td class="${align} ${tone}${shade !== undefined && ` shade-${shade}`}"${number}${detail !== undefined && markup` title="${detail}"`}>${linked(text, link)}${below}</td>`;
}

function renderGrid(columns: readonly Column[], rows: Table['rows'], footer: Table['rows'] = []): Html {
  const lines = (part: Table['rows']) =>
    part.map((row) => markup`<tr>${row.map((entry, at) => renderCell(entry, columns[at]))}</tr>\n`);
  const groups = spanGroups(columns).map(({ group, span }) =>
    group === ''
      ? markup`<td colspan="${span}"></td>`
      : markup`<th scope="colgroup" colspan="${span}">${group}</th>`,
  );
  return markup`<div class="scrolls"><table>
<thead>${groups.length > 0 && markup`<tr class="groups">${groups}</tr>`}<tr>${columns.map(({ heading, align, link }) => markup`<th scope="col" class="${align}">${linked(heading, link)}</th>`)}</tr></thead>
<tbody>${lines(rows)}</tbody>
<tfoot>${lines(footer)}</tfoot>
</table></div>`;
}

const renderFold = (columns: readonly Column[], { rows, reason, command }: Fold) =>
  markup`<details class="fold"><summary>${reason}${command !== undefined && markup` <code>${command}</code>`}</summary>${renderGrid(columns, rows)}</details>`;

export function toHtml({ title, columns, rows, footer, notes = [], folded = [] }: Table): Html {
  return markup`${title !== '' && markup`<h3>${title}</h3>`}
${(rows.length > 0 || folded.length === 0) && renderGrid(columns, rows, footer)}
${folded.map((fold) => renderFold(columns, fold))}${notes.map((note) => markup`<p class="note">${note}</p>`)}`;
}
