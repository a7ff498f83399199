/** Task `compile`: build the diagram of every output, and count its models. */
import { createForest } from '../../variants/boolean/forest.ts';
import { kinds } from '../../variants/boolean/kinds/index.ts';
import type { Kind } from '../../variants/boolean/rule.ts';
import { execute } from '../../variants/compile/execute.ts';
import { type Compilable, programOf } from '../../variants/compile/program-of.ts';
import type { Program } from '../../variants/compile/program.ts';
import { finalNodes, peakNodes } from '../metrics.ts';
import { buddy } from '../peers/buddy.ts';
import { countBySearch } from './checkers/search-cnf.ts';
import { countBySimulation } from './checkers/simulate-circuit.ts';
import type { Task, Variant } from './task.ts';
import { verdictAgainst } from './verdict.ts';

export type Counts = { readonly counts: readonly string[] };

const SHOWN_COUNTS = 8;

function variantOf(kind: Kind): Variant<Program, Counts> {
  return {
    name: kind.name,
    summary: kind.summary,
    prepare(program, _options, { maxNodes }) {
      // One forest, cleared for each solve: V8 compiles a second one of the same kind less well.
      const forest = createForest(kind, program.variables, { maxNodes });
      return (probe) => {
        probe.phase('build');
        forest.clear();
        const roots = execute(program, forest);
        probe.phase('count');
        return {
          answer: { counts: forest.count(roots).map(String) },
          metrics: () => ({ finalNodes: forest.size(roots), ...forest.counters() }),
        };
      };
    },
  };
}

function explicitCounts(problem: Compilable): [counts: (bigint | number)[] | undefined, by: string] {
  switch (problem.type) {
    case 'circuit':
      return [countBySimulation(problem), 'exhaustive simulation'];
    case 'cnf': {
      const models = countBySearch(problem);
      return [models === undefined ? undefined : [models], 'exhaustive search'];
    }
    case 'word-list':
      return [[new Set(problem.words).size], 'the number of distinct words'];
  }
}

export const compile: Task<Compilable, Program, Counts> = {
  name: 'compile',
  summary: 'build the diagram of each output and count its satisfying assignments',
  accepts: ['circuit', 'cnf', 'word-list'],
  variants: [buddy, ...kinds.map(variantOf)],
  metrics: [finalNodes, peakNodes],
  otherMetrics: [
    { name: 'buildSeconds', label: 'time to build', unit: 'seconds' },
    { name: 'countSeconds', label: 'time to count', unit: 'seconds' },
  ],
  pose: programOf,
  check(problem, { answer }) {
    const [counts, by] = explicitCounts(problem);
    return counts === undefined
      ? { check: 'unchecked' }
      : verdictAgainst(answer, { counts: counts.map(String) }, by);
  },
  describe({ counts }) {
    if (counts.length === 1) return `${counts[0]} satisfying assignment${counts[0] === '1' ? '' : 's'}`;
    const shown = counts.slice(0, SHOWN_COUNTS).join(', ') + (counts.length > SHOWN_COUNTS ? ', …' : '');
    return counts.length === 0
      ? 'no outputs'
      : `satisfying assignments of ${counts.length} outputs: ${shown}`;
  },
};
