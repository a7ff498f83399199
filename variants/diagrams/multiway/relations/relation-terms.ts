/**
 * The nodes of a relation that is built on the fly. Each is identified by its definition: a conjunction of
 * one function per level, or a union of such conjunctions. Every row of a node follows from its
 * definition, so a node keeps its number as its level gains local states, and its cached results stay
 * valid.
 */
import { StoreFullError } from '../../../kernel/node-store.ts';
import type { ImplicitRelation } from './implicit-relation.ts';
import { IDENTITY, NO_LOCAL, type RelationNode } from './relation.ts';

/**
 * The event `chain`, restricted to the states where none of the chains in `unless` can fire; or a union of
 * such events.
 */
type Term =
  | { readonly chain: RelationNode; readonly unless: readonly RelationNode[] }
  | { readonly members: readonly RelationNode[] };

const NO_NODES: readonly RelationNode[] = [];

const distinct = (nodes: readonly number[]) => [...new Set(nodes)].sort((a, b) => a - b);

export function createRelationTerms(chains: ImplicitRelation, capacity: number) {
  const levels = new Int32Array(capacity);
  const terms: Term[] = [{ chain: IDENTITY, unless: [] }];
  const unique = new Map<string, RelationNode>();
  /** The node of each chain that has no rivals, and the chain of each such node. Both are 0 until it is made. */
  const nodeOfChain = new Int32Array(capacity);
  const chainOfNode = new Int32Array(capacity);
  let entries = 0;

  function add(level: number, term: Term): RelationNode {
    if (terms.length === capacity) throw new StoreFullError('the transition relation has too many nodes');
    const node = terms.push(term) - 1;
    levels[node] = level;
    return node;
  }

  function define(key: string, level: number, term: Term): RelationNode {
    const node = unique.get(key) ?? add(level, term);
    unique.set(key, node);
    return node;
  }

  function unrivalled(chain: RelationNode): RelationNode {
    if (chain !== IDENTITY && nodeOfChain[chain] === IDENTITY) {
      nodeOfChain[chain] = add(chains.level(chain), { chain, unless: NO_NODES });
      chainOfNode[nodeOfChain[chain]] = chain;
    }
    return nodeOfChain[chain];
  }

  function conjunction(chain: RelationNode, rivals: readonly RelationNode[]): RelationNode {
    if (rivals.length === 0) return unrivalled(chain);
    const unless = distinct(rivals);
    const level = unless.reduce((top, rival) => Math.max(top, chains.level(rival)), chains.level(chain));
    return define(`${chain} unless ${unless.join()}`, level, { chain, unless });
  }

  function union(nodes: readonly RelationNode[]): RelationNode {
    const members = distinct(
      nodes.flatMap((node) => {
        const term = terms[node];
        return 'members' in term ? term.members : node;
      }),
    );
    if (members.length === 1) return members[0];
    const level = members.reduce((top, member) => Math.max(top, levels[member]), 0);
    return define(members.join(), level, { members });
  }

  /** Returns the one entry, if any, that a conjunction has in the row of `local`, seen from `level`. */
  function entryOf(node: RelationNode, level: number, local: number): [number, RelationNode] | undefined {
    const term = terms[node];
    if (levels[node] < level || 'members' in term) return [local, node];
    const { chain, unless } = term;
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

  /** Returns the row of `local`: each target, followed by its child. */
  function entriesOf(node: RelationNode, local: number): readonly number[] {
    entries++;
    const chain = chainOfNode[node];
    if (chain !== IDENTITY) {
      const target = chains.next(chain, local);
      return target === NO_LOCAL ? NO_NODES : [target, unrivalled(chains.rest(chain))];
    }
    const term = terms[node];
    if (!('members' in term)) return entryOf(node, levels[node], local) ?? [];
    entries += term.members.length;
    const byTarget = new Map<number, RelationNode[]>();
    for (const member of term.members) {
      const entry = entryOf(member, levels[node], local);
      if (entry !== undefined) byTarget.set(entry[0], [...(byTarget.get(entry[0]) ?? []), entry[1]]);
    }
    return [...byTarget].flatMap(([target, rests]) => [target, rests.length === 1 ? rests[0] : union(rests)]);
  }

  return {
    level: (node: RelationNode): number => levels[node],
    conjunction,
    union,
    entriesOf,
    /** The number of entries that were worked out, empty ones included. It is a measure of work. */
    entries: (): number => entries,
    count: (): number => terms.length - 1,
    clear: (): void => {
      for (let node = 1; node < terms.length; node++)
        chainOfNode[node] = nodeOfChain[chainOfNode[node]] = IDENTITY;
      terms.length = 1;
      entries = 0;
      unique.clear();
    },
  };
}
