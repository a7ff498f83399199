/** The header of a DDDMP file: its variables, their order and its roots. */
import { MAX_VARIABLES } from '../../../variants/diagrams/boolean/forest.ts';
import { quote } from '../../core/input-error.ts';
import { makeDistinct } from '../../core/distinct-names.ts';
import { decodeName } from './dddmp-names.ts';

export type CreateError = (cause: string, line?: number) => Error;

export interface WordLine {
  readonly number: number;
  readonly words: readonly string[];
}

/** A variable is its DDDMP id plus one. */
export interface Header {
  /** All the variables, from the top. */
  readonly order: readonly number[];
  /** The variables that the nodes use, from the top. */
  readonly support: readonly number[];
  /** The name of variable 1 comes first. One that the file does not name is `x` and its number. */
  readonly names: readonly string[];
  readonly hasNames: boolean;
  readonly nodeCount: number;
  readonly wordsPerNode: number;
  /** A negative id is a complemented edge. */
  readonly rootIds: readonly number[];
  readonly rootNames?: readonly string[];
}

export const BINARY_MODE = 'is in binary mode; store it with DDDMP_MODE_TEXT';

const KEYWORDS = new Set(
  `.ver .bdd .mode .varinfo .dd .nnodes .nvars .nsuppvars .varnames .suppvarnames .orderedvarnames
   .ids .permids .auxids .nroots .rootids .rootnames`.split(/\s+/),
);
/** With any other `.varinfo`, a node has one more word, which repeats what the header says of its variable. */
const NO_VARIABLE_INFO = 4;
const MAX_COUNT = 2 ** 30;

/** Reads up to and including `.nodes`. */
function readFields(lines: Iterator<WordLine, void>, error: CreateError): Map<string, WordLine> {
  const fields = new Map<string, WordLine>();
  for (let line = lines.next(); line.done !== true; line = lines.next()) {
    const { number, words } = line.value;
    const keyword = words[0].toLowerCase();
    if (keyword === '.nodes') return fields;
    if (keyword === '.add') throw error('holds an ADD, and only BDDs are read', number);
    if (keyword === '.mode' && words.at(1)?.toUpperCase() === 'B') throw error(BINARY_MODE, number);
    if (!KEYWORDS.has(keyword)) throw error(`expected a DDDMP keyword, not ${quote(words[0])}`, number);
    if (fields.has(keyword)) throw error(`${keyword} is given twice`, number);
    fields.set(keyword, { number, words: words.slice(1) });
  }
  throw error(fields.size === 0 ? 'is empty' : 'ends before .nodes');
}

export function readHeader(lines: Iterator<WordLine, void>, error: CreateError): Header {
  const fields = readFields(lines, error);
  const errorAt = (keyword: string, cause: string) =>
    error(`${keyword} ${cause}`, fields.get(keyword)?.number);

  function readWords(keyword: string, count: number): readonly string[] {
    const words = fields.get(keyword)?.words;
    if (words === undefined && count > 0) throw error(`has no ${keyword}`);
    if (words === undefined || words.length === count) return words ?? [];
    throw errorAt(keyword, `needs ${count} ${count === 1 ? 'value' : 'values'}, and has ${words.length}`);
  }

  function readIntegers(keyword: string, count: number, min: number, max: number): number[] {
    return readWords(keyword, count).map((word) => {
      if (/^-?\d+$/.test(word) && Number(word) >= min && Number(word) <= max) return Number(word);
      throw errorAt(keyword, `takes whole numbers from ${min} to ${max}, not ${quote(word)}`);
    });
  }

  function requireDistinct<Item>(keyword: string, items: Item[]): Item[] {
    const seen = new Set<Item>();
    for (const item of items) {
      if (seen.has(item)) throw errorAt(keyword, `has ${quote(String(item))} twice`);
      seen.add(item);
    }
    return items;
  }

  const readNames = (keyword: string, count: number) =>
    fields.has(keyword) ? requireDistinct(keyword, readWords(keyword, count).map(decodeName)) : undefined;

  const [nodeCount] = readIntegers('.nnodes', 1, 0, MAX_COUNT);
  const [variables] = readIntegers('.nvars', 1, 0, MAX_VARIABLES);
  const [used] = readIntegers('.nsuppvars', 1, 0, variables);
  const [roots] = readIntegers('.nroots', 1, 0, MAX_COUNT);
  const [variableInfo] = fields.has('.varinfo') ? readIntegers('.varinfo', 1, 0, NO_VARIABLE_INFO) : [0];
  const [ids, positions] = ['.ids', '.permids'].map((keyword) =>
    requireDistinct(keyword, readIntegers(keyword, used, 0, variables - 1)),
  );
  const rootIds = readIntegers('.rootids', roots, -nodeCount, nodeCount);
  if (rootIds.includes(0)) throw errorAt('.rootids', 'has a 0, which stands for no diagram');

  // The file does not say where the unused variables lie, so they fill the gaps in ascending order.
  const order = new Array<number>(variables).fill(0);
  ids.forEach((id, at) => (order[positions[at]] = id + 1));
  const support = order.filter((variable) => variable > 0);
  const isUsed = new Set(support);
  for (let variable = 1, position = 0; variable <= variables; variable++) {
    if (isUsed.has(variable)) continue;
    position = order.indexOf(0, position);
    order[position] = variable;
  }

  // Version 1.0 has the names of the support under `.varnames`.
  const supportKeyword = fields.has('.suppvarnames') ? '.suppvarnames' : '.varnames';
  const given = new Map<number, string>();
  readNames(supportKeyword, used)?.forEach((name, at) => given.set(ids[at] + 1, name));
  // CUDD goes by the names of the support, also where the ordered names put them elsewhere.
  const taken = new Set(given.values());
  const otherNames = readNames('.orderedvarnames', variables)?.filter((name) => !taken.has(name));
  const others = order.filter((variable) => !given.has(variable));
  if (otherNames !== undefined && otherNames.length > others.length)
    throw errorAt('.orderedvarnames', `lacks a name that ${supportKeyword} has`);
  otherNames?.forEach((name, at) => given.set(others[at], name));
  const unnamed = order.filter((variable) => !given.has(variable));
  const distinct = makeDistinct([...given.values(), ...unnamed.map((variable) => `x${variable}`)]);
  const names = new Array<string>(variables);
  [...given.keys(), ...unnamed].forEach((variable, at) => (names[variable - 1] = distinct[at]));

  return {
    order,
    support,
    names,
    hasNames: given.size > 0,
    nodeCount,
    wordsPerNode: variableInfo === NO_VARIABLE_INFO ? 4 : 5,
    rootIds,
    rootNames: fields.has('.rootnames') ? readWords('.rootnames', roots).map(decodeName) : undefined,
  };
}
