/**
 * Place/transition nets in PNML: the standard form that the Model Checking Contest uses, and those of the
 * editors PIPE and TAPAAL. Places and transitions are named by their ids, and keep their `name` as a label.
 */
import {
  type Arc,
  type PetriNet,
  placesReadBy,
  type Transition,
  type Weight,
} from '../../../variants/problems/petri-net.ts';
import { InputError, quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';
import { choice, type Options } from '../../core/options.ts';
import type { Format } from '../format.ts';
import { MAX_OPERANDS } from '../io/limits.ts';
import type { Source } from '../io/source.ts';
import { parseTimes } from './firing-times.ts';
import { collectLabels } from './node-names.ts';
import { labelOf, type NetElement, readElements } from './pnml-elements.ts';
import { COLOURED, isInterval, parseCount, parseWeight, type Refuse } from './pnml-labels.ts';
import { reportOmissions } from './pnml-omissions.ts';
import { readRate } from './pnml-timing.ts';
import { writePnml } from './write-pnml.ts';

const priorities = choice(
  'priorities',
  "whether PIPE's priorities count, with immediate transitions before timed ones",
  ['ignore', 'obey'],
);

type ArcKind = 'normal' | 'inhibitor' | 'test' | 'reset';

/** The kind of an arc, keyed by its type or else its tag, in lower case. */
const ARC_KINDS = new Map<string, ArcKind>([
  ...['arc', 'inputarc', 'outputarc', 'transportarc', 'normal', 'regular', 'timed', 'transport'].map(
    (name) => [name, 'normal'] as const,
  ),
  ...['inhibitorarc', 'inhibitor', 'tapninhibitor'].map((name) => [name, 'inhibitor'] as const),
  ['read', 'test'],
  ['test', 'test'],
  ['reset', 'reset'],
]);
const NODES = ['place', 'transition', 'referenceplace', 'referencetransition'];
const COLOUR_LABELS = ['hlinitialmarking', 'hlinscription'];

interface TransitionDraft {
  readonly name: string;
  readonly priority: number;
  readonly delays?: readonly number[];
  readonly inputs: Arc[];
  readonly outputs: Arc[];
  readonly tests: Arc[];
  readonly inhibitors: Arc[];
}

interface Flow {
  readonly taken: Weight[];
  readonly given: Weight[];
  isReset: boolean;
}

const MAX_REFERENCE_DEPTH = 100;

class NetReader {
  readonly #source: Source;
  readonly #elements: readonly NetElement[];
  readonly #nodes = new Map<string, NetElement>();
  readonly #places = new Map<NetElement, number>();
  readonly #transitions = new Map<NetElement, TransitionDraft>();
  /** For each place, the normal and reset arcs that join it to each transition. */
  readonly #flows = new Map<number, Map<TransitionDraft, Flow>>();
  #operands = 0;
  #times = 0;

  constructor(source: Source) {
    this.#source = source;
    this.#elements = readElements(source);
  }

  read(options: Options): PetriNet {
    this.#requireOneOrdinaryNet();
    reportOmissions(this.#source, this.#elements);
    for (const element of this.#elements) if (NODES.includes(element.tag)) this.#declare(element, options);
    for (const element of this.#elements) if (/arc$/i.test(element.tag)) this.#connect(element);
    const places = [...this.#places.keys()];
    const initial = places.map((place) => this.#count(place, 'initialMarking', 0));
    places.forEach((place, index) => {
      this.#applyCapacity(place, index, initial[index]);
    });
    const names = places.map((place) => this.#required(place, 'id'));
    if (!Object.hasOwn(options, priorities.name)) this.#noticePriorities();
    const named = (nodes: Iterable<NetElement>) =>
      Array.from(nodes, (node) => [this.#required(node, 'id'), labelOf(node, 'name')] as const);
    const labels = collectLabels({ place: named(places), transition: named(this.#transitions.keys()) });
    return {
      type: 'petri-net',
      places: names,
      initial,
      ...labels,
      ...this.#readUnits(names),
      ...this.#readRates(),
    };
  }

  /** Units only suggest levels, so an id that names no place, or a place of an earlier unit, is passed over. */
  #readUnits(names: readonly string[]): Pick<PetriNet, 'units'> {
    const declared = this.#elements.flatMap(({ units = [] }) => units);
    if (declared.length === 0) return {};
    const unassigned = new Map(names.map((name, place) => [name, place]));
    function take(name: string): number[] {
      const place = unassigned.get(name);
      unassigned.delete(name);
      return place === undefined ? [] : [place];
    }
    return {
      units: declared.map((ids) => ids.split(/\s+/).flatMap(take)).filter(({ length }) => length > 0),
    };
  }

  #noticePriorities(): void {
    const classes = Array.from(this.#transitions.keys(), (element) => {
      const timed = labelOf(element, 'timed')?.toLowerCase();
      return timed === 'true' ? timed : `${timed ?? ''} ${labelOf(element, 'priority') ?? 0}`;
    });
    if (new Set(classes).size > 1)
      this.#source.notice(
        'its priorities and immediate transitions count only in a Markov chain, or with --set priorities=obey',
      );
  }

  #readRates(): Pick<PetriNet, 'transitions' | 'rateFault'> {
    const definitions = new Map(
      this.#elements
        .filter(({ tag }) => tag === 'definition')
        .flatMap((element) => ['id', 'name'].map((key) => [labelOf(element, key), element] as const))
        .reverse(),
    );
    try {
      const transitions = Array.from(this.#transitions, ([element, draft]): Transition => {
        const context = { definitions, placeOf: this.#placeFinder(element), refuse: this.#refuser(element) };
        const expression = readRate(element, { ...context, inputs: draft.inputs });
        const isImmediate = labelOf(element, 'timed')?.toLowerCase() === 'false';
        return { ...draft, rate: { expression, priority: isImmediate ? this.#priority(element) : 0 } };
      });
      return { transitions };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { transitions: [...this.#transitions.values()], rateFault: error.message };
    }
  }

  /** Immediate transitions have priority over timed ones, whose own priorities are ignored. */
  #priority(element: NetElement): number {
    const timed = labelOf(element, 'timed')?.toLowerCase();
    return timed === 'true' ? 0 : this.#count(element, 'priority', 0) + (timed === 'false' ? 1 : 0);
  }

  #placeFinder(user: NetElement): (id: string) => number {
    return (id) =>
      this.#places.get(this.#resolve(id, user)) ?? this.#refuser(user)(`${quote(id)} is not a place`);
  }

  #refuser({ line }: NetElement): Refuse {
    return (cause) => {
      throw this.#source.error(cause, line);
    };
  }

  #required(element: NetElement, name: string): string {
    return labelOf(element, name) ?? this.#refuser(element)(`this ${element.tag} has no ${name}`);
  }

  #count(element: NetElement, name: string, otherwise: number): number {
    const text = labelOf(element, name);
    const what = `the ${name} of ${quote(this.#required(element, 'id'))}`;
    return text === undefined ? otherwise : parseCount(text, what, this.#refuser(element));
  }

  #requireOneOrdinaryNet(): void {
    const tagged = (wanted: string) => this.#elements.filter(({ tag }) => tag === wanted);
    const nets = tagged('net');
    if (nets.length === 0) throw this.#source.error('holds no net');
    if (nets.length > 1) this.#refuser(nets[1])(`holds ${nets.length} nets; save each in a file of its own`);
    const coloured =
      nets.find(({ labels }) => /symmetric|highlevel|hlpn|colou?r/i.test(labels.get('type') ?? '')) ??
      tagged('token').at(1) ??
      this.#elements.find(({ labels }) => COLOUR_LABELS.some((name) => labels.has(name)));
    if (coloured !== undefined) this.#refuser(coloured)(COLOURED);
  }

  #declare(element: NetElement, options: Options): void {
    const name = this.#required(element, 'id');
    const earlier = this.#nodes.get(name);
    if (earlier !== undefined)
      this.#refuser(element)(`the id ${quote(name)} is taken on line ${earlier.line}`);
    this.#nodes.set(name, element);
    if (!/^(<\s*inf)?$/i.test(element.labels.get('invariant') ?? ''))
      this.#refuser(element)(`is a timed-arc net: place ${quote(name)} limits the age of its tokens`);
    if (element.tag === 'place') this.#places.set(element, this.#places.size);
    if (element.tag !== 'transition') return;
    const priority = priorities.of(options) === 'obey' ? this.#priority(element) : 0;
    const times = labelOf(element, 'delays');
    const timing = times === undefined ? {} : { delays: parseTimes(times, this.#refuser(element)) };
    this.#source.limit((this.#times += timing.delays?.length ?? 0), 'firing times', element.line);
    this.#transitions.set(element, {
      name,
      priority,
      ...timing,
      inputs: [],
      outputs: [],
      tests: [],
      inhibitors: [],
    });
  }

  /** Returns the place or transition that `id` names, following any reference nodes. */
  #resolve(id: string, user: NetElement): NetElement {
    for (let steps = 0; steps <= MAX_REFERENCE_DEPTH; steps++) {
      const node =
        this.#nodes.get(id) ??
        this.#refuser(user)(
          `no place or transition has the id ${quote(id)}${suggestion(id, this.#nodes.keys())}`,
        );
      if (!node.tag.startsWith('reference')) return node;
      [id, user] = [this.#required(node, 'ref'), node];
    }
    return this.#refuser(user)(
      `the reference ${quote(id)} leads back to itself, or through more than ${MAX_REFERENCE_DEPTH} others`,
    );
  }

  #connect(arc: NetElement): void {
    const ends = arc.tag === 'transportarc' ? ['source', 'transition', 'target'] : ['source', 'target'];
    const ids = ends.map((end) => this.#required(arc, end));
    for (let at = 1; at < ids.length; at++) this.#join(arc, ids[at - 1], ids[at]);
  }

  #join(arc: NetElement, sourceId: string, targetId: string): void {
    const refuse = this.#refuser(arc);
    const type = labelOf(arc, 'type') ?? labelOf(arc, 'arctype') ?? arc.tag;
    const kind = ARC_KINDS.get(type.toLowerCase()) ?? refuse(`arcs of the type ${quote(type)} are not read`);
    const [source, target] = [this.#resolve(sourceId, arc), this.#resolve(targetId, arc)];
    const isInput = source.tag === 'place';
    const place = this.#places.get(isInput ? source : target);
    const transition = this.#transitions.get(isInput ? target : source);
    if (place === undefined || transition === undefined)
      return refuse(`an arc joins two ${source.tag}s, ${quote(sourceId)} and ${quote(targetId)}`);

    const inscription = labelOf(arc, 'inscription') ?? '1';
    const plain = isInterval(inscription, refuse) ? '1' : inscription;
    const weight = parseWeight(labelOf(arc, 'weight') ?? plain, this.#placeFinder(arc), refuse);
    this.#operands += placesReadBy(weight).length;
    this.#source.limit(this.#operands, 'places in its weights', arc.line, MAX_OPERANDS);
    if (kind === 'normal') this.#flow(transition, { place, weight }, isInput, refuse);
    else if (kind === 'test') transition.tests.push({ place, weight });
    else if (kind === 'reset')
      this.#flow(transition, { place, weight: { constant: 0, places: [place] } }, true, refuse);
    else if (!isInput) refuse('an inhibitor arc must lead from a place to a transition');
    else if (weight === 0) refuse('an inhibitor arc of weight 0 would never let its transition fire');
    else transition.inhibitors.push({ place, weight });
  }

  #flow(transition: TransitionDraft, { place, weight }: Arc, isInput: boolean, refuse: Refuse): void {
    const flows = this.#flows.get(place) ?? new Map<TransitionDraft, Flow>();
    const flow = flows.get(transition) ?? { taken: [], given: [], isReset: false };
    this.#flows.set(place, flows.set(transition, flow));
    (isInput ? transition.inputs : transition.outputs).push({ place, weight });
    (isInput ? flow.taken : flow.given).push(weight);
    flow.isReset ||= isInput && placesReadBy(weight).includes(place);
    if (flow.isReset && flow.taken.length > 1)
      refuse(`${quote(transition.name)} both empties a place and has another input arc from it`);
  }

  /** A capacity becomes an inhibitor arc to each transition that adds tokens. PIPE's 0 means none. */
  #applyCapacity(element: NetElement, place: number, tokens: number): void {
    const capacity = this.#count(element, 'capacity', 0);
    if (capacity === 0) return;
    const refuse = this.#refuser(element);
    if (tokens > capacity)
      refuse(`this place starts with ${tokens} tokens, above its capacity of ${capacity}`);
    const moved = (weights: readonly Weight[]) =>
      weights
        .map((weight) =>
          typeof weight === 'number' ? weight : refuse('a place with a capacity has a marking-dependent arc'),
        )
        .reduce((sum, weight) => sum + weight, 0);
    for (const [{ inhibitors }, { taken, given }] of this.#flows.get(place) ?? []) {
      const gain = moved(given) === 0 ? 0 : moved(given) - moved(taken);
      if (gain > 0) inhibitors.push({ place, weight: Math.max(0, capacity - gain + 1) });
    }
  }
}

export const pnml: Format = {
  name: 'pnml',
  summary: "a place/transition net in PNML: the Model Checking Contest's form, PIPE's or TAPAAL's",
  extensions: ['.pnml'],
  problemType: 'petri-net',
  options: [priorities],
  recognizes: ({ text }) => /^\s*</.test(text) && /<(\w+:)?pnml[\s>]/i.test(text),
  read: (source, options) => new NetReader(source).read(options),
  write: (problem) => (problem.type === 'petri-net' ? writePnml(problem) : undefined),
};
