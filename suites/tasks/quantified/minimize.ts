/** Task `minimize`: find the size of a smallest equivalent formula, by trying the sizes 1, 2, 3 … in turn. */
import { z } from 'zod';
import { byEvaluation, bySat, tryAll } from '../../../variants/algorithms/minimize/enumeration.ts';
import { buildScheme, papersDepth } from '../../../variants/algorithms/minimize/scheme.ts';
import { cegar } from '../../../variants/algorithms/qbf/cegar.ts';
import { type Formula, sizeOf, type Term } from '../../../variants/problems/formula.ts';
import { InputError } from '../../core/input-error.ts';
import { choice, type Options } from '../../core/options.ts';
import type { Json, Task, Variant } from '../../core/task.ts';
import { Source } from '../../formats/io/source.ts';
import { formula as format, writeFormula } from '../../formats/logic/formula.ts';
import { createTruthTables } from './checkers/formula-tables.ts';

type Size = { readonly size: number };

/** The checker stores a whole truth table. */
const MAX_VARIABLES = 20;

const depth = choice(
  'depth',
  "the depth of the scheme: any, or the paper's bound, which can miss the minimum",
  ['any', 'paper'],
);

/** Searches for an equivalent formula of one size, and reports how many candidates it tried. */
type Search = (size: number) => { found?: Term; candidates: number };

function minimizer(
  variant: Omit<Variant, 'prepare'>,
  searchFor: (formula: Formula, options: Options) => Search,
): Variant<Formula, Size> {
  return {
    ...variant,
    prepare: (formula, options, host) => () => {
      const search = searchFor(formula, options);
      const given = sizeOf(formula.root);
      let smallest: Term | undefined;
      let candidates = 0;
      for (let size = 1; smallest === undefined && size <= given; size++) {
        if (depth.of(options) === 'any') host.atLeast('size', size);
        const trial = search(size);
        candidates += trial.candidates;
        smallest = trial.found;
      }
      const root = smallest ?? formula.root;
      return {
        answer: { size: sizeOf(root) },
        witness: { formula: writeFormula({ ...formula, root }) },
        metrics: () => ({ candidates, givenSize: given }),
      };
    },
  };
}

const searchByEnumeration = (testFor: typeof bySat) => (formula: Formula) => {
  const isEquivalent = testFor(formula);
  return (size: number) => tryAll(formula, size, isEquivalent);
};

const searchByQbf = (formula: Formula, options: Options) => (size: number) => {
  const { qbf, decode } = buildScheme(
    formula,
    size,
    depth.of(options) === 'paper' ? papersDepth(size) : undefined,
  );
  const { move, refinements } = cegar(qbf);
  return move === undefined
    ? { candidates: refinements }
    : { found: decode(move), candidates: refinements + 1 };
};

const readFormulaText = (witness: Json | undefined) =>
  z.object({ formula: z.string() }).safeParse(witness).data?.formula;

export const minimize: Task<Formula, Formula, Size> = {
  name: 'minimize',
  summary: 'find a smallest formula that is equivalent to a given one',
  fields: { size: 'the leaves and connectives of a smallest formula' },
  witness: '`formula` is one',
  accepts: ['formula'],
  variants: [
    minimizer(
      { name: 'brute-force', summary: 'every formula in turn, evaluated' },
      searchByEnumeration(byEvaluation),
    ),
    minimizer(
      { name: 'sat', summary: 'every formula in turn, each checked by cdcl' },
      searchByEnumeration(bySat),
    ),
    minimizer(
      { name: 'qbf', summary: 'one QBF for each size, solved by cegar', options: [depth] },
      searchByQbf,
    ),
  ],
  metrics: [{ name: 'candidates', label: 'candidates', unit: 'count', tracked: true }],
  otherMetrics: [{ name: 'givenSize', label: 'size as given', unit: 'count' }],
  validate(problem) {
    const { length } = problem().variables;
    if (length > MAX_VARIABLES)
      throw new InputError(`task minimize takes at most ${MAX_VARIABLES} variables, not ${length}`);
  },
  toInput: (formula) => formula,
  check(formula, { answer, witness }) {
    const wrong = (message: string) => ({ check: 'wrong' as const, message });
    const text = readFormulaText(witness);
    if (text === undefined) return wrong('it gave no formula');
    const found = format.read(new Source('witness', Buffer.from(text)));
    if (sizeOf(found.root) !== answer.size) return wrong(`its formula has ${sizeOf(found.root)} symbols`);
    if (found.variables.some((name) => !formula.variables.includes(name)))
      return wrong('its formula has a new variable');
    const tables = createTruthTables(formula.variables);
    const table = tables.of(formula);
    if (tables.of(found) !== table) return wrong('its formula is not equivalent');
    const hasSmaller = tables.hasSmaller(table, answer.size);
    if (hasSmaller === undefined) return { check: 'unchecked' };
    return hasSmaller
      ? wrong('a smaller formula exists')
      : { check: 'verified', by: 'its truth table, and those of all smaller formulas' };
  },
  describe: ({ size }, witness) =>
    [`${size} symbol${size === 1 ? '' : 's'}`, readFormulaText(witness)].filter(Boolean).join(': '),
};
