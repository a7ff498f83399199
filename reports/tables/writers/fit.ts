/** Makes a table fit a terminal: by folding its headings, then by leaving out columns, then by folding its text. */
import type { Column, Entry, Table } from '../table.ts';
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

/** A note names the columns that are left out. */
export function fitTable(table: Table, width: number): Table {
  const { columns, rows } = table;
  const textsOf = (at: number) => rows.map((row) => row[at].text);
  const measure = (split: (column: Column) => string[]) =>
    columns.map((column, at) => longest([...split(column), ...textsOf(at)]));
  const unfolded = measure(({ heading }) => [heading]);
  const widths = totalWidth(unfolded) <= width ? unfolded : measure(({ heading }) => heading.split(' '));
  let shown = [...columns.keys()];
  const excess = () => totalWidth(shown.map((at) => widths[at])) - width;
  const dispensability = (at: number) => columns[at].dispensability ?? 0;
  for (const at of shown.filter(dispensability).sort((a, b) => dispensability(b) - dispensability(a)))
    if (excess() > 0) shown = shown.filter((other) => other !== at);
  const widest = shown.reduce((a, b) => (widths[b] > widths[a] ? b : a));
  const longestWord = longest(textsOf(widest).flatMap((text) => text.split(' ')));
  widths[widest] = Math.max(longestWord, widths[widest] - Math.max(0, excess()));

  const hidden = columns.filter((_, at) => !shown.includes(at)).map(({ heading }) => heading);
  const notes = [
    ...(table.notes ?? []),
    ...(hidden.length === 0 ? [] : [`No room for: ${hidden.join(', ')}. --json and --out give all.`]),
  ];
  const shownWidths = shown.map((at) => widths[at]);
  return {
    title: table.title,
    columns: shown.map((at) => ({ ...columns[at], headingLines: wrap(columns[at].heading, widths[at]) })),
    rows: rows.flatMap((row) =>
      foldRow(
        shown.map((at) => row[at]),
        shownWidths,
      ),
    ),
    notes: notes.flatMap((note) => wrap(escapeControls(note), width - GAP.length)),
  };
}
