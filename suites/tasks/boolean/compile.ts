/** Task `compile`: build the diagram of every output, and count its models. */
import { kinds } from '../../../variants/diagrams/boolean/kinds/index.ts';
import { sententialKinds } from '../../../variants/diagrams/sentential/kinds/index.ts';
import { buildOrderedProgram } from '../../../variants/orders/static-order.ts';
import { asksForCount } from '../../../variants/problems/cnf.ts';
import type { Compilable } from '../../../variants/problems/program/build-program.ts';
import { wordCode } from '../../../variants/problems/word-list.ts';
import { finalNodes, peakBytes, peakLiveNodes, peakNodes } from '../../core/metrics.ts';
import type { Options } from '../../core/options.ts';
import type { Task } from '../../core/task.ts';
import { verdictAgainst } from '../../core/verdict.ts';
import { abc } from '../../peers/abc.ts';
import { buddy } from '../../peers/buddy.ts';
import { cudd, cuddZdd } from '../../peers/cudd.ts';
import { sylvan } from '../../peers/sylvan.ts';
import { picture } from '../picture-option.ts';
import { turn } from '../turn-option.ts';
import { abbreviate } from '../wording.ts';
import { countBySearch } from './checkers/search-cnf.ts';
import { countBySimulation } from './checkers/simulate-circuit.ts';
import { type Compilation, type Counts, orderedVariant, parallelBdd } from './compile-kinds.ts';
import { sententialVariant, size } from './compile-sentential.ts';
import { chooseOrder, formatOrder, order, shuffle, validateShuffle, variableNames } from './order-option.ts';

const SHOWN_COUNTS = 8;
const MAX_LISTED_DIGITS = 20;

const outputNames = (problem: Compilable) =>
  problem.type === 'circuit' ? problem.outputs.map(({ name }) => name) : undefined;

function toInput(problem: Compilable, options: Options): Compilation {
  const { order: first, sifts, isSearched } = chooseOrder(problem, options);
  const program = buildOrderedProgram(problem, first);
  const toDeclared = (variable: number) => first?.[variable - 1] ?? variable;
  const keepOrder: Compilation['keepOrder'] = (host, variables) => {
    if (isSearched)
      host.keepOrder?.(() => formatOrder(problem, variables?.().map(toDeclared) ?? first ?? []));
  };
  const job = { ...program, problem, order: first, sifts, keepOrder };
  if (picture.of(options) === 'no') return job;
  const ofDeclared = (variable: number) => variableNames(problem)?.[variable - 1] ?? `x${variable}`;
  const ofVariable = (variable: number) => ofDeclared(toDeclared(variable));
  return { ...job, names: { ofVariable, ofDeclared, ofOutputs: outputNames(problem) ?? ['f'] } };
}

function explicitCounts(problem: Compilable): [counts: (bigint | number)[] | undefined, by: string] {
  switch (problem.type) {
    case 'circuit':
      return [countBySimulation(problem), 'exhaustive simulation'];
    case 'cnf': {
      const models = countBySearch(problem);
      return [models === undefined ? undefined : [models], 'exhaustive search'];
    }
    case 'word-list': {
      const words = BigInt(new Set(problem.words).size);
      return [
        [problem.complemented === true ? (1n << BigInt(wordCode(problem).variables)) - words : words],
        'the number of distinct words',
      ];
    }
  }
}

export const compile: Task<Compilable, Compilation, Counts> = {
  name: 'compile',
  summary: 'build the diagram of each output and count its satisfying assignments',
  size: { metric: 'finalNodes', unless: 'size', also: 'finalBytes' },
  fields: { counts: 'the satisfying assignments of each output, over all inputs' },
  witness: 'with the option `vtree`, `file` holds the final vtree',
  accepts: ['circuit', 'cnf', 'word-list'],
  options: [order, shuffle, picture, turn],
  variants: [
    buddy,
    ...kinds.map(orderedVariant),
    parallelBdd,
    ...sententialKinds.map(sententialVariant),
    cudd,
    cuddZdd,
    sylvan,
    abc,
  ],
  metrics: [finalNodes, peakNodes, peakLiveNodes, peakBytes],
  otherMetrics: [
    size,
    { name: 'searchPasses', label: 'passes of vtree search', unit: 'count' },
    { name: 'orderSeconds', label: 'time to find the order', unit: 'seconds' },
    { name: 'siftings', label: 'sifting passes', unit: 'count' },
    { name: 'buildSeconds', label: 'time to build', unit: 'seconds' },
    { name: 'countSeconds', label: 'time to count', unit: 'seconds' },
    { name: 'secondsPerMillionNodes', label: 'time for a million created nodes', unit: 'seconds' },
  ],
  adapt(problem, notify) {
    if (problem.type === 'cnf' && asksForCount(problem))
      notify('it asks for a projected or weighted count, which --task count gives; this is the plain count');
    return problem;
  },
  advice: {
    scouts: [{ variant: 'cfbdd' }, { variant: 'sdd', without: [order.name] }],
    favourites: { size: ['rexbdd', 'zbdd', 'tsdd'], time: ['zbdd', 'fbdd'] },
  },
  names: outputNames,
  validate(_problem, options) {
    validateShuffle(options);
  },
  toInput,
  check(problem, { answer }) {
    const [counts, by] = explicitCounts(problem);
    return counts === undefined
      ? { check: 'unchecked' }
      : verdictAgainst(answer, { counts: counts.map(String) }, by);
  },
  describe({ counts }, _witness, names) {
    if (counts.length === 1)
      return `${abbreviate(counts[0])} satisfying assignment${counts[0] === '1' ? '' : 's'}${names === undefined ? '' : ` of ${names[0]}`}`;
    const shown =
      counts
        .slice(0, SHOWN_COUNTS)
        .map(
          (count, at) => (names === undefined ? '' : `${names[at]}=`) + abbreviate(count, MAX_LISTED_DIGITS),
        )
        .join(', ') + (counts.length > SHOWN_COUNTS ? ', …' : '');
    return counts.length === 0
      ? 'no outputs'
      : `satisfying assignments of ${counts.length} outputs: ${shown}`;
  },
};
