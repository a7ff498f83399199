/** Reads the timing labels of a PNML transition: PIPE's rates, and firing times. */
import type { Arc } from '../../../variants/problems/petri-net.ts';
import { evaluate, type Expression, placesIn } from '../../../variants/problems/rate.ts';
import { quote } from '../../core/input-error.ts';
import { labelOf, type NetElement } from './pnml-elements.ts';
import type { Refuse } from './pnml-labels.ts';
import { parseRate } from './rate-text.ts';

/**
 * Builds the enabling degree: how many times the transition could fire with the tokens in its input
 * places.
 */
function enablingDegree(inputs: readonly Arc[], refuse: Refuse): Expression {
  const taken = new Map<number, number>();
  for (const { place, weight } of inputs) {
    if (typeof weight !== 'number') refuse('an infinite server has a marking-dependent input arc');
    if (weight > 0) taken.set(place, (taken.get(place) ?? 0) + weight);
  }
  if (taken.size === 0) refuse('an infinite server has no input arc');
  return Array.from(taken, ([place, right]): Expression => ({
    operation: 'floor',
    left: { operation: '/', left: { place }, right },
  })).reduce((left, right) => ({ operation: 'min', left, right }));
}

export interface RateContext {
  readonly inputs: readonly Arc[];
  /** The net's named rates, by id and by name. */
  readonly definitions: ReadonlyMap<string | undefined, NetElement>;
  readonly placeOf: (id: string) => number;
  readonly refuse: Refuse;
}

export function readRate(
  transition: NetElement,
  { inputs, definitions, placeOf, refuse }: RateContext,
): Expression {
  const name = quote(labelOf(transition, 'id') ?? '');
  const given = labelOf(transition, 'rate') ?? refuse(`transition ${name} has no rate`);
  const definition = definitions.get(given);
  const text = (definition && labelOf(definition, 'expression')) ?? given;
  const expression = parseRate(text, placeOf, refuse);
  const value = placesIn(expression).length === 0 ? evaluate(expression, []) : 1;
  if (!(value > 0 && value < Infinity))
    refuse(`the rate of ${name} must be above 0 and finite, not ${quote(text)}`);
  const hasLabel = (label: string, word: string) => labelOf(transition, label)?.toLowerCase() === word;
  return hasLabel('infiniteServer', 'true') && !hasLabel('timed', 'false')
    ? { operation: '*', left: expression, right: enablingDegree(inputs, refuse) }
    : expression;
}
