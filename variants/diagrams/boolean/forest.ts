/**
 * A forest: diagrams of one kind over one list of variables, sharing their nodes.
 *
 * This is the interface for algorithms. It works on bare edges, which stay valid until `collect` is called
 * without them. Variables are numbered from 1, at first from the top; a literal is a variable or its
 * negative.
 */
import { type Edge, TERMINALS } from '../../kernel/edge.ts';
import { createKernel, type Kernel, type KernelOptions } from '../../kernel/kernel.ts';
import { createLiveNodes, type LiveNodes } from '../../kernel/live-nodes.ts';
import { BYTES_PER_SLOT } from '../../kernel/node-store.ts';
import { listOrphans } from '../../kernel/reachable.ts';
import { AND, type Bit, type Operator, OR, XOR } from '../../problems/program/operator.ts';
import type { Picture } from '../picture.ts';
import { createApply } from './operations/apply.ts';
import { assignments, evaluate, findTop } from './operations/assignments.ts';
import { type Context, EXISTS, FORALL } from './operations/context.ts';
import { countModels } from './operations/count.ts';
import { createIte } from './operations/ite.ts';
import { createQuantify } from './operations/quantify.ts';
import { createRestrict } from './operations/restrict.ts';
import { createRuns } from './operations/runs.ts';
import { createSubstitute } from './operations/substitute.ts';
import { createTerms } from './operations/terms.ts';
import { drawPicture } from './picture.ts';
import { LevelTable } from './reordering/level-table.ts';
import { siftQuickly, siftThoroughly } from './reordering/sift.ts';
import type { Kind } from './rule.ts';
import { createMarks, forEachNode } from './structure.ts';
import { createRebuild, type NodeList } from './unfolded/rebuild.ts';
import { unfold, type Unfolded } from './unfolded/unfold.ts';

/** This is BuDDy's limit too, and small enough for a level to fit in a cache tag. */
export const MAX_VARIABLES = 2 ** 21 - 1;

export type SiftingMode = 'quick' | 'with garbage' | 'thorough';

export interface Forest extends Omit<Kernel, 'store' | 'cache'> {
  readonly variables: number;
  /** The number of nodes in the store, garbage included. */
  readonly held: () => number;
  /** The bytes of the slots that `roots` reach, including those that only hold a tag. */
  readonly bytes: (roots: Iterable<Edge>) => number;
  /** Starts a count of the live nodes, which counts them as `size` does. */
  readonly countLiveNodes: () => LiveNodes;
  readonly constant: (value: boolean) => Edge;
  /** The conjunction of literals on distinct variables, given in any order. */
  readonly cube: (literals: ArrayLike<number>) => Edge;
  readonly clause: (literals: ArrayLike<number>) => Edge;
  /** The function that is true only where these variables are 1 and all others are 0. */
  readonly minterm: (variables: ArrayLike<number>) => Edge;
  readonly not: (f: Edge) => Edge;
  readonly and: (f: Edge, g: Edge) => Edge;
  readonly or: (f: Edge, g: Edge) => Edge;
  readonly xor: (f: Edge, g: Edge) => Edge;
  readonly apply: (operator: Operator, f: Edge, g: Edge) => Edge;
  readonly ite: (f: Edge, g: Edge, h: Edge) => Edge;
  readonly restrict: (f: Edge, variable: number, value: boolean) => Edge;
  /** Substitutes `g` for `variable` in `f`. */
  readonly compose: (f: Edge, variable: number, g: Edge) => Edge;
  /** Replaces the keys by their variables, all at once. */
  readonly rename: (f: Edge, renaming: ReadonlyMap<number, number>) => Edge;
  /** Replaces the keys by their functions, all at once. */
  readonly substitute: (f: Edge, functions: ReadonlyMap<number, Edge>) => Edge;
  readonly exists: (f: Edge, variables: readonly number[]) => Edge;
  readonly forall: (f: Edge, variables: readonly number[]) => Edge;
  readonly andExists: (f: Edge, g: Edge, variables: readonly number[]) => Edge;
  /** Counts the satisfying assignments of each root, over all variables. */
  readonly count: (roots: readonly Edge[]) => bigint[];
  /** `assignment[0]` is the value of variable 1. */
  readonly evaluate: (f: Edge, assignment: readonly boolean[]) => boolean;
  readonly assignments: (f: Edge) => Generator<boolean[], void>;
  /** Returns the first satisfying assignment, if there is one. */
  readonly pick: (f: Edge) => boolean[] | undefined;
  /**
   * Takes one step down a path. `edge` is seen from `level`, and a root is seen from the level
   * `variables`.
   */
  readonly cofactor: (edge: Edge, level: number, value: Bit) => Edge;
  /** Returns the first level, from `level` down, that `edge` does not skip, or 0 if there is none. */
  readonly floor: (edge: Edge, level: number) => number;
  /** Returns the first variable in the order that `f` depends on, unless it is constant. */
  readonly top: (f: Edge) => number | undefined;
  /** Turns diagrams into plain data, for the queries in `unfolded/` and for `rebuild`. */
  readonly unfold: (roots: readonly Edge[]) => Unfolded;
  /** Builds the functions that a forest of any kind and order unfolded. */
  readonly rebuild: (diagram: Unfolded) => Edge[];
  readonly fromNodes: (nodes: NodeList) => Edge[];
  /** Creates a forest of the same kind on the same store. The cache must be empty, as after `collect`. */
  readonly withVariables: (variables: number) => Forest;
  /** Assigns the variables to the levels, from the top. No node changes, so the edges change their meaning. */
  readonly setOrder: (order: readonly number[]) => void;
  /** The variables, from the top. */
  readonly order: () => readonly number[];
  /**
   * Reorders by sifting, if the kind has `swapsLevels`. Returns the new edges of `roots`, and invalidates
   * all others. `with garbage` is as `quick`, but makes the nodes that `roots` do not reach small too.
   */
  readonly sift: (roots: readonly Edge[], mode?: SiftingMode) => Edge[];
  readonly picture: (roots: ReadonlyMap<string, Edge>, names: (variable: number) => string) => Picture;
}

export function createForest(kind: Kind, variables: number, options?: KernelOptions): Forest {
  return createForestOnKernel(createKernel(kind.flagBits, options), kind, variables);
}

/** `kernel` must have an empty cache, and the flag bits of `kind`. */
export function createForestOnKernel(
  kernel: Kernel,
  kind: Kind,
  variables: number,
  depthFirstSteps?: number,
): Forest {
  const levels = variables;
  const rule = kind.createRule(kernel.store, levels);

  // The constants as seen from each level. Where they take nodes, those are never collected.
  const constants = new Int32Array(2 * (levels + 1));
  const [falseTerminal, trueTerminal] = rule.terminals;
  function buildConstants(): void {
    constants.set(rule.terminals);
    for (let at = 2; at < constants.length; at++) {
      constants[at] = rule.node(at >> 1, constants[at - 2], constants[at - 2]);
    }
  }
  buildConstants();
  const constantsAreTerminals = constants.every((edge, at) => edge === rule.terminals[at & 1]);
  const constant: Context['constant'] = constantsAreTerminals
    ? (value) => (value === 0 ? falseTerminal : trueTerminal)
    : (value, level) => constants[2 * level + value];

  const context: Context = {
    store: kernel.store,
    cache: kernel.cache,
    rule,
    levels,
    depthFirstSteps,
    floorOf: rule.floor ?? kernel.store.label,
    constant,
  };
  const runs = createRuns(context);
  const binary = createApply(context, runs);
  const ite = createIte(context, runs, binary);
  const restrict = createRestrict(context, runs);
  const quantify = createQuantify(context, runs, binary);
  const terms = createTerms(context, runs);
  const substituteFreely = createSubstitute(context, ite);
  const { fromSteps, fromNodes } = createRebuild(context, runs, ite);

  const levelsOfVariables = new Int32Array(variables + 1);
  const levelOf = (variable: number) => levelsOfVariables[variable];
  let order: readonly number[] = [];
  function setOrder(topFirst: readonly number[]): void {
    order = topFirst;
    order.forEach((variable, at) => (levelsOfVariables[variable] = levels - at));
  }
  const inputOrder = Array.from({ length: variables }, (_, at) => at + 1);
  setOrder(inputOrder);

  function* listAssignments(f: Edge): Generator<boolean[], void> {
    for (const values of assignments(context, f))
      yield inputOrder.map((variable) => values[levelOf(variable)] === 1);
  }

  function size(roots: Iterable<Edge>): number {
    if (rule.target === undefined) return kernel.size(roots);
    let nodes = 0;
    forEachNode(kernel.store, rule, roots, () => nodes++, createMarks(kernel.store));
    return nodes;
  }

  function countLiveNodes(): LiveNodes {
    const { index, low, high } = kernel.store;
    const target = rule.target ?? ((edge: Edge): Edge => edge);
    return createLiveNodes({
      indexOf: (edge) => (index(target(edge)) < TERMINALS ? undefined : index(target(edge))),
      pushChildren: (edge, pending) => void pending.push(low(target(edge)), high(target(edge))),
    });
  }

  function collect(roots: Iterable<Edge>): void {
    kernel.collect(constantsAreTerminals ? roots : [...roots, ...constants]);
  }

  function siftInPlace(roots: readonly Edge[], mode: SiftingMode = 'quick'): Edge[] {
    if (kind.swapsLevels !== true) throw new Error(`${kind.name} cannot swap levels in place`);
    const { flagBits } = kind;
    // A node without parents skips the levels above it, which a quasi-reduced diagram cannot.
    const garbage =
      mode === 'with garbage' && rule.skipping !== 'none' ? listOrphans(kernel.store, flagBits) : [];
    const layout = { flagBits, skipping: rule.skipping, levels };
    const table = new LevelTable(layout, kernel.store, [...roots, ...garbage]);
    (mode === 'thorough' ? siftThoroughly : siftQuickly)(table);
    collect([]);
    setOrder(table.formerLevels().map((former) => order[levels - former]));
    return table.copyTo(kernel.store).slice(0, roots.length);
  }

  function substitute(f: Edge, functions: ReadonlyMap<number, Edge>): Edge {
    if (rule.skipping !== 'free') return fromSteps(unfold(context, [f], order), levelOf, functions)[0];
    return substituteFreely(f, new Map(Array.from(functions, ([variable, g]) => [levelOf(variable), g])));
  }

  function rename(f: Edge, renaming: ReadonlyMap<number, number>): Edge {
    // On the other kinds, the diagram of one variable can have a node on every level.
    if (rule.skipping !== 'free')
      return fromSteps(unfold(context, [f], order), (variable) =>
        levelOf(renaming.get(variable) ?? variable),
      )[0];
    const variableAt = (level: number) => rule.node(level, falseTerminal, trueTerminal);
    return substituteFreely(
      f,
      new Map(Array.from(renaming, ([from, to]) => [levelOf(from), variableAt(levelOf(to))])),
    );
  }

  function toSortedLevels(literals: ArrayLike<number>): number[] {
    const signedLevels: number[] = [];
    let ascending = true;
    for (let at = literals.length - 1, previous = 0; at >= 0; at--) {
      const level = levelOf(Math.abs(literals[at]));
      signedLevels.push(literals[at] > 0 ? level : -level);
      ascending &&= level > previous;
      previous = level;
    }
    return ascending ? signedLevels : signedLevels.sort((a, b) => Math.abs(a) - Math.abs(b));
  }

  return {
    limitNodes: kernel.limitNodes,
    variables,
    constant: (value) => constant(value ? 1 : 0, levels),
    cube: (literals) => terms.cube(toSortedLevels(literals)),
    clause: (literals) => terms.clause(toSortedLevels(literals)),
    minterm: (ones) => terms.minterm(toSortedLevels(ones)),
    not: (f) => binary.not(levels, f),
    and: (f, g) => binary.apply(AND, levels, f, g),
    or: (f, g) => binary.apply(OR, levels, f, g),
    xor: (f, g) => binary.apply(XOR, levels, f, g),
    apply: (operator, f, g) => binary.apply(operator, levels, f, g),
    ite: (f, g, h) => ite(levels, f, g, h),
    restrict: (f, variable, value) => restrict(f, levelOf(variable), value ? 1 : 0),
    compose: (f, variable, g) =>
      ite(levels, g, restrict(f, levelOf(variable), 1), restrict(f, levelOf(variable), 0)),
    rename,
    substitute,
    exists: (f, bound) => quantify(EXISTS, bound.map(levelOf), f, constant(1, levels)),
    forall: (f, bound) => quantify(FORALL, bound.map(levelOf), f, constant(1, levels)),
    andExists: (f, g, bound) => quantify(EXISTS, bound.map(levelOf), f, g),
    count: (roots) => countModels(context, roots),
    evaluate: (f, assignment) => evaluate(context, f, (level) => assignment[order[levels - level] - 1]),
    assignments: listAssignments,
    pick: (f) => listAssignments(f).next().value ?? undefined,
    cofactor: rule.cofactor,
    floor: context.floorOf,
    top: (f) => order.at(levels - findTop(context, f).level),
    unfold: (roots) => unfold(context, roots, order),
    rebuild: (diagram) => fromSteps(diagram, levelOf),
    fromNodes: (nodes) => fromNodes(nodes, levelOf),
    withVariables: (count) => createForestOnKernel(kernel, kind, count),
    setOrder,
    order: () => order,
    sift: siftInPlace,
    picture: (roots, names) => drawPicture(context, roots, order.map(names)),
    size,
    bytes: (roots) => kernel.size(roots) * BYTES_PER_SLOT,
    countLiveNodes,
    held: kernel.store.held,
    counters: kernel.counters,
    collectionIsDue: kernel.collectionIsDue,
    collect,
    clear() {
      kernel.clear();
      buildConstants();
      setOrder(inputOrder);
    },
  };
}
