/**
 * Parses DDDMP, the format in which CUDD stores BDDs, in its text mode. The library uses this parser in a
 * browser too, so it takes a string and imports nothing from Node.
 *
 * A node is a line: its id, perhaps a word on its variable, the position of that variable in the support, and
 * the ids of its high and low children. A negative id is a complemented edge, and the one terminal is true.
 */
import type { NodeList } from '../../../variants/diagrams/boolean/unfolded/rebuild.ts';
import { quote } from '../../core/input-error.ts';
import { type CreateError, type Header, readHeader, type WordLine } from './dddmp-header.ts';

export interface Dddmp extends Pick<Header, 'order' | 'support' | 'names' | 'hasNames' | 'rootNames'> {
  readonly nodes: NodeList;
}

/** The nodes as the file has them, by id. A terminal has the position just past the support. */
interface StoredNodes {
  readonly positions: number[];
  readonly highs: number[];
  readonly lows: number[];
}

function* splitLines(text: string): Generator<WordLine, void> {
  let number = 0;
  for (const [, line] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const content = line.trim();
    number++;
    if (content !== '' && !content.startsWith('#')) yield { number, words: content.split(/\s+/) };
  }
}

function readNodes(lines: Iterable<WordLine>, header: Header, error: CreateError): StoredNodes {
  const { support, nodeCount, wordsPerNode } = header;
  const nodes: StoredNodes = { positions: [0], highs: [0], lows: [0] };
  const { positions } = nodes;

  function readNode({ number, words }: WordLine): void {
    const id = positions.length;
    if (words.length !== wordsPerNode || words[0] !== String(id))
      throw error(`expected node ${id} as ${wordsPerNode} words, not ${quote(words.join(' '))}`, number);
    const [position, high, low] = words.slice(-3).map((word) => {
      if (/^-?\d+$/.test(word)) return Number(word);
      throw error(`expected a whole number, not ${quote(word)}`, number);
    });
    const isTerminal = high === 0 && low === 0;
    if (isTerminal && position !== 1) throw error(`the terminal of a BDD is 1, not ${position}`, number);
    if (!isTerminal && (position < 0 || position >= support.length))
      throw error(`node ${id} has variable ${position}, and .nsuppvars is ${support.length}`, number);
    for (const child of isTerminal ? [] : [Math.abs(high), Math.abs(low)]) {
      if (child === 0 || child >= id)
        throw error(`node ${id} points to ${child}, which is no earlier node`, number);
      if (positions[child] <= position)
        throw error(`node ${id} does not lie above its child ${child}`, number);
    }
    positions.push(isTerminal ? support.length : position);
    nodes.highs.push(high);
    nodes.lows.push(low);
  }

  let hasEnded = false;
  for (const line of lines) {
    if (hasEnded) throw error('has more text after .end', line.number);
    hasEnded = line.words[0].toLowerCase() === '.end';
    if (!hasEnded) readNode(line);
    else if (positions.length - 1 !== nodeCount)
      throw error(`has ${positions.length - 1} nodes, and .nnodes is ${nodeCount}`, line.number);
  }
  if (!hasEnded) throw error('ends before .end');
  return nodes;
}

/** Gives a node to each function that the roots reach, so that building them takes no negation. */
function removeComplements(stored: StoredNodes, { support, rootIds }: Header): NodeList {
  const count = stored.positions.length;
  // Both tables go by `count` plus a signed id.
  const isReached = new Uint8Array(2 * count);
  const plain = new Int32Array(2 * count);
  for (const id of rootIds) isReached[count + id] = 1;
  for (let id = count - 1; id > 0; id--) {
    for (const sign of [1, -1]) {
      if (isReached[count + sign * id] === 0) continue;
      isReached[count + sign * stored.highs[id]] = isReached[count + sign * stored.lows[id]] = 1;
    }
  }
  const [variables, lows, highs] = [
    [0, 0],
    [0, 1],
    [0, 1],
  ];
  for (let id = 1; id < count; id++) {
    for (const sign of [1, -1]) {
      if (stored.positions[id] === support.length) plain[count + sign * id] = sign === 1 ? 1 : 0;
      else if (isReached[count + sign * id] === 1) {
        plain[count + sign * id] = variables.length;
        variables.push(support[stored.positions[id]]);
        lows.push(plain[count + sign * stored.lows[id]]);
        highs.push(plain[count + sign * stored.highs[id]]);
      }
    }
  }
  return { variables, lows, highs, roots: rootIds.map((id) => plain[count + id]) };
}

export function parseDddmp(text: string, error: CreateError): Dddmp {
  const lines = splitLines(text);
  const header = readHeader(lines, error);
  return { ...header, nodes: removeComplements(readNodes(lines, header, error), header) };
}
