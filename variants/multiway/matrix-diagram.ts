/**
 * Matrix diagrams with the identity reduction (Ciardo and Miner, "Research Directions in
 * Decision Diagram Technology", section V), built on the fly.
 *
 * A node is a sparse matrix whose entries are nodes. Local states are not known beforehand, so a node
 * is named by what it is to be, a conjunction of functions or a union of such, and each row is worked
 * out and stored when it is first asked for. A node thus keeps its number as its level grows, and
 * results that were cached for it stay good.
 */
import { StoreFullError } from '../kernel/node-store.ts';
import type { ImplicitRelation } from './implicit-relation.ts';
import { ENTRY, IDENTITY, NO_LOCAL, type Relation, type RelationNode } from './relation.ts';

/** The event `chain`, in the states where none of the chains `unless` can fire; or a union of those. */
type Definition =
  | { readonly chain: RelationNode; readonly unless: readonly RelationNode[] }
  | { readonly members: readonly RelationNode[] };

const LEVEL = 0;
const TABLE = 1;
const ROWS = 2;
const FIELDS = 3;
/** Positions in `words`: the first stands for a row that is not known yet, the second is the empty row. */
const UNKNOWN_ROW = 0;
const EMPTY_ROW = 1;
const FIRST_ROWS = 4;

const distinct = (nodes: readonly number[]) => [...new Set(nodes)].sort((a, b) => a - b);

export type MatrixDiagram = ReturnType<typeof createMatrixDiagram>;

/** `rank` gives the position of a local state among those of its level. */
export function createMatrixDiagram(chains: ImplicitRelation, rank: (local: number) => number, room: number) {
  const fields = new Int32Array(room);
  /** Each node's table of rows, and the rows: pairs of a target and a child, then NO_LOCAL. */
  const words = new Int32Array(room);
  const definitions: Definition[] = [{ chain: IDENTITY, unless: [] }];
  const unique = new Map<string | number, RelationNode>();
  let used = EMPTY_ROW + 1;
  words[EMPTY_ROW] = NO_LOCAL;
  const levelOf = (node: RelationNode) => fields[node * FIELDS + LEVEL];

  function reserve(length: number): number {
    if (used + length > room || (definitions.length + 1) * FIELDS > room)
      throw new StoreFullError('the transition relation is too large for its store');
    return (used += length) - length;
  }

  function define(key: string | number, level: number, definition: Definition): RelationNode {
    const known = unique.get(key);
    if (known !== undefined) return known;
    const table = reserve(0);
    const node = definitions.push(definition) - 1;
    fields.set([level, table, 0], node * FIELDS);
    unique.set(key, node);
    return node;
  }

  function conjunction(chain: RelationNode, rivals: readonly RelationNode[]): RelationNode {
    if (rivals.length === 0)
      return chain === IDENTITY ? IDENTITY : define(chain, chains.level(chain), { chain, unless: rivals });
    const unless = distinct(rivals);
    const level = unless.reduce((top, rival) => Math.max(top, chains.level(rival)), chains.level(chain));
    return define(`${chain} unless ${unless.join()}`, level, { chain, unless });
  }

  function union(nodes: readonly RelationNode[]): RelationNode {
    const members = distinct(
      nodes.flatMap((node) => {
        const definition = definitions[node];
        return 'members' in definition ? definition.members : node;
      }),
    );
    if (members.length === 1) return members[0];
    const level = members.reduce((top, member) => Math.max(top, levelOf(member)), 0);
    return define(members.join(), level, { members });
  }

  /** The one entry, if any, that a conjunction has in the row of `local`, seen from `level`. */
  function entryOf(node: RelationNode, level: number, local: number): [number, RelationNode] | undefined {
    const definition = definitions[node];
    if (levelOf(node) < level || 'members' in definition) return [local, node];
    const { chain, unless } = definition;
    const isTouched = chains.level(chain) === level;
    const target = isTouched ? chains.next(chain, local) : local;
    if (target === NO_LOCAL) return undefined;
    const rivals: RelationNode[] = [];
    for (const rival of unless) {
      if (chains.level(rival) < level) rivals.push(rival);
      else if (chains.next(rival, local) !== NO_LOCAL) rivals.push(chains.rest(rival));
    }
    if (rivals.includes(IDENTITY)) return undefined;
    return [target, conjunction(isTouched ? chains.rest(chain) : chain, rivals)];
  }

  function entriesOf(node: RelationNode, local: number): number[] {
    const definition = definitions[node];
    if (!('members' in definition)) return entryOf(node, levelOf(node), local) ?? [];
    const byTarget = new Map<number, RelationNode[]>();
    for (const member of definition.members) {
      const entry = entryOf(member, levelOf(node), local);
      if (entry !== undefined) byTarget.set(entry[0], [...(byTarget.get(entry[0]) ?? []), entry[1]]);
    }
    return [...byTarget].flatMap(([target, rests]) => [target, rests.length === 1 ? rests[0] : union(rests)]);
  }

  function addRow(node: RelationNode, local: number): number {
    const at = node * FIELDS;
    if (rank(local) >= fields[at + ROWS]) {
      const rows = Math.max(FIRST_ROWS, 2 * rank(local));
      const table = reserve(rows);
      words.copyWithin(table, fields[at + TABLE], fields[at + TABLE] + fields[at + ROWS]);
      fields[at + TABLE] = table;
      fields[at + ROWS] = rows;
    }
    const entries = entriesOf(node, local);
    const position = entries.length === 0 ? EMPTY_ROW : reserve(entries.length + 1);
    for (let entry = 0; entry < entries.length; entry++) words[position + entry] = entries[entry];
    words[position + entries.length] = NO_LOCAL;
    return (words[fields[at + TABLE] + rank(local)] = position);
  }

  const matrices: Pick<Relation, 'level' | 'row' | 'targetAt' | 'restAt'> = {
    level: levelOf,
    row(node, local) {
      const index = rank(local);
      const at = node * FIELDS;
      const known = index < fields[at + ROWS] ? words[fields[at + TABLE] + index] : UNKNOWN_ROW;
      return known === UNKNOWN_ROW ? addRow(node, local) : known;
    },
    targetAt: (position) => words[position],
    restAt: (position) => words[position + ENTRY - 1],
  };

  return {
    ...matrices,
    conjunction,
    union,
    nodes: (): number => definitions.length - 1,
    bytes: (): number => 4 * (used + FIELDS * definitions.length),
    clear: (): void => {
      words.fill(UNKNOWN_ROW, EMPTY_ROW + 1, used);
      used = EMPTY_ROW + 1;
      definitions.length = 1;
      unique.clear();
    },
  };
}
