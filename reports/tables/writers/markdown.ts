import { type Entry, fullHeading, type Table, withoutFolds } from '../table.ts';

export const escapeMarkdown = (text: string): string =>
  text.replace(/[\\`*_[\]<>|&~$#!@]/g, '\\$&').replace(/\p{Cc}+/gu, ' ');

function cell({ text, tone, printed, sign }: Entry): string {
  const ours = tone === 'best' || tone === 'alarm' ? `**${escapeMarkdown(text)}**` : escapeMarkdown(text);
  if (printed === undefined || printed === '') return ours;
  return [ours, sign, `_(${escapeMarkdown(printed)})_`].filter(Boolean).join(' ');
}

export function toMarkdown(table: Table): string {
  const { title, columns, rows, footer = [], notes = [] } = withoutFolds(table);
  const lines = [
    columns.map((column) => escapeMarkdown(fullHeading(column))),
    columns.map(({ align }) => (align === 'left' ? ':--' : '--:')),
    ...[...rows, ...footer].map((row) => row.map(cell)),
  ].map((cells) => `| ${cells.join(' | ')} |`);
  return `${[`### ${escapeMarkdown(title)}`, ...(rows.length === 0 ? [] : [lines.join('\n')]), ...notes.map(escapeMarkdown)].join('\n\n')}\n`;
}
