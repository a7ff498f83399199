/** Builds a net, referring to places by their names. */
import type { Arc, PetriNet, Transition } from '../../../variants/problems/petri-net.ts';
import { parseRate } from '../../formats/nets/rate-text.ts';

/**
 * An arc is a place name for weight 1, or a tuple with its weight: a number, plus optionally the tokens in
 * a place.
 */
export type NamedArc = string | readonly [place: string, weight: number, plusTokensIn?: string];

export interface Arcs {
  readonly from?: readonly NamedArc[];
  readonly to?: readonly NamedArc[];
  /** Test arcs: the tokens must be present, and are not consumed. */
  readonly given?: readonly NamedArc[];
  /** Inhibitor arcs. */
  readonly unless?: readonly NamedArc[];
}

/** Returns the input arc that empties a place. */
export const all = (place: string): NamedArc => [place, 0, place];

export class NetBuilder {
  readonly #places = new Map<string, number>();
  readonly #initial: number[] = [];
  readonly #levels: number[][] = [];
  readonly #transitions: Transition[] = [];

  /** Adds a level below the earlier ones, with these places and their initial tokens. */
  level(places: Readonly<Record<string, number>>): void {
    this.#levels.push(
      Object.entries(places).map(([name, tokens]) => {
        this.#places.set(name, this.#initial.length);
        return this.#initial.push(tokens) - 1;
      }),
    );
  }

  transition(name: string, { from = [], to = [], given = [], unless = [] }: Arcs, priority = 0): void {
    const [inputs, outputs, tests, inhibitors] = [from, to, given, unless].map((arcs) =>
      arcs.map((arc) => this.#arc(arc)),
    );
    this.#transitions.push({ name, inputs, outputs, tests, inhibitors, priority });
  }

  /**
   * Sets the rate of each transition, or its weight if it has a priority. Rates are written as in a PNML
   * file.
   */
  rates(rates: Readonly<Record<string, string | number>>): void {
    const refuse = (cause: string) => {
      throw new Error(cause);
    };
    this.#transitions.forEach((transition, at) => {
      const expression = parseRate(String(rates[transition.name]), (name) => this.#indexOf(name), refuse);
      this.#transitions[at] = { ...transition, rate: { expression, priority: transition.priority } };
    });
  }

  build(): PetriNet {
    const places = [...this.#places.keys()];
    return {
      type: 'petri-net',
      places,
      initial: this.#initial,
      transitions: this.#transitions,
      levels: this.#levels,
    };
  }

  #arc(arc: NamedArc): Arc {
    if (typeof arc === 'string') return { place: this.#indexOf(arc), weight: 1 };
    const [place, constant, read] = arc;
    const weight = read === undefined ? constant : { constant, places: [this.#indexOf(read)] };
    return { place: this.#indexOf(place), weight };
  }

  #indexOf(name: string): number {
    const index = this.#places.get(name);
    if (index === undefined) throw new Error(`the net has no place ${name}`);
    return index;
  }
}

/** Appends `_index` to each name, to give the places of subnet `index`. */
export const withIndex = (index: number, places: Readonly<Record<string, number>>): Record<string, number> =>
  Object.fromEntries(Object.entries(places).map(([name, tokens]) => [`${name}_${index}`, tokens]));
