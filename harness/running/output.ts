/** Results go to standard output, and everything else to standard error. */
import { fitTable, wrap } from '../../reports/tables/writers/fit.ts';
import type { Table } from '../../reports/tables/table.ts';
import { escapeControls, toTerminal } from '../../reports/tables/writers/terminal.ts';

/** The width of output that goes to a pipe or a file, and the least that is assumed of a terminal. */
const DEFAULT_WIDTH = 80;

const hasColour = (stream: NodeJS.WriteStream) => stream.isTTY && stream.hasColors();

const widthOf = (stream: NodeJS.WriteStream) => Math.max(stream.isTTY ? stream.columns : 0, DEFAULT_WIDTH);

export function print(line = '', stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(`${escapeControls(line)}\n`);
}

export function warn(line: string): void {
  print(line, process.stderr);
}

/** Prints text in lines that fit. All are indented by `indent`, and those after the first by `hang` more. */
export function printWrapped(
  text: string,
  {
    indent = 0,
    hang = 0,
    stream = process.stdout,
  }: { indent?: number; hang?: number; stream?: NodeJS.WriteStream } = {},
): void {
  wrap(escapeControls(text), widthOf(stream) - indent - hang).forEach((line, at) => {
    print(' '.repeat(indent + (at === 0 ? 0 : hang)) + line, stream);
  });
}

export function printTable(table: Table, stream: NodeJS.WriteStream = process.stdout): void {
  print(table.title, stream);
  stream.write(`\n${toTerminal(table, hasColour(stream))}\n`);
}

/** Prints a table within the width of standard output. */
export function printFitted(table: Table): void {
  const width = widthOf(process.stdout);
  if (table.title !== '') printWrapped(table.title);
  process.stdout.write(`\n${toTerminal(fitTable(table, width), hasColour(process.stdout))}\n`);
}
