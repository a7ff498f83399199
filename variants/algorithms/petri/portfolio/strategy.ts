/**
 * Decides how a net is searched. Reductions and deferred saturation go beyond the papers, and change what a
 * comparison of variants measures. So where they are left to choice, they serve only for a net that the papers'
 * saturation does not finish quickly.
 */
import { createMultiwayKernel } from '../../../diagrams/multiway/store/kernel.ts';
import type { PetriNet } from '../../../problems/petri-net.ts';
import { reduceNet } from '../reduction/reduce-net.ts';
import { race, type Round, type Winner } from './race.ts';

/** Each may be used, must be used, or must not. */
export interface Freedom {
  readonly reduces: boolean | undefined;
  readonly defers: boolean | undefined;
}

/** If the net is reduced, the levels hold the places of the reduced net. */
export interface Strategy extends Winner {
  readonly isReduced: boolean;
  readonly isDeferred: boolean;
}

/** No trial can fill this store within its budget, unless its local states are very wide. */
const MAX_NODES = 1 << 22;

const FIRST_ROUND: Round = { candidates: 16, steps: 1_000_000 };
const LATER_ROUNDS: readonly Round[] = [
  { candidates: 5, steps: 3_500_000 },
  { candidates: 2, steps: 9_000_000 },
];
/** The papers' saturation is used if it finishes in these rounds. */
const PLAIN_ROUNDS: readonly Round[] = [FIRST_ROUND, { candidates: 2, steps: 3_500_000 }];

export function chooseStrategy(net: PetriNet, { reduces, defers }: Freedom): Strategy {
  const kernel = createMultiwayKernel({ maxNodes: MAX_NODES });
  const reduced = reduces === false ? undefined : reduceNet(net)?.net;
  const raceWith = (isReduced: boolean, isDeferred: boolean, rounds: readonly Round[]): Strategy => ({
    ...race(kernel, isReduced ? (reduced ?? net) : net, isDeferred, rounds),
    isReduced,
    isDeferred,
  });
  const [mayReduce, mayDefer] = [reduced !== undefined, defers !== false];
  const [mustReduce, mustDefer] = [mayReduce && reduces === true, defers === true];
  const hasChoice = mayReduce !== mustReduce || mayDefer !== mustDefer;
  // A net that is hard even with every aid is too hard without them, so the plain way is tried only second.
  const aided = raceWith(mayReduce, mayDefer, [{ ...FIRST_ROUND, takesFirst: hasChoice }, ...LATER_ROUNDS]);
  if (!hasChoice || aided.finishedIn !== 1) return aided;
  const plain = raceWith(mustReduce, mustDefer, PLAIN_ROUNDS);
  return plain.finishedIn === undefined ? aided : plain;
}
