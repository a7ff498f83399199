/** DDDMP as a format of instances. A stored BDD is a circuit with one multiplexer for each node. */
import { createForest } from '../../../variants/diagrams/boolean/forest.ts';
import { cfbdd } from '../../../variants/diagrams/boolean/kinds/cfbdd.ts';
import { execute } from '../../../variants/diagrams/execute.ts';
import { StoreFullError } from '../../../variants/kernel/node-store.ts';
import { type Circuit, CircuitBuilder, FALSE, TRUE } from '../../../variants/problems/circuit.ts';
import type { Problem } from '../../../variants/problems/problem.ts';
import { buildProgram, type Compilable } from '../../../variants/problems/program/build-program.ts';
import { InputError } from '../../core/input-error.ts';
import type { Format } from '../format.ts';
import type { Source } from '../io/source.ts';
import { BINARY_MODE } from './dddmp-header.ts';
import { parseDddmp } from './parse-dddmp.ts';
import { type DddmpNames, writeDddmp } from './write-dddmp.ts';

/** The nodes of a binary file are not text, so its header is looked at as bytes. */
const isBinary = ({ bytes }: Source): boolean =>
  /^\.ver DDDMP\S*\s+\.mode B/.test(bytes.toString('latin1', 0, 64));

function read(source: Source): Circuit {
  if (isBinary(source)) throw source.error(BINARY_MODE, 2);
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

function write(problem: Problem): string | undefined {
  if (!isCompilable(problem)) return undefined;
  const program = buildProgram(problem);
  const forest = createForest(cfbdd, program.variables);
  try {
    return writeDddmp(forest, execute(program, forest), listNames(problem));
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
  recognizes(source) {
    if (isBinary(source)) return true;
    const first = source.lines('#').next();
    return first.done !== true && /^\.ver\s+DDDMP/i.test(first.value.text);
  },
  read,
  write,
  holds: isCompilable,
};
