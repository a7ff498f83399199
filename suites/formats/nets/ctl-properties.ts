/** Reads the CTL formulas in a property file of the Model Checking Contest. */
import { BINARY, type CtlFormula, not, UNARY } from '../../../variants/problems/ctl-formula.ts';
import type { AtMost } from '../../../variants/problems/marking-condition.ts';
import type { PetriNet } from '../../../variants/problems/petri-net.ts';
import { quote } from '../../core/input-error.ts';
import type { Source } from '../io/source.ts';
import { streamXml } from '../io/xml.ts';
import { createNodeFinder } from './node-names.ts';

interface Element {
  readonly tag: string;
  readonly line: number;
  readonly children: Element[];
  text: string;
}

const TEMPORAL = new Map<string, 'X' | 'F' | 'G'>([
  ['next', 'X'],
  ['finally', 'F'],
  ['globally', 'G'],
]);

const LTL = 'is an LTL property, and only CTL is read';
/** Directly under a path quantifier, these begin a path formula that is not CTL. */
const CONNECTIVES = ['negation', 'conjunction', 'disjunction'];

function readRoot(source: Source): Element {
  const path: Element[] = [{ tag: '', line: 1, children: [], text: '' }];
  let elements = 0;
  streamXml(source, {
    open(tag, _, line) {
      source.limit(++elements, 'elements', line);
      const element = { tag, line, children: [], text: '' };
      path[path.length - 1].children.push(element);
      path.push(element);
    },
    text: (text) => void (path[path.length - 1].text += text),
    close: () => void path.pop(),
  });
  return path[0].children[0];
}

/** Builds a balanced tree, so that a long list does not make a deep formula. */
function joinBalanced(type: 'and' | 'or', parts: readonly CtlFormula[]): CtlFormula {
  if (parts.length < 2) return parts.at(0) ?? { type: 'constant', value: type === 'and' };
  const half = parts.length >> 1;
  return {
    type,
    left: joinBalanced(type, parts.slice(0, half)),
    right: joinBalanced(type, parts.slice(half)),
  };
}

export function readProperties(source: Source, net: PetriNet): CtlFormula[] {
  const finders = { place: createNodeFinder(net, 'place'), transition: createNodeFinder(net, 'transition') };

  function refuse({ line }: Element, cause: string): never {
    throw source.error(cause, line);
  }

  function operands(element: Element, count: number): Element[] {
    const { tag, children } = element;
    if (children.length !== count)
      refuse(element, `${quote(tag)} takes ${count}, not ${children.length}, operands`);
    return children;
  }

  const inner = (element: Element, wanted: string): Element =>
    operands(
      element.children.find(({ tag }) => tag === wanted) ??
        refuse(element, `this ${element.tag} has no ${wanted}`),
      1,
    )[0];

  const resolveNames = ({ children }: Element, kind: keyof typeof finders): number[] =>
    children.map((child) => finders[kind](child.text.trim(), (cause) => refuse(child, cause)));

  /** Reads one side of a comparison, multiplied by `factor`, as the inequality "side ≤ 0". */
  function side(element: Element, factor: number): Omit<AtMost, 'type'> {
    if (element.tag === 'tokens-count')
      return { terms: resolveNames(element, 'place').map((place) => ({ place, factor })), bound: 0 };
    const digits = element.text.trim();
    return element.tag === 'integer-constant' && /^-?\d{1,15}$/.test(digits)
      ? { terms: [], bound: -factor * Number(digits) }
      : refuse(element, 'expected a tokens-count, or an integer-constant of at most 15 digits');
  }

  function path(quantifier: 'E' | 'A', element: Element): CtlFormula {
    if (element.tag === 'until')
      return BINARY[`${quantifier}U`](formula(inner(element, 'before')), formula(inner(element, 'reach')));
    if (CONNECTIVES.includes(element.tag)) refuse(element, LTL);
    const operator =
      TEMPORAL.get(element.tag) ??
      refuse(element, `expected next, finally, globally or until, but found ${quote(element.tag)}`);
    return UNARY[`${quantifier}${operator}`](formula(operands(element, 1)[0]));
  }

  function formula(element: Element): CtlFormula {
    const { tag, children } = element;
    switch (tag) {
      case 'true':
      case 'false':
        return { type: 'constant', value: tag === 'true' };
      case 'deadlock':
        return { type: 'deadlock' };
      case 'is-fireable':
        return joinBalanced(
          'or',
          resolveNames(element, 'transition').map((transition) => ({ type: 'fireable', transition })),
        );
      case 'integer-le': {
        const [left, right] = operands(element, 2).map((operand, at) => side(operand, 1 - 2 * at));
        return { type: 'at-most', terms: [...left.terms, ...right.terms], bound: left.bound + right.bound };
      }
      case 'negation':
        return not(formula(operands(element, 1)[0]));
      case 'conjunction':
      case 'disjunction':
        return joinBalanced(tag === 'conjunction' ? 'and' : 'or', children.map(formula));
      case 'exists-path':
      case 'all-paths':
        return path(tag === 'exists-path' ? 'E' : 'A', operands(element, 1)[0]);
      case 'place-bound':
        return refuse(element, 'is an UpperBounds property, and only CTL is read');
      default:
        if (TEMPORAL.has(tag) || tag === 'until') refuse(element, LTL);
        return refuse(element, `${quote(tag)} is not a CTL state formula`);
    }
  }

  const root = readRoot(source);
  if (root.tag !== 'property-set')
    refuse(root, `is not a property file: its root element is ${quote(root.tag)}, not "property-set"`);
  const properties = root.children.filter(({ tag }) => tag === 'property');
  if (properties.length === 0) throw source.error('holds no property');
  return properties.map((property) => formula(inner(property, 'formula')));
}
