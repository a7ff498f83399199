/**
 * Generates a page for each kind of diagram. If a kind has a source file of its own, the text is that
 * file's opening comment.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../suites/core/package-root.ts';
import { kinds } from '../../variants/diagrams/boolean/kinds/index.ts';
import { sententialKinds } from '../../variants/diagrams/sentential/kinds/index.ts';
import { code, table } from './markdown.ts';

export interface KindPage {
  readonly name: string;
  readonly summary: string;
  readonly text: string;
  readonly source: string;
  /** The arguments of `ddbench draw`, and what the picture shows. */
  readonly drawing: readonly string[];
  readonly caption: string;
  /** The page of the manual that covers this group of kinds. */
  readonly guide: string;
}

function openingComment(source: string): string {
  const comment = /^\/\*\*(.*?)\*\//s.exec(readFileSync(join(packageRoot(), source), 'utf8'));
  if (comment === null) throw new Error(`${source} does not open with a comment`);
  return comment[1]
    .replace(/^ \* ?/gm, '')
    .trim()
    .replace(/(?<!\n)\n(?!\n)/g, ' ');
}

const pageFromSource =
  (folder: string, guide: string, instance: string, caption: string) =>
  ({ name, summary }: Pick<KindPage, 'name' | 'summary'>): KindPage => {
    const source = `variants/diagrams/${folder}/kinds/${name}.ts`;
    const drawing = [instance, '--with', name];
    return { name, summary, text: openingComment(source), source, drawing, caption, guide };
  };

const integer = (name: string, summary: string, file: string, text: string): KindPage => ({
  name,
  summary,
  text,
  source: `variants/diagrams/arithmetic/${file}`,
  drawing: ['product:2', '--with', name],
  caption: 'The product of two 2-bit numbers.',
  guide: 'arithmetic.md#task-encode',
});

const INTEGER = [
  integer(
    'mtbdd',
    'multi-terminal BDD: a terminal for each value',
    'multi-terminal.ts',
    'A path ends in the value of the function. That suits functions of few values, and fails for words: an n-bit number alone takes 2^n − 1 nodes.',
  ),
  integer(
    'evbdd',
    'edge-valued BDD: the value is the sum along a path',
    'edge-valued/algebra.ts',
    'Every low edge has the value 0, and functions that differ by a constant share their nodes (Lai, Pedram and Vrudhula). An n-bit number takes n nodes, and no function takes more than as an MTBDD.',
  ),
  integer(
    'evplus-bdd',
    'edge-valued BDD with no negative value below the root',
    'edge-valued/algebra.ts',
    'The lighter edge of each node has the value 0, so the edge into the root holds the minimum of the function. A total function has the same nodes as in an EVBDD.',
  ),
  integer(
    'bdd-forest',
    'a BDD for each value, of where it is taken',
    'bdd-forest.ts',
    'The BDDs share one store. The forest can be far smaller than the MTBDD, where each value depends on few variables, or far larger; the experiment `encoding-sizes` shows both.',
  ),
  integer(
    'mtmdd',
    'multi-terminal MDD: a level decides on a digit',
    'multi-terminal.ts',
    'An MTBDD in which `digit` neighbouring inputs make one level. There are fewer nodes, and each is wider.',
  ),
  integer(
    'evmdd',
    'edge-valued MDD: a level decides on a digit',
    'edge-valued/algebra.ts',
    'An EVBDD in which `digit` neighbouring inputs make one level, and the first edge of each node has the value 0 (Roux and Siminiceanu).',
  ),
];

const MULTIWAY: KindPage[] = [
  {
    name: 'mdd',
    summary: 'multiway diagram: a set of markings',
    text: 'A level stands for one place or several, and a node has an edge for each of their markings that leads anywhere. No path skips a level. Markings are numbered as they are met, so no place needs a bound.',
    source: 'variants/diagrams/multiway/sets/sets.ts',
    drawing: ['kanban:1', '--with', 'saturation'],
    caption:
      'The reachable markings of a production line. An edge shows the tokens in the places of its level.',
    guide: 'petri-nets.md',
  },
  {
    name: 'evplus-mdd',
    summary: 'edge-valued MDD: a distance for each marking',
    text: 'The distance of a marking is the sum along its path, and infinite if it has none. The lightest edge of each node has the value 0, so a nearest marking is found without search (Ciardo and Siminiceanu).',
    source: 'variants/diagrams/multiway/sets/evplus.ts',
    drawing: ['kanban:1', '--task', 'distance', '--with', 'evplus-saturation'],
    caption:
      'The firings that each marking of a production line is from the first. An edge shows its tokens, then its value.',
    guide: 'petri-nets.md#task-distance',
  },
  {
    name: 'zmdd',
    summary: 'zero-suppressed MDD: a set of sparse integer vectors',
    text: 'A level is one entry of the vectors, and a path skips the entries that are 0. Semiflows weigh few places each, so many of them fit in few nodes.',
    source: 'variants/diagrams/multiway/sets/zmdd.ts',
    drawing: ['fork-join:2', '--with', 'zmdd'],
    caption:
      'The minimal p-semiflows of two stages of parallel places. An edge shows the weight of its place.',
    guide: 'net-questions.md#task-semiflows',
  },
];

export const kindPages = (): KindPage[] => [
  ...kinds.map(
    pageFromSource(
      'boolean',
      'diagrams.md',
      'counter:2',
      'The transition relation of a 2-bit counter; see [the notation](../diagrams.md#pictures).',
    ),
  ),
  ...sententialKinds.map(
    pageFromSource(
      'sentential',
      'sentential.md',
      'counter:2',
      'The transition relation of a 2-bit counter, beside its vtree.',
    ),
  ),
  ...INTEGER,
  ...MULTIWAY,
];

export const renderKindPage = ({
  name,
  summary,
  text,
  source,
  drawing,
  caption,
  guide,
}: KindPage): string => `# ${code(name)}: ${summary}

${text}

![A small ${name}](${name}.svg)

${caption}

\`\`\`sh
npx ddbench draw ${drawing.join(' ')} --out ${name}.svg
\`\`\`

Its code is in ${code(source)}. See also [the guide](../${guide}) and [all kinds](README.md).
`;

export const renderKindIndex = (pages: readonly KindPage[]): string => `# The kinds of diagram

Each kind has a page with a picture. [The introduction](../concepts.md) explains the terms, and [Choosing a variant](../choosing.md) says which to try.

${table(
  ['kind', 'what it is'],
  pages.map(({ name, summary }) => [`[${code(name)}](${name}.md)`, summary]),
)}
`;
