import { styleText } from 'node:util';
import type { Entry, Table } from '../table.ts';

const STYLES = { best: 'bold', good: 'green', muted: 'dim', warning: 'yellow', alarm: 'red' } as const;

/** This stands before each column. */
export const GAP = '  ';

/** Escapes control characters, which a file name may hold and a terminal would obey. */
export const escapeControls = (text: string): string =>
  text.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));

/** Formats the table as aligned columns, without the title. */
export function toTerminal({ columns, rows, footer = [], notes = [] }: Table, colour: boolean): string {
  const headings = columns.map(({ heading, headingLines = [heading] }) => headingLines);
  const height = Math.max(...headings.map(({ length }) => length));
  const head = Array.from({ length: height }, (_, line) =>
    headings.map((lines) => ({ text: lines.at(line - height) ?? '' })),
  );
  const all: (readonly Entry[])[] = [...head, ...rows, ...footer];
  const widths = columns.map((_, at) =>
    all.reduce((widest, row) => Math.max(widest, escapeControls(row[at].text).length), 0),
  );
  const lines = all.map((row) =>
    row
      .map(({ text, tone }, at) => {
        const shown = escapeControls(text);
        const padding = ' '.repeat(widths[at] - shown.length);
        const styled = colour && tone !== undefined ? styleText(STYLES[tone], shown) : shown;
        return columns[at].align === 'left' ? styled + padding : padding + styled;
      })
      .join(GAP)
      .trimEnd(),
  );
  return [...lines, ...notes.map(escapeControls)].map((line) => `${GAP}${line}\n`).join('');
}
