/** The variable order of a Boolean function: the option that chooses it, and the names that it goes by. */
import { findStaticOrder, STATIC_ORDERS } from '../../../variants/orders/static-order.ts';
import { type Compilable, countVariables } from '../../../variants/problems/program/build-program.ts';
import { createRandom, shuffle as shuffleItems } from '../../../variants/problems/random.ts';
import { methodOrFile } from '../../core/file-option.ts';
import { InputError } from '../../core/input-error.ts';
import { integer, type Options } from '../../core/options.ts';
import { Source } from '../../formats/io/source.ts';
import { labelVariables, orderToLines, readOrder } from '../../formats/logic/variable-order.ts';

/** Each method that sifts, with the static order that it starts from. */
const SIFTING_STARTS = new Map(
  STATIC_ORDERS.map((start) => [start === 'input' ? 'sift' : `${start}-sift`, start]),
);

export const ORDER_METHODS = [...STATIC_ORDERS, ...SIFTING_STARTS.keys()];

const FROM_DECLARED = ['input', 'sift'];

/** The names that the instance gives its variables, if any. */
export function variableNames(problem: Compilable): readonly (string | undefined)[] | undefined {
  if (problem.type === 'word-list') return undefined;
  return problem.type === 'circuit' ? problem.inputs : problem.names;
}

const labelsOf = (problem: Compilable) => labelVariables(countVariables(problem), variableNames(problem));

const readVariables = (source: Source, problem: Compilable) =>
  readOrder(source, labelsOf(problem), 'variable')
    .flat()
    .map((variable) => variable + 1);

export const order = methodOrFile({
  name: 'order',
  help: 'the variable order: as declared, the reverse, from the structure, by FORCE, by sifting from one of those while building, or read',
  methods: ORDER_METHODS,
  extension: '.order',
  contends: true,
  tries(options, type) {
    if (type === 'word-list' || shuffle.of(options) > 0) return FROM_DECLARED;
    return type === 'cnf'
      ? ['force', 'force-sift', 'input', 'structure', 'sift', 'structure-sift', 'reverse', 'reverse-sift']
      : ['sift', 'structure-sift', 'input', 'structure', 'force', 'force-sift', 'reverse', 'reverse-sift'];
  },
  searches: [...SIFTING_STARTS.keys()],
  validateFile: (source, problem) => void readVariables(source, problem as Compilable),
});

export const shuffle = integer(
  'shuffle',
  'a seed by which the declared order is shuffled for input and sift; 0 leaves it',
  { default: 0, min: 0, max: 2 ** 31 - 1 },
);

export function validateShuffle(options: Options): void {
  if (shuffle.of(options) > 0 && !FROM_DECLARED.includes(order.of(options)))
    throw new InputError(`option shuffle goes with order=${FROM_DECLARED.join(' or order=')} only`);
}

export interface ChosenOrder {
  /** The variables from the top at the start, unless they are in the declared order. */
  readonly order?: readonly number[];
  readonly sifts: boolean;
  /** Whether a heuristic or sifting finds the order, so that it is worth keeping. */
  readonly isSearched: boolean;
}

export function chooseOrder(problem: Compilable, options: Options): ChosenOrder {
  const value = order.of(options);
  const sifts = SIFTING_STARTS.has(value);
  const method = SIFTING_STARTS.get(value) ?? STATIC_ORDERS.find((name) => name === value);
  if (method === undefined)
    return { order: readVariables(Source.read(value), problem), sifts, isSearched: false };
  if (shuffle.of(options) > 0) {
    const variables = Array.from({ length: countVariables(problem) }, (_, at) => at + 1);
    return { order: shuffleItems(variables, createRandom(shuffle.of(options))), sifts, isSearched: true };
  }
  const start = findStaticOrder(problem, method);
  return { order: start, sifts, isSearched: sifts || (start !== undefined && method !== 'reverse') };
}

/** Returns the lines of the file that `order=FILE` reads. `variables` are the declared ones, from the top. */
export const formatOrder = (problem: Compilable, variables: readonly number[]): string[] =>
  orderToLines(
    variables.map((variable) => [variable - 1]),
    labelsOf(problem),
  );
