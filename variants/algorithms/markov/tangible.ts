/** The tangible markings of a GSPN, and the two properties that its Markov chain needs. */
import { createInverse } from '../../diagrams/multiway/relations/inverse.ts';
import { createConstrainedSaturation } from '../../diagrams/multiway/saturation/constrained-saturation.ts';
import { createSaturation } from '../../diagrams/multiway/saturation/saturation.ts';
import { EMPTY, type Node } from '../../diagrams/multiway/store/multiway-store.ts';
import { UnsupportedNetError } from '../petri/errors.ts';
import type { SymbolicNet } from '../petri/symbolic-net.ts';

export interface Markings {
  readonly initial: Node;
  readonly reachable: Node;
  readonly tangible: Node;
}

/** The transitions of `space` with a priority above 0 are immediate. Throws if they can fire in a loop. */
export function findTangibleMarkings(space: SymbolicNet): Markings {
  const { sets, net, kernel } = space;
  const initial = space.start();
  const reachable = createSaturation(space, (node) => node)(initial);
  const immediate = space.cases.filter(({ transition }) => net.transitions[transition].priority > 0);
  const tangible = immediate.reduce((set, one) => space.disabled(set, space.eventOf(one)), reachable);

  let looping = sets.difference(reachable, tangible);
  for (let old = EMPTY; looping !== old && looping !== EMPTY;) {
    old = looping;
    looping = sets.intersection(looping, space.successors(looping));
    if (kernel.collectionIsDue()) kernel.collect([initial, reachable, tangible, looping, old]);
  }
  const culprit = immediate.find(
    (one) => sets.intersection(space.image(looping, space.eventOf(one)), looping) !== EMPTY,
  );
  if (culprit === undefined) return { initial, reachable, tangible };
  const name = JSON.stringify(net.transitions[culprit.transition].name);
  throw new UnsupportedNetError(`immediate transitions can fire in a loop, at or before ${name}`);
}

/** Throws if some tangible marking does not lead to some other. */
export function requireErgodic(space: SymbolicNet, { initial, reachable, tangible }: Markings): void {
  const { sets, kernel, paths } = space;
  const one = sets.singleton(paths.leastIn(tangible, tangible) ?? []);
  const held = [initial, reachable, tangible, one];
  const missed = (set: Node) => sets.difference(tangible, set) !== EMPTY;
  const backward = { ...space, relation: createInverse(space.relation, space.domains()) };
  const isErgodic =
    !missed(createSaturation(space, (node) => node)(one, held)) &&
    !missed(createConstrainedSaturation(backward).from(reachable, one, held));
  kernel.memo.forget();
  if (isErgodic) return;
  const cause =
    space.dead(tangible) === EMPTY
      ? 'some tangible markings do not lead to all others'
      : 'the net can deadlock';
  throw new UnsupportedNetError(`the chain is not ergodic: ${cause}`);
}
