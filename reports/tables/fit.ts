/** Makes a table fit a terminal: by folding its headings, then by leaving out columns, then by folding its text. */
import type { Column, Entry, Table } from './table.ts';
import { escapeControls, GAP } from './terminal.ts';

/** Breaks text between words. A word that is longer than `width` gets a line of its own. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + 1 + word.length <= width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

const longest = (texts: readonly string[]) =>
  texts.reduce((most, text) => Math.max(most, escapeControls(text).length), 0);

const totalWidth = (widths: readonly number[]) => widths.reduce((sum, width) => sum + GAP.length + width, 0);

/** Continues a row in further rows, for the entries that are wider than their columns. */
function foldRow(row: readonly Entry[], widths: readonly number[]): Entry[][] {
  const folded = row.map(({ text }, at) => wrap(text, widths[at]));
  return Array.from({ length: Math.max(...folded.map(({ length }) => length)) }, (_, line) =>
    row.map((entry, at) => ({ ...entry, text: folded[at].at(line) ?? '' })),
  );
}

/** The columns from `firstOptional` on are left out from the right, as far as needed, and a note names them. */
export function fitTable(table: Table, width: number, firstOptional = table.columns.length): Table {
  const textsOf = (at: number) => table.rows.map((row) => row[at].text);
  const measure = (split: (column: Column) => string[]) =>
    table.columns.map((column, at) => longest([...split(column), ...textsOf(at)]));
  const unfolded = measure(({ heading }) => [heading]);
  const widths = totalWidth(unfolded) <= width ? unfolded : measure(({ heading }) => heading.split(' '));
  while (totalWidth(widths) > width && widths.length > firstOptional) widths.pop();
  const widest = widths.indexOf(Math.max(...widths));
  const longestWord = longest(textsOf(widest).flatMap((text) => text.split(' ')));
  widths[widest] = Math.max(longestWord, widths[widest] - Math.max(0, totalWidth(widths) - width));

  const hidden = table.columns.slice(widths.length).map(({ heading }) => heading);
  const notes = [
    ...(table.notes ?? []),
    ...(hidden.length === 0 ? [] : [`No room for: ${hidden.join(', ')}. --json and --out give all.`]),
  ];
  return {
    title: table.title,
    columns: widths.map((columnWidth, at) => ({
      ...table.columns[at],
      headingLines: wrap(table.columns[at].heading, columnWidth),
    })),
    rows: table.rows.flatMap((row) => foldRow(row.slice(0, widths.length), widths)),
    notes: notes.flatMap((note) => wrap(escapeControls(note), width - GAP.length)),
  };
}
