import type { Entry, Table } from './table.ts';

export const escapeMarkdown = (text: string): string =>
  text.replace(/[\\`*_[\]<>|&~$#!@]/g, '\\$&').replace(/\p{Cc}+/gu, ' ');

const cell = ({ text, tone }: Entry) =>
  tone === 'best' || tone === 'alarm' ? `**${escapeMarkdown(text)}**` : escapeMarkdown(text);

export function toMarkdown({ title, columns, rows, footer = [], notes = [] }: Table): string {
  const lines = [
    columns.map(({ heading }) => escapeMarkdown(heading)),
    columns.map(({ align }) => (align === 'left' ? ':--' : '--:')),
    ...[...rows, ...footer].map((row) => row.map(cell)),
  ].map((cells) => `| ${cells.join(' | ')} |`);
  return `${[`### ${escapeMarkdown(title)}`, ...(rows.length === 0 ? [] : [lines.join('\n')]), ...notes.map(escapeMarkdown)].join('\n\n')}\n`;
}
