/**
 * The XML of a PNML file, streamed into a flat list of the elements that make the net. Pages are
 * flattened, and drawings and tools' own data are passed over.
 */
import { quote } from '../input-error.ts';
import type { Source } from './source.ts';
import { streamXml } from './xml.ts';

export interface NetElement {
  /** Without a namespace prefix, and in lower case. */
  readonly tag: string;
  readonly line: number;
  /** Its attributes and the texts of its children, by name in lower case: dialects differ in which they use. */
  readonly labels: Map<string, string>;
}

/** An empty label counts as a missing one. */
export function labelOf({ labels }: NetElement, name: string): string | undefined {
  const text = labels.get(name.toLowerCase());
  return text === '' ? undefined : text;
}

const CONTAINERS = new Set(['pnml', 'net', 'page']);
const TEXT_HOLDERS = new Set(['text', 'value']);

/** Each `net`, and all that lies directly in a net or on one of its pages. */
export function readElements(source: Source): NetElement[] {
  const elements: NetElement[] = [];
  /** The open tags, from the element that is being read. */
  const path: string[] = [];
  let hasRoot = false;

  function append(text: string): void {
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
      labels.set(tag, own.get('value') ?? '');
    }
    path.push(tag);
  }

  streamXml(source, { open, text: append, close: () => void path.pop() });
  for (const { labels } of elements) for (const [name, text] of labels) labels.set(name, text.trim());
  return elements;
}
