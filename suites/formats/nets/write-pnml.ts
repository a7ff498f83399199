/**
 * Writes a net as PNML. An ordinary net gets the standard form of the Model Checking Contest. Other arcs,
 * marking-dependent weights, priorities and rates have no standard form, and get PIPE's labels.
 */
import {
  hasPriorities,
  type PetriNet,
  type Transition,
  type Weight,
} from '../../../variants/problems/petri-net.ts';
import type { Expression } from '../../../variants/problems/rate.ts';

const GRAMMAR = 'http://www.pnml.org/version-2009/grammar';

const escapeXml = (text: string) =>
  text.replace(/[<>&"\t\n]/g, (character) => `&#${character.charCodeAt(0)};`);

const label = (tag: string, value: string | number, holder = 'text') =>
  `<${tag}><${holder}>${escapeXml(String(value))}</${holder}></${tag}>`;

export function writePnml(net: PetriNet): string {
  const { places, initial } = net;
  const taken = new Set([...places, ...net.transitions.map(({ name }) => name)]);
  function freshId(stem: string): string {
    let id = stem;
    while (taken.has(id)) id += '_';
    return id;
  }
  // In Tina's format, a transition may have the name of a place.
  const placeIds = new Set(places);
  const transitions = net.transitions.map((transition) => {
    if (!placeIds.has(transition.name)) return transition;
    const name = freshId(transition.name);
    taken.add(name);
    return { ...transition, name };
  });
  const tokensIn = (place: number) => `#(${places[place]})`;
  const weightText = (weight: Weight) =>
    typeof weight === 'number'
      ? weight
      : [...weight.places.map(tokensIn), ...(weight.constant === 0 ? [] : [weight.constant])].join(' + ');

  function rateText(expression: Expression): string {
    if (typeof expression === 'number') return String(expression);
    if ('place' in expression) return tokensIn(expression.place);
    const { operation, left, right } = expression;
    const operands = [left, ...(right === undefined ? [] : [right])].map(rateText);
    return /\w/.test(operation)
      ? `${operation}(${operands.join(', ')})`
      : `(${operands.join(` ${operation} `)})`;
  }

  const isPrioritized = hasPriorities(net);
  function timing({ rate, priority, delays }: Transition): string {
    const labels: Record<string, string | number | undefined> =
      rate === undefined
        ? { priority: isPrioritized ? priority : undefined }
        : {
            rate: rateText(rate.expression),
            timed: String(rate.priority === 0),
            priority: rate.priority === 0 ? undefined : rate.priority - 1,
          };
    return Object.entries({ ...labels, delays: delays?.join(',') })
      .map(([tag, value]) => (value === undefined ? '' : label(tag, value, 'value')))
      .join('');
  }

  const node = (tag: 'place' | 'transition', at: number, name: string, labels: string) =>
    `<${tag} id="${escapeXml(name)}">${label('name', net.labels?.[tag][at] ?? name)}${labels}</${tag}>`;
  const arcs: string[] = [];
  function arc(source: string, target: string, weight: Weight, type?: string): void {
    const labels =
      (weight === 1 ? '' : label('inscription', weightText(weight))) +
      (type === undefined ? '' : `<type value="${type}"/>`);
    arcs.push(
      `<arc id="${freshId(`arc${arcs.length}`)}" source="${escapeXml(source)}" target="${escapeXml(target)}">${labels}</arc>`,
    );
  }
  for (const { name, inputs, outputs, tests, inhibitors } of transitions) {
    for (const { place, weight } of inputs) arc(places[place], name, weight);
    for (const { place, weight } of outputs) arc(name, places[place], weight);
    for (const { place, weight } of inhibitors) arc(places[place], name, weight, 'inhibitor');
    const moved = new Set([...inputs, ...outputs].map(({ place }) => place));
    for (const { place, weight } of tests) {
      // In the standard form, a test arc is a self-loop that takes the tokens and gives them back.
      const isLoop = !moved.has(place) && typeof weight === 'number';
      arc(places[place], name, weight, isLoop ? undefined : 'test');
      if (isLoop) arc(name, places[place], weight);
      moved.add(place);
    }
  }

  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<pnml xmlns="${GRAMMAR}/pnml">`,
    `<net id="${freshId('net')}" type="${GRAMMAR}/ptnet">`,
    `<page id="${freshId('page')}">`,
    ...places.map((name, at) =>
      node('place', at, name, initial[at] === 0 ? '' : label('initialMarking', initial[at])),
    ),
    ...transitions.map((transition, at) => node('transition', at, transition.name, timing(transition))),
    ...arcs,
    '</page>',
    '</net>',
    '</pnml>',
    '',
  ].join('\n');
}
