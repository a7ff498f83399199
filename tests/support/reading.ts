/** Reads a file from its text, with the notices that the reader gives. */
import { detectFormat } from '../../suites/formats/detect.ts';
import { formats } from '../../suites/formats/index.ts';
import { Source } from '../../suites/formats/io/source.ts';
import { simulate } from './circuits.ts';

export function readWithNotices(path, content, options = {}) {
  const source = new Source(path, Buffer.from(content));
  const [problem, notices] = source.withNotices(() => detectFormat(source, formats).read(source, options));
  return { problem, notices };
}

export const readText = (...given) => readWithNotices(...given).problem;

/** The outputs under every assignment, as strings of bits. In row r, input i has the value of bit i of r. */
export function truthTables(circuit) {
  const rows = Array.from({ length: 2 ** circuit.inputs.length }, (_, row) =>
    simulate(
      circuit,
      circuit.inputs.map((_, at) => ((row >> at) & 1) === 1),
    ),
  );
  return circuit.outputs.map((_, output) => rows.map((row) => Number(row[output])).join(''));
}

/** The same for functions of the inputs' bits. */
export const tablesOf = (inputs, ...functions) =>
  functions.map((compute) =>
    Array.from({ length: 2 ** inputs }, (_, row) =>
      Number(Boolean(compute(...Array.from({ length: inputs }, (_, at) => (row >> at) & 1)))),
    ).join(''),
  );
