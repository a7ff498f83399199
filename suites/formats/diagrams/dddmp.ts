/** DDDMP as a format of instances. A stored BDD is a circuit with one multiplexer for each node. */
import { executeInOrder } from '../../../variants/algorithms/compile/in-order.ts';
import { createForest } from '../../../variants/diagrams/boolean/forest.ts';
import { cfbdd } from '../../../variants/diagrams/boolean/kinds/cfbdd.ts';
import { StoreFullError } from '../../../variants/kernel/node-store.ts';
import { type Circuit, CircuitBuilder, FALSE, TRUE } from '../../../variants/problems/circuit.ts';
import type { Problem } from '../../../variants/problems/problem.ts';
import { buildProgram, type Compilable } from '../../../variants/problems/program/build-program.ts';
import type { OrderedProgram } from '../../../variants/problems/program/ordered-program.ts';
import { InputError } from '../../core/input-error.ts';
import type { Format } from '../format.ts';
import { decode } from '../io/decode.ts';
import type { Source } from '../io/source.ts';
import { BINARY_MODE } from './dddmp-header.ts';
import { parseDddmp } from './parse-dddmp.ts';
import { type DddmpNames, writeDddmp } from './write-dddmp.ts';

const PEEKED_BYTES = 1 << 14;

/** Returns the first lines that are no comments. The nodes of a binary file are not text, but its header is. */
const peek = ({ bytes }: Source): string =>
  decode(bytes.subarray(0, PEEKED_BYTES)).replace(/#.*/g, '').trimStart();

function read(source: Source): Circuit {
  if (/^\.ver\s+\S+\s+\.mode\s+B/.test(peek(source))) throw source.error(BINARY_MODE);
  const { order, names, nodes, rootNames } = parseDddmp(source.text, (cause, line) =>
    source.error(cause, line),
  );
  const circuit = new CircuitBuilder();
  const inputs = new Int32Array(order.length + 1);
  for (const variable of order) inputs[variable] = circuit.input(names[variable - 1]);
  const signals = [FALSE, TRUE];
  for (let node = signals.length; node < nodes.variables.length; node++)
    signals.push(
      circuit.ite(inputs[nodes.variables[node]], signals[nodes.highs[node]], signals[nodes.lows[node]]),
    );
  nodes.roots.forEach((root, at) => {
    circuit.output(rootNames?.[at] ?? `f${at + 1}`, signals[root]);
  });
  return circuit.build();
}

function listNames(problem: Compilable): DddmpNames {
  if (problem.type === 'circuit')
    return { variables: problem.inputs, roots: problem.outputs.map(({ name }) => name) };
  if (problem.type === 'word-list' || problem.names === undefined) return {};
  const { names, variables } = problem;
  return { variables: Array.from({ length: variables }, (_, at) => names[at] ?? `x${at + 1}`) };
}

const isCompilable = (problem: Problem): problem is Compilable =>
  problem.type === 'circuit' || problem.type === 'cnf' || problem.type === 'word-list';

function write(problem: Problem, _extension?: string, ordered?: OrderedProgram): string | undefined {
  if (!isCompilable(problem)) return undefined;
  const program = ordered ?? { ...buildProgram(problem), sifts: false };
  const forest = createForest(cfbdd, program.variables);
  try {
    return writeDddmp(forest, executeInOrder(program, forest), listNames(problem));
  } catch (error) {
    // A range error is a stack that is too shallow, or a text that is too long for a string.
    if (error instanceof StoreFullError || error instanceof RangeError)
      throw new InputError(`the diagram is too large to write: ${error.message}`);
    throw error;
  }
}

export const dddmp: Format = {
  name: 'dddmp',
  summary: 'BDDs as CUDD stores them, in text mode',
  extensions: ['.dddmp'],
  problemType: 'circuit',
  recognizes: (source) => /^\.ver\s+DDDMP/i.test(peek(source)),
  read,
  write,
  writesDiagramsOf: isCompilable,
};
