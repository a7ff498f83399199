/**
 * Builds the generators that every family of Petri nets has: one for each task on nets, with the papers'
 * levels or one place per level.
 */
import type { PetriNet } from '../../../variants/problems/petri-net.ts';
import { choice, contest, type Option, type Options } from '../../core/options.ts';
import type { Answer } from '../../core/task.ts';
import type { Generator } from '../family.ts';

/** A field is left out where it is not known. */
export interface KnownValues {
  readonly states?: bigint | number;
  readonly deadlock?: boolean;
  readonly maxTokensInPlace?: number;
  readonly maxTokensPerMarking?: number;
  readonly maxDistance?: bigint | number;
}

export interface NetModel {
  readonly options?: readonly Option[];
  readonly net: (size: number, options: Options) => PetriNet;
  /** Builds the net with its rates, if it has any. */
  readonly stochastic?: (size: number) => PetriNet;
  readonly known: (size: number, options: Options) => KnownValues;
  readonly knownBy: string;
  /** The queries of Figs. 17 and 18 in Ciardo, Zhao and Jin, "Ten Years of Saturation". */
  readonly queries?: (size: number) => Readonly<Record<'eu' | 'eg', string>>;
  /** Whether the order with one place per level is the reverse of the order in the papers' levels. */
  readonly reversesPlaces?: boolean;
  /** Beyond this size a level of the papers has so many local states that one place per level is the default. */
  readonly maxGroupedSize?: number;
}

const GROUPINGS = ['paper', 'places'] as const;

const levels: Option<'auto' | (typeof GROUPINGS)[number]> = {
  ...contest(
    'levels',
    "the places of a diagram's level: the group that the papers use, or just one; auto takes the group unless it has too many local states",
    ['auto', ...GROUPINGS],
  ),
  tries: () => GROUPINGS,
};

const query = choice('query', "which of the family's own formulas is checked if none is given", ['eu', 'eg']);

function toAnswer(fields: Record<string, Answer[string] | undefined>): Answer | undefined {
  const present = Object.entries(fields).filter(([, value]) => value !== undefined);
  return present.length === 0 ? undefined : (Object.fromEntries(present) as Answer);
}

export function netTasks({
  net,
  stochastic,
  known,
  knownBy,
  queries,
  reversesPlaces = false,
  maxGroupedSize = Infinity,
  options = [],
}: NetModel): Record<string, Generator> {
  function onLevels(grouped: PetriNet, size: number, chosen: Options): PetriNet {
    const grouping = levels.of(chosen);
    if (grouping === 'paper' || (grouping === 'auto' && size <= maxGroupedSize)) return grouped;
    const onePerLevel = grouped.levels?.flat().map((place) => [place]);
    return { ...grouped, levels: reversesPlaces ? onePerLevel?.reverse() : onePerLevel };
  }
  const shared = {
    options: [levels, ...options],
    knownBy,
    problem: (size: number, chosen: Options) => onLevels(net(size, chosen), size, chosen),
  };
  const stochasticGenerator = stochastic && {
    options: [levels],
    problem: (size: number, chosen: Options) => onLevels(stochastic(size), size, chosen),
  };
  return {
    reach: {
      ...shared,
      answer(size, chosen) {
        const { states, deadlock, maxTokensInPlace, maxTokensPerMarking } = known(size, chosen);
        return toAnswer({ states: states?.toString(), deadlock, maxTokensInPlace, maxTokensPerMarking });
      },
    },
    distance: {
      ...shared,
      answer(size, chosen) {
        const { states, maxDistance } = known(size, chosen);
        return toAnswer({ states: states?.toString(), maxDistance: maxDistance?.toString() });
      },
    },
    ctl: {
      options: queries === undefined ? shared.options : [...shared.options, query],
      problem: (size, chosen) => ({
        ...shared.problem(size, chosen),
        query: queries?.(size)[query.of(chosen)],
      }),
    },
    bounded: shared,
    semiflows: shared,
    timed: shared,
    ...(stochasticGenerator && { steady: stochasticGenerator, transient: stochasticGenerator }),
  };
}

export function binomial(from: number, chosen: number): bigint {
  let ways = 1n;
  for (let taken = 1; taken <= chosen; taken++) ways = (ways * BigInt(from - chosen + taken)) / BigInt(taken);
  return ways;
}
