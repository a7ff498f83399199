/** Results go to standard output, and everything else to standard error. */
import type { Table } from '../../reports/tables/table.ts';
import { escapeControls, toTerminal } from '../../reports/tables/terminal.ts';

const hasColour = (stream: NodeJS.WriteStream) => stream.isTTY && stream.hasColors();

export function print(line = '', stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(`${escapeControls(line)}\n`);
}

export function warn(line: string): void {
  print(line, process.stderr);
}

export function printTable(table: Table, stream: NodeJS.WriteStream = process.stdout): void {
  print(table.title, stream);
  stream.write(`\n${toTerminal(table, hasColour(stream))}\n`);
}
