/**
 * Streams the XML of a PNML file into a flat list of the net's elements. Pages are flattened, and graphics
 * are ignored. So is tool-specific data, except for the units of a nested-unit net (NUPN).
 */
import { quote } from '../../core/input-error.ts';
import type { Source } from '../io/source.ts';
import { streamXml } from '../io/xml.ts';

export interface NetElement {
  /** The tag in lower case, without a namespace prefix. */
  readonly tag: string;
  readonly line: number;
  /**
   * The attributes and the texts of the children, keyed by their names in lower case. Dialects differ in
   * which of the two they use.
   */
  readonly labels: Map<string, string>;
  /** The labels that hold other elements than their text. */
  structured?: Set<string>;
  /** For each unit that the element declares, the ids of its places, separated by white space. */
  units?: string[];
}

/** An empty label counts as a missing one. */
export function labelOf({ labels }: NetElement, name: string): string | undefined {
  const text = labels.get(name.toLowerCase());
  return text === '' ? undefined : text;
}

const CONTAINERS = new Set(['pnml', 'net', 'page']);
const TEXT_HOLDERS = new Set(['text', 'value']);
const UNIT_PLACES = ['toolspecific', 'structure', 'unit', 'places'];
const DECORATIONS = new Set(['graphics', 'toolspecific']);

/** Returns each `net` element, and every element that lies directly in a net or on one of its pages. */
export function readElements(source: Source): NetElement[] {
  const elements: NetElement[] = [];
  /** The stack of open tags, starting at the element that is being read. */
  const path: string[] = [];
  let hasRoot = false;

  const isInUnit = () =>
    path.length === UNIT_PLACES.length && path.every((tag, at) => tag === UNIT_PLACES[at]);

  function append(text: string): void {
    const units = isInUnit() ? elements.at(-1)?.units : undefined;
    if (units !== undefined) units[units.length - 1] += text;
    if (path[2] === 'subprocess' && path[1] === 'toolspecific' && text.trim() === 'true')
      throw source.error(
        'holds a subprocess of WoPeD, which is not read; replace it by its contents',
        elements.at(-1)?.line,
      );
    if (path.length !== 2 && !(path.length === 3 && TEXT_HOLDERS.has(path[2]))) return;
    const { labels } = elements[elements.length - 1];
    labels.set(path[1], (labels.get(path[1]) ?? '') + text);
  }

  function open(tag: string, attributes: Readonly<Record<string, string>>, line: number): void {
    if (!hasRoot && tag !== 'pnml' && tag !== 'net')
      throw source.error(`is not PNML: its root element is ${quote(tag)}, not "pnml"`, line);
    hasRoot = true;
    if (path.length > 1) {
      path.push(tag);
      if (isInUnit()) (elements[elements.length - 1].units ??= []).push('');
      if (!DECORATIONS.has(path[2]) && (path.length > 3 || !TEXT_HOLDERS.has(tag)))
        (elements[elements.length - 1].structured ??= new Set()).add(path[1]);
      return;
    }
    const own = new Map(Object.entries(attributes).map(([name, text]) => [name.toLowerCase(), text]));
    if (path.length === 0) {
      if (tag === 'net' || !CONTAINERS.has(tag))
        source.limit(elements.push({ tag, line, labels: own }), 'places, transitions and arcs', line);
      if (CONTAINERS.has(tag)) return;
    } else {
      const { labels } = elements[elements.length - 1];
      // Where an attribute and a child have the same name, the child counts.
      labels.set(tag, own.get('value') ?? own.get('text') ?? '');
    }
    path.push(tag);
  }

  streamXml(source, { open, text: append, close: () => void path.pop() });
  for (const { labels } of elements) for (const [name, text] of labels) labels.set(name, text.trim());
  return elements;
}
