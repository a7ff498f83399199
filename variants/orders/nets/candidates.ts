/**
 * The levels that a portfolio chooses from. No heuristic suits every net, so these differ in what they keep
 * together: places or the units of a file, under all arcs or only those that change a place.
 */
import { type Levels, type PetriNet, placesOf } from '../../problems/petri-net.ts';
import { computeEffects } from '../../problems/transition-effects.ts';
import { force, totalSpan } from '../force.ts';
import { sloan } from '../sloan.ts';
import { anneal } from './anneal.ts';
import { computeFlows } from './flows.ts';
import { mergeImpliedPlaces } from './implied-places.ts';
import { invertOrder, type Order } from './metric.ts';
import { orient, sumOfSpans, type Supports } from './spans.ts';

export interface Candidate {
  readonly name: string;
  /** Computes the levels on the first call. */
  readonly levels: () => Levels;
}

/** Several searches share the time that a static order has for one. */
const MAX_ANNEALING_WORK = 10_000_000;
/** A larger set of places is spread widely under any order, and would only hide the structure of the others. */
const MAX_LOCAL_SET = 24;
const MAX_DEPENDENTS = 3;

function lazily<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

const local = (sets: Supports) => sets.filter(({ length }) => length <= MAX_LOCAL_SET);

const distinct = (sets: Supports): Supports => [
  ...new Map(sets.map((set) => [set.toSorted((a, b) => a - b).join(), set])).values(),
];

/** Anneals the sum of spans, from the better of FORCE's order and Sloan's. */
function lowerSpans({ items, events }: Structure, all: Supports): Order {
  const sets = all.filter(({ length }) => length > 1);
  const [start] = [force(items, local(sets)), sloan(items, local(sets))]
    .map((order) => ({ order, span: totalSpan(invertOrder(order), sets) }))
    .sort((a, b) => a.span - b.span);
  return orient(events, anneal(start.order, sumOfSpans(sets, start.order), MAX_ANNEALING_WORK));
}

/** The sets of places, or of units, that should lie close together. */
interface Structure {
  readonly items: number;
  /** What each transition reads or changes, and what it changes. */
  readonly events: Supports;
  readonly changes: Supports;
  readonly invariants: () => Supports;
  readonly toLevels: (order: Order) => Levels;
}

function bothWays(name: string, { toLevels }: Structure, search: () => Order): [Candidate, Candidate] {
  const order = lazily(search);
  return [
    { name, levels: lazily(() => toLevels(order())) },
    { name: `${name}, reversed`, levels: lazily(() => toLevels(order().toReversed())) },
  ];
}

function onUnits(places: Structure, declared: Levels): Structure {
  const assigned = new Set(declared.flat());
  const others = Array.from({ length: places.items }, (_, place) => [place]).filter(
    ([one]) => !assigned.has(one),
  );
  const units = [...declared, ...others];
  const unitOf = new Int32Array(places.items);
  units.forEach((unit, at) => {
    for (const place of unit) unitOf[place] = at;
  });
  const project = (sets: Supports) => sets.map((set) => [...new Set(set.map((place) => unitOf[place]))]);
  return {
    items: units.length,
    events: project(places.events),
    changes: project(places.changes),
    invariants: () => project(local(places.invariants())),
    toLevels: (order) => order.map((unit) => units[unit]),
  };
}

function onPlaces(net: PetriNet): Structure {
  const flows = lazily(() => computeFlows(net));
  const changed = net.transitions.map((transition) =>
    computeEffects(transition).flatMap(({ place, taken, given }) => (taken === given ? [] : place)),
  );
  return {
    items: net.places.length,
    events: net.transitions.filter((_, at) => changed[at].length > 0).map(placesOf),
    changes: changed.filter(({ length }) => length > 0),
    invariants: () => flows().map((flow) => [...flow.keys()]),
    toLevels: (order) => mergeImpliedPlaces(order, flows(), MAX_DEPENDENTS),
  };
}

const inFileOrder = ({ items }: Structure): Order => Array.from({ length: items }, (_, item) => item);
const bySloan = ({ items, events }: Structure): Order => orient(events, sloan(items, local(events)));

/** Each order comes in both directions. Those that win most often are first, since a large net tries only a few. */
export function listCandidates(net: PetriNet): Candidate[] {
  const places = onPlaces(net);
  const { events, changes, invariants } = places;
  const pairs = [
    bothWays('places by Sloan', places, () => bySloan(places)),
    bothWays('places as given', places, () => net.levels?.flat() ?? inFileOrder(places)),
    bothWays('places by spans of events and invariants', places, () =>
      lowerSpans(places, [...events, ...invariants()]),
    ),
    bothWays('places by spans of changes and invariants', places, () =>
      lowerSpans(places, distinct([...changes, ...local(invariants())])),
    ),
  ];
  const declared = net.units ?? net.levels;
  if (declared?.some(({ length }) => length > 1) === true) {
    const units = onUnits(places, declared);
    pairs.unshift(
      bothWays('units by spans of events', units, () => lowerSpans(units, distinct(units.events))),
      bothWays('units by spans of changes', units, () =>
        lowerSpans(units, [...units.changes, ...units.invariants()]),
      ),
      bothWays('units as given', units, () => inFileOrder(units)),
    );
    pairs.push(bothWays('units by Sloan', units, () => bySloan(units)));
  } else pairs.push(bothWays('places by spans of events', places, () => lowerSpans(places, events)));
  return [...pairs.map(([first]) => first), ...pairs.map(([, second]) => second)];
}
