/**
 * The firing of the transitions that are due, as a relation on markings and clocks.
 *
 * Each place and each clock has a level, and a clock lies just below the places that enable its
 * transition. On its way down an event so learns which transitions the new marking disables, and sets
 * their clocks as it passes them. A node of the relation is an event, a level, and what has been learnt.
 */
import { createLazyRelation } from '../../../diagrams/multiway/relations/lazy-relation.ts';
import {
  IDENTITY,
  NO_LOCAL,
  type Relation,
  type RelationNode,
} from '../../../diagrams/multiway/relations/relation.ts';
import { computeEffects, type Effect, placesReadAcross } from '../../../problems/transition-effects.ts';
import { createConjuncts } from '../conjuncts.ts';
import { TokenLimitError, UnsupportedNetError } from '../errors.ts';
import { createLocalStates, type LocalStates } from '../local-states.ts';
import { DUE, STOPPED, type TimedNet } from './simulation.ts';

interface Progress {
  readonly transition: number;
  /** A position among the levels of the event. */
  readonly step: number;
  /** The disabled transitions whose clocks are still to come, in ascending order. */
  readonly disabled: readonly number[];
}

const isGuard = ({ taken, atLeast, below }: Effect) => taken !== 0 || atLeast.length + below.length > 0;

/**
 * The clock of a transition is numbered like a place, after the real places. `order` lists the real places
 * from the top.
 */
export function timedLocals({ net }: TimedNet, order: readonly number[], capacity: number): LocalStates {
  const positions = new Int32Array(order.length);
  order.forEach((place, position) => (positions[place] = position + 1));
  const slots = [[], ...order.map((place) => [place])];
  net.transitions.forEach((transition, at) => {
    if (placesReadAcross(transition, (place) => place).length > 0)
      throw new UnsupportedNetError('the weight of an arc reads another place than its own');
    const guards = computeEffects(transition).filter(isGuard);
    slots[guards.reduce((lowest, { place }) => Math.max(lowest, positions[place]), 0)].push(
      order.length + at,
    );
  });
  return createLocalStates(
    slots.flat().map((variable) => [variable]),
    capacity,
  );
}

export function createFiring({ net, firingTimes, mostTokens }: TimedNet, locals: LocalStates) {
  const places = net.places.length;
  const conjuncts = createConjuncts(locals);
  const effects = net.transitions.map((transition) => computeEffects(transition));
  /** For each transition, what it does to the local state of each of its places. */
  const toMove = (conjunct: number) => (local: number) => conjuncts.next(conjunct, local);
  const moves = effects.map(
    (own) => new Map(own.map((effect) => [effect.place, toMove(conjuncts.of([effect])[0])])),
  );
  const guards = effects.map((own) => own.filter(isGuard).map(({ place }) => place));
  const readers = net.places.map((): number[] => []);
  guards.forEach((own, transition) => {
    for (const place of own) readers[place].push(transition);
  });
  const plans = effects.map((own, transition) => {
    const changed = own.filter(({ taken, given }) => taken !== given).map(({ place }) => place);
    const affected = new Set([transition, ...changed.flatMap((place) => readers[place])]);
    const variables = [...affected].flatMap((other) => [places + other, ...guards[other]]);
    const steps = [...new Set([...changed, ...variables])];
    return { affected, steps: steps.sort((a, b) => locals.levelOfPlace(b) - locals.levelOfPlace(a)) };
  });

  const nodes: Progress[] = [{ transition: 0, step: 0, disabled: [] }];
  const levels = [0];
  const unique = new Map<string, RelationNode>();

  function nodeOf(transition: number, step: number, disabled: readonly number[]): RelationNode {
    const { steps } = plans[transition];
    if (step === steps.length) return IDENTITY;
    const key = `${transition} ${step} ${disabled.join()}`;
    const node = unique.get(key) ?? nodes.push({ transition, step, disabled }) - 1;
    unique.set(key, node);
    levels[node] = locals.levelOfPlace(steps[step]);
    return node;
  }

  /** Returns the local state that holds `value`, on the same level as `local`. */
  function withValue(local: number, value: number): number {
    locals.draft(local);
    locals.put(locals.placesOf(local)[0], value);
    return locals.intern(locals.level(local));
  }

  function entriesOf(node: RelationNode, local: number): number[] {
    const { transition, step, disabled } = nodes[node];
    const { affected, steps } = plans[transition];
    const variable = steps[step];
    if (variable < places) {
      const target = moves[transition].get(variable)?.(local) ?? local;
      if (target === NO_LOCAL) return [];
      const failing = readers[variable].filter(
        (other) => affected.has(other) && moves[other].get(variable)?.(target) === NO_LOCAL,
      );
      const learnt = [...new Set([...disabled, ...failing])].sort((a, b) => a - b);
      return [target, nodeOf(transition, step + 1, learnt)];
    }
    const owner = variable - places;
    const clock = locals.tokensIn(local, variable);
    if (owner === transition && clock !== DUE) return [];
    const others = disabled.filter((other) => other !== owner);
    const rest = nodeOf(transition, step + 1, others);
    if (disabled.includes(owner)) return [withValue(local, STOPPED), rest];
    if (owner !== transition && clock !== STOPPED) return [local, rest];
    return firingTimes[owner].flatMap((time) => [withValue(local, DUE + time), rest]);
  }

  const byTop = Array.from({ length: locals.levels() + 1 }, (): RelationNode[] => []);
  for (const event of plans.map((_, transition) => nodeOf(transition, 0, [])))
    byTop[levels[event]].push(event);
  const relation: Relation = {
    ...createLazyRelation({
      level: (node) => levels[node],
      events: (top) => byTop[top],
      rank: locals.rank,
      entriesOf,
    }),
    confirm(local) {
      const variable = locals.placesOf(local)[0];
      if (variable < places && locals.tokensIn(local, variable) > mostTokens)
        throw new TokenLimitError(variable);
    },
  };
  return { relation, withValue };
}
