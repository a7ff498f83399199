/** Decides what the variants on a net search, and on which levels. */
import { hasFewMarkings } from '../../../variants/algorithms/petri/explicit.ts';
import type { Freedom, Strategy } from '../../../variants/algorithms/petri/portfolio/strategy.ts';
import {
  fromReducedLevels,
  type Reduction,
  reduceNet,
  toReducedLevels,
} from '../../../variants/algorithms/petri/reduction/reduce-net.ts';
import { listCandidates } from '../../../variants/orders/nets/candidates.ts';
import { computeLevels, ORDERS } from '../../../variants/orders/nets/index.ts';
import type { Levels, PetriNet } from '../../../variants/problems/petri-net.ts';
import { methodOrFile } from '../../core/file-option.ts';
import type { Metrics } from '../../core/metrics.ts';
import type { Options } from '../../core/options.ts';
import type { Host } from '../../core/task.ts';
import { Source } from '../../formats/io/source.ts';
import { labelVariables, orderToLines, readOrder } from '../../formats/logic/variable-order.ts';
import { runTrials } from './portfolio.ts';

const PORTFOLIO = 'portfolio';
/** The best static order in the experiment `net-orders`. */
export const BEST_STATIC_ORDER = 'invariants';
/** On a net with no more markings than this, trials would take longer than any search. */
const FEW_MARKINGS = 1000;

const REDUCED = 'reduced from';
const DEFERRED = 'deferred saturation';

const labelsOf = ({ places }: PetriNet) => labelVariables(places.length, places);

const readLevels = (source: Source, net: PetriNet) =>
  readOrder(source, labelsOf(net), 'place', net.labels?.place);

export const order = methodOrFile({
  name: 'order',
  help: `the order of the places; auto is given for a family and ${PORTFOLIO} for a file`,
  methods: ['auto', ...ORDERS, PORTFOLIO],
  extension: '.order',
  contends: true,
  tries: () => [...new Set([BEST_STATIC_ORDER, PORTFOLIO, ...ORDERS])],
  validateFile: (source, net) => void readLevels(source, net as PetriNet),
});

export interface Encoding {
  /** The levels of the reduced net, if there is one. */
  readonly levels: Levels;
  readonly reduction?: Reduction;
  readonly isDeferred: boolean;
  /** It holds `orderSeconds`, unless the choice of an earlier turn was repeated without its trials. */
  readonly orderTime: Metrics;
}

type Choice = Omit<Encoding, 'orderTime'> & { readonly name: string; readonly isRecalled?: boolean };

/** A later turn repeats the choice of the first without its trials. */
function recallStrategy(net: PetriNet, description: string): Choice | undefined {
  const reduction = description.includes(REDUCED) ? reduceNet(net) : undefined;
  const [chosen] = description.split('; ');
  const candidate = listCandidates(reduction?.net ?? net).find(({ name }) => name === chosen);
  return (
    candidate && {
      name: chosen,
      levels: candidate.levels(),
      reduction,
      isDeferred: description.includes(DEFERRED),
      isRecalled: true,
    }
  );
}

function adoptStrategy(net: PetriNet, { name, levels, isReduced, isDeferred }: Strategy): Choice {
  return { name, levels, reduction: isReduced ? reduceNet(net) : undefined, isDeferred };
}

function choose(net: PetriNet, method: string, freedom: Freedom, { strategy = '' }: Host): Choice {
  if (method === PORTFOLIO && !hasFewMarkings(net, FEW_MARKINGS))
    return recallStrategy(net, strategy) ?? adoptStrategy(net, runTrials({ net, freedom }));
  const reduction = freedom.reduces === true ? reduceNet(net) : undefined;
  const name = method === PORTFOLIO ? BEST_STATIC_ORDER : ORDERS.find((known) => known === method);
  const isDeferred = freedom.defers === true;
  if (name !== undefined)
    return { name, levels: computeLevels(name, reduction?.net ?? net), reduction, isDeferred };
  const levels = readLevels(Source.read(method), net);
  return {
    name: 'the order file',
    levels: reduction === undefined ? levels : toReducedLevels(reduction, levels),
    reduction,
    isDeferred,
  };
}

function describeChoice(net: PetriNet, { name, reduction, isDeferred }: Choice): string {
  const [before, after] = [net, reduction?.net ?? net].map(({ places, transitions }) => [
    places.length,
    transitions.length,
  ]);
  const sizes =
    reduction && `${REDUCED} ${before[0]} places and ${before[1]} transitions to ${after.join(' and ')}`;
  return [name, sizes, isDeferred ? DEFERRED : undefined].filter((part) => part !== undefined).join('; ');
}

/**
 * This is the same work for every variant, so it is timed apart from the solve. Its steps are bounded, and the
 * time that it took to read the net does not count against it. `canDefer` is false for a variant that does not
 * saturate, which still gets the levels of those that do.
 */
export function encode(
  net: PetriNet,
  options: Options,
  host: Host,
  freedom: Freedom,
  canDefer = true,
): Encoding {
  host.restartClock?.();
  const started = performance.now();
  const usual = net.levels === undefined ? PORTFOLIO : 'given';
  const method = order.of(options) === 'auto' ? usual : order.of(options);
  const choice = choose(net, method, freedom, host);
  const orderSeconds = Number(((performance.now() - started) / 1000).toFixed(6));
  host.restartClock?.();
  const { levels, reduction } = choice;
  const isDeferred = choice.isDeferred && canDefer;
  const isSearched = method !== 'given' && [PORTFOLIO, ...ORDERS].includes(method);
  if (isSearched)
    host.keepOrder?.(() =>
      orderToLines(reduction ? fromReducedLevels(reduction, levels) : levels, labelsOf(net)),
    );
  if (isSearched || reduction !== undefined || isDeferred)
    host.keepStrategy?.(describeChoice(net, { ...choice, isDeferred }));
  return { levels, reduction, isDeferred, orderTime: choice.isRecalled === true ? {} : { orderSeconds } };
}

/** Returns levels for the whole net, on which the papers' saturation does well. */
export const orderPlaces = (net: PetriNet, options: Options, host: Host): Encoding =>
  encode(net, options, host, { reduces: false, defers: false });
