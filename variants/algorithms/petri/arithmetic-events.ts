/**
 * The events of a net as arithmetic on EVMDDs (Roux and Siminiceanu, "Model Checking with Edge Valued
 * Decision Diagrams", section 5.1). Each place is an integer variable x with a copy x' for its next value. An
 * event is the Boolean function "its guard holds, and x' = x - taken + given for each place that it changes".
 *
 * The diagrams are read in the full-identity reduction: a skipped x may have any value, and a skipped x'
 * equals its x. So an event mentions only its own places.
 *
 * The paper's variables are declared with their ranges, and take one level each. A net declares none, so here
 * a variable is a number of `digits` levels of four values, interleaved with those of its copy. Its highest
 * value stands for an overflow.
 */
import { ZERO } from '../../diagrams/arithmetic/arithmetic-store.ts';
import { createEdgeValued } from '../../diagrams/arithmetic/edge-valued/algebra.ts';
import type { Diagram } from '../../diagrams/arithmetic/graph.ts';
import { AT_MOST, EQUAL, LESS, MINIMUM, MINUS, PLUS } from '../../diagrams/arithmetic/operator.ts';
import { valueOfBits } from '../../diagrams/arithmetic/words.ts';
import { MAX_TOKENS, type PetriNet, type Weight } from '../../problems/petri-net.ts';
import { AND, negateRight, OR } from '../../problems/program/operator.ts';
import { computeEffects, type Effect } from '../../problems/transition-effects.ts';

const DIGIT_BITS = 2;
const RADIX = 2 ** DIGIT_BITS;
const AND_NOT = negateRight(AND);

/** The value that stands for an overflow. A variable holds every smaller number of tokens. */
export const overflowValue = (digits: number): number => Math.min(RADIX ** digits - 1, MAX_TOKENS + 1);

export type ArithmeticEvents = ReturnType<typeof createArithmeticEvents>;

/** `order` lists the places from the top down. */
export function createArithmeticEvents(
  net: PetriNet,
  order: readonly number[],
  digits: number,
  maxNodes: number,
) {
  const levelsPerPlace = 2 * digits;
  const levels = levelsPerPlace * order.length;
  const diagrams = createEdgeValued({ variables: levels * DIGIT_BITS, digitBits: DIGIT_BITS, maxNodes });
  const { apply, cofactor } = diagrams;
  const constant = (value: number) => diagrams.constant(BigInt(value));
  const positions = new Int32Array(order.length);
  order.forEach((place, at) => (positions[place] = at));

  /** Digits count from the most significant. The level of a digit of x' is one less. */
  const levelOfDigit = (place: number, digit: number) =>
    levels - positions[place] * levelsPerPlace - 2 * digit;

  function variable(place: number, isPrimed = false): Diagram {
    const bits = Array.from({ length: digits * DIGIT_BITS }, (_, bit) => {
      const level = levelOfDigit(place, digits - 1 - Math.floor(bit / DIGIT_BITS)) - Number(isPrimed);
      return diagrams.variable((levels - level + 1) * DIGIT_BITS - (bit % DIGIT_BITS));
    });
    return valueOfBits(diagrams, 'unsigned', bits);
  }

  const evaluate = (weight: Weight): Diagram =>
    typeof weight === 'number'
      ? constant(weight)
      : weight.places.reduce((sum, place) => apply(PLUS, sum, variable(place)), constant(weight.constant));

  const conjoin = (conditions: readonly Diagram[]) =>
    conditions.reduce((all, one) => apply(AND, all, one), constant(1));

  function guard({ place, taken, atLeast, below }: Effect): Diagram {
    const held = variable(place);
    return conjoin([
      ...[taken, ...atLeast].map((weight) => apply(AT_MOST, evaluate(weight), held)),
      ...below.map((weight) => apply(LESS, held, evaluate(weight))),
    ]);
  }

  function update({ place, taken, given }: Effect): Diagram {
    if (taken === given) return constant(1);
    const next = apply(PLUS, variable(place), apply(MINUS, evaluate(given), evaluate(taken)));
    return apply(EQUAL, variable(place, true), apply(MINIMUM, next, constant(overflowValue(digits))));
  }

  /** Builds the events by falling priority, since each is disabled by the guards of those above it. */
  function buildEvents(): Diagram[] {
    const events: Diagram[] = [];
    const transitions = net.transitions.toSorted((a, b) => b.priority - a.priority);
    let [higher, higherOrEqual] = [constant(0), constant(0)];
    transitions.forEach((transition, at) => {
      if (transition.priority !== transitions.at(at - 1)?.priority) higher = higherOrEqual;
      const effects = computeEffects(transition).sort((a, b) => positions[b.place] - positions[a.place]);
      const concession = conjoin(effects.map(guard));
      if (transition.priority !== transitions.at(-1)?.priority)
        higherOrEqual = apply(OR, higherOrEqual, concession);
      events.push(apply(AND, apply(AND_NOT, concession, higher), conjoin(effects.map(update))));
      diagrams.collectGarbage(() => [...events, higher, higherOrEqual]);
    });
    return events.filter((event) => !isFalse(event));
  }

  const topLevel = ({ node }: Diagram) => diagrams.graph.store.level(node);

  /**
   * Follows `event` through the levels of a place that holds `tokens`. Returns the rest of the event with the
   * place's next tokens. There is at most one, since a transition is deterministic, unless its weights read
   * places further down.
   */
  function step(event: Diagram, place: number, tokens: number): { rest: Diagram; next: number }[] {
    let paths = [{ rest: event, next: 0 }];
    for (let digit = 0; digit < digits; digit++) {
      const level = levelOfDigit(place, digit);
      const own = Math.floor(tokens / RADIX ** (digits - 1 - digit)) % RADIX;
      paths = paths.flatMap(({ rest, next }) => {
        const read = cofactor(rest, level, own);
        const branches = topLevel(read) === level - 1 ? Array.from({ length: RADIX }, (_, at) => at) : [own];
        return branches
          .map((branch) => ({ rest: cofactor(read, level - 1, branch), next: next * RADIX + branch }))
          .filter((path) => !isFalse(path.rest));
      });
    }
    return paths;
  }

  const events = buildEvents();
  return {
    events,
    step,
    /** Returns the highest place that an event reads or changes, if it has one. */
    topPlace: (event: Diagram): number | undefined =>
      event.node === ZERO ? undefined : order[Math.floor((levels - topLevel(event)) / levelsPerPlace)],
    size() {
      const relationNodes = diagrams.size(events);
      return { relationNodes, relationBytes: relationNodes * diagrams.counters().bytesPerSlot };
    },
  };
}

const isFalse = ({ constant, node }: Diagram) => node === ZERO && constant === 0;
