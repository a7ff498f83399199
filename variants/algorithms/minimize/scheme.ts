/**
 * "Is there an equivalent formula of at most N symbols?" as a QBF (Calò and Levy, Algorithm 3): there is
 * a symbol or none for each position of a tree, the scheme, such that for all inputs its root has the
 * value of the given formula.
 *
 * The paper's scheme is a complete tree, which must be cut at a depth that may hide the minimum. Ours puts
 * the larger operand first, and has implication both ways round. A second operand then holds less than
 * half the symbols, so a scheme with room for every formula stays small: 36 positions for 10 symbols.
 */
import {
  type Circuit,
  CircuitBuilder,
  FALSE,
  not,
  type Signal,
  sourceOf,
  TRUE,
} from '../../problems/circuit.ts';
import { CONNECTIVES, type Formula, leavesOf, type Term } from '../../problems/formula.ts';
import { createQbf, exists, forall, type Qbf } from '../../problems/qbf.ts';
import { exactlyOne, implies } from '../qbf/constraints.ts';
import { addConnective, addTerm } from './gates.ts';

const JOINS = [
  ...CONNECTIVES.map((type) => ({ type, isReversed: false })),
  { type: 'implies' as const, isReversed: true },
];

/** A position in the scheme. Exactly one of its variables is true. */
interface Position {
  /** The largest number of symbols in this subtree. */
  readonly room: number;
  readonly empty: Signal;
  readonly leaves: readonly Signal[];
  readonly unary?: { readonly negation: Signal; readonly first: Position };
  readonly binary?: { readonly joins: readonly Signal[]; readonly second: Position };
}

interface Filled {
  readonly value: Signal;
  /** Entry k is true if this subtree has at least k symbols. It goes up to `room` + 1. */
  readonly atLeast: readonly Signal[];
}

const ABSENT: Filled = { value: FALSE, atLeast: [TRUE] };

export interface Scheme {
  readonly qbf: Qbf<Circuit>;
  /** Returns the formula that these values of the outermost block describe. */
  readonly decode: (move: readonly boolean[]) => Term;
}

/** The paper's bound on the depth of a formula of this size, in edges. */
export const papersDepth = (size: number): number => Math.floor(Math.log2(size)) + 1;

export function buildScheme(formula: Formula, size: number, depth = Infinity): Scheme {
  const circuit = new CircuitBuilder();
  const terms = leavesOf(formula);
  const choices: Signal[] = [];
  const choice = () => choices[choices.push(circuit.input(`choice${choices.length}`)) - 1];

  function position(room: number, below: number): Position {
    const own = { room, empty: choice(), leaves: terms.map(choice) };
    if (room === 1 || below === 0) return own;
    const unary = { negation: choice(), first: position(room - 1, below - 1) };
    if (room === 2) return { ...own, unary };
    return {
      ...own,
      unary,
      binary: { joins: JOINS.map(choice), second: position((room - 1) >> 1, below - 1) },
    };
  }

  const root = position(size, depth);
  const inputs = formula.variables.map((name) => circuit.input(name));
  const constraints = [not(root.empty)];

  function fill({ room, empty, leaves, unary, binary }: Position): Filled {
    const first = unary === undefined ? ABSENT : fill(unary.first);
    const second = binary === undefined ? ABSENT : fill(binary.second);
    const joins = binary?.joins ?? [];
    const connectives = unary === undefined ? [] : [unary.negation, ...joins];
    const symbols = [...leaves, ...connectives];
    constraints.push(exactlyOne(circuit, [empty, ...symbols]));
    for (const [child, parents] of [
      [unary?.first, connectives],
      [binary?.second, joins],
    ] as const) {
      if (child === undefined) continue;
      constraints.push(circuit.or([child.empty, ...parents]));
      for (const parent of parents) constraints.push(implies(circuit, [parent, child.empty], []));
    }

    const atLeast = [TRUE, not(empty)];
    for (let below = 1; below <= room; below++) {
      const splits = second.atLeast
        .slice(0, below + 1)
        .map((some, count) => circuit.and([some, first.atLeast.at(below - count) ?? FALSE]));
      atLeast.push(circuit.or(splits));
    }
    constraints.push(not(atLeast[room + 1]));
    second.atLeast.forEach((some, count) =>
      constraints.push(implies(circuit, [some], [first.atLeast.at(count) ?? FALSE])),
    );

    const values = [
      FALSE,
      ...inputs,
      not(first.value),
      ...JOINS.map(({ type, isReversed }) =>
        isReversed
          ? addConnective(circuit, type, second.value, first.value)
          : addConnective(circuit, type, first.value, second.value),
      ),
    ];
    return { value: circuit.or(symbols.map((symbol, at) => circuit.and([symbol, values[at]]))), atLeast };
  }

  const differ = circuit.xor([fill(root).value, addTerm(circuit, formula.root, inputs)]);
  circuit.output('matrix', circuit.and([...constraints, not(differ)]));

  function termAt({ leaves, unary, binary }: Position, move: readonly boolean[]): Term {
    const pick = (among: readonly Signal[]) => among.findIndex((signal) => move[sourceOf(signal) - 1]);
    if (unary === undefined || pick(leaves) >= 0) return terms[pick(leaves)];
    const first = termAt(unary.first, move);
    if (binary === undefined || pick(binary.joins) < 0) return { type: 'not', operand: first };
    const second = termAt(binary.second, move);
    const { type, isReversed } = JOINS[pick(binary.joins)];
    return isReversed ? { type, left: second, right: first } : { type, left: first, right: second };
  }

  return {
    qbf: createQbf([exists(choices.map(sourceOf)), forall(inputs.map(sourceOf))], circuit.build()),
    decode: (move) => termAt(root, move),
  };
}
