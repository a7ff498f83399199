/** The input that all tasks on Petri nets share, and the handling of nets that are unbounded. */
import { TokenLimitError, UnsupportedNetError } from '../../../variants/algorithms/petri/errors.ts';
import { findPump, type Pump } from '../../../variants/algorithms/petri/pump.ts';
import { MAX_TOKENS, type PetriNet } from '../../../variants/problems/petri-net.ts';
import { quote } from '../../core/input-error.ts';
import { integer, type Options } from '../../core/options.ts';
import type { Answer, Outcome, Solve, Unsolved } from '../../core/task.ts';

const SHOWN_TRANSITIONS = 6;

export const growth = integer(
  'growth',
  'a net counts as unbounded once a place holds this many tokens more than all places did at first',
  { default: 100_000, min: 1, max: MAX_TOKENS },
);

export interface NetInput {
  readonly net: PetriNet;
  readonly mostTokens: number;
  /** The proof that the net is unbounded, if a quick search found one. */
  readonly pump?: Pump;
}

export const computeTokenLimit = ({ initial }: PetriNet, options: Options): number =>
  Math.min(
    initial.reduce((sum, tokens) => sum + tokens, growth.of(options)),
    MAX_TOKENS,
  );

export function toNetInput(net: PetriNet, options: Options): NetInput {
  const isGenerated = net.levels !== undefined;
  return { net, mostTokens: computeTokenLimit(net, options), pump: isGenerated ? undefined : findPump(net) };
}

function errorToUnsolved(error: unknown, { net, mostTokens }: NetInput): Unsolved {
  if (error instanceof UnsupportedNetError) return { status: 'unsupported', message: error.message };
  if (!(error instanceof TokenLimitError)) throw error;
  const passed = `place ${quote(net.places[error.place])} grew past ${mostTokens.toLocaleString('en-US')} tokens`;
  const remedy = mostTokens < MAX_TOKENS ? '; if it is not, raise --set growth' : '';
  return { status: 'memout', message: `${passed}, so the net seems unbounded${remedy}` };
}

type SolveAtOnce<TaskAnswer extends Answer> = (...probe: Parameters<Solve>) => Outcome<TaskAnswer>;

/**
 * Wraps the solve that `prepare` returns, so that a net that it cannot finish gets a status and a message.
 */
export function guardSolve<TaskAnswer extends Answer>(
  input: NetInput,
  prepare: () => SolveAtOnce<TaskAnswer>,
): SolveAtOnce<TaskAnswer> {
  const { net, pump } = input;
  if (pump !== undefined) {
    const names = pump.transitions.slice(0, SHOWN_TRANSITIONS).map((at) => quote(net.transitions[at].name));
    const loop = names.join(', ') + (pump.transitions.length > SHOWN_TRANSITIONS ? ', …' : '');
    const message = `the net is unbounded: place ${quote(net.places[pump.place])} grows with each round of ${loop}`;
    return () => ({ status: 'memout', message });
  }
  try {
    const solve = prepare();
    return (probe) => {
      try {
        return solve(probe);
      } catch (error) {
        return errorToUnsolved(error, input);
      }
    };
  } catch (error) {
    const unsolved = errorToUnsolved(error, input);
    return () => unsolved;
  }
}
