/**
 * Knight's moves (Löbbing, Schröer and Wegener, "The Theory of Zero-Suppressed BDDs and the Number of
 * Knight's Tours", Theorem 8). `compile` counts the ways in which every white square moves to a
 * black one so that each black square is reached: on 8×8 that is the paper's α, on 78 variables.
 *
 * White squares are in the order of the rows. Each has just enough bits, most significant on top, to
 * number its moves, in the order of the squares that they reach; the paper does not give its code.
 * The upper right corner is black, so an odd board has a black square too many and no such matching.
 */
import { type Circuit, CircuitBuilder, not, type Signal } from '../../variants/problems/circuit.ts';
import { counts, type Family, range } from './family.ts';
import { knightsNet } from './nets/knights.ts';

const MOST_COUNTED = 10;

interface Board {
  readonly blackSquares: readonly number[];
  /** For each white square, the black squares that it reaches. */
  readonly moves: readonly (readonly number[])[];
}

function boardOf(size: number): Board {
  const squares = range(size * size);
  const row = (square: number) => Math.floor(square / size);
  const column = (square: number) => square % size;
  const isBlack = (square: number) => (row(square) + column(square)) % 2 === (size - 1) % 2;
  const blackSquares = squares.filter(isBlack);
  const moves = squares
    .filter((square) => !isBlack(square))
    .map((from) =>
      blackSquares.filter((to) => Math.abs((row(from) - row(to)) * (column(from) - column(to))) === 2),
    );
  return { blackSquares, moves };
}

function matchingCircuit({ blackSquares, moves }: Board): Circuit {
  const circuit = new CircuitBuilder();
  const codes = moves.map((targets, white) =>
    range(Math.ceil(Math.log2(targets.length))).map((bit) => circuit.input(`w${white}_${bit}`)),
  );
  const spells = (code: readonly Signal[], move: number) =>
    circuit.and(code.map((signal, at) => ((move >> (code.length - 1 - at)) & 1 ? signal : not(signal))));
  // With no more white squares than black, reaching every black one leaves no room for an unused code.
  let matching = circuit.and([]);
  for (const black of blackSquares) {
    const arrivals = moves.flatMap((targets, white) =>
      targets.includes(black) ? [spells(codes[white], targets.indexOf(black))] : [],
    );
    matching = circuit.and([matching, circuit.or(arrivals)]);
  }
  circuit.output('matching', matching);
  return circuit.build();
}

/** White square by white square, keeping the number of ways to have taken each set of black squares. */
function perfectMatchings({ blackSquares, moves }: Board): bigint {
  if (blackSquares.length !== moves.length) return 0n;
  const bitOf = (black: number) => 1n << BigInt(blackSquares.indexOf(black));
  let ways = new Map([[0n, 1n]]);
  moves.forEach((targets, white) => {
    const choices = targets.map(bitOf);
    const lastChance = targets
      .filter((black) => !moves.slice(white + 1).some((later) => later.includes(black)))
      .reduce((set, black) => set | bitOf(black), 0n);
    const next = new Map<bigint, bigint>();
    for (const [taken, count] of ways) {
      for (const choice of choices) {
        const after = taken | choice;
        if (after !== taken && (after & lastChance) === lastChance)
          next.set(after, (next.get(after) ?? 0n) + count);
      }
    }
    ways = next;
  });
  return [...ways.values()].reduce((total, count) => total + count, 0n);
}

export const knights: Family = {
  name: 'knights',
  summary: "knight's moves on an N×N board",
  sizes: { min: 3, max: 32 },
  tasks: {
    compile: {
      problem: (size) => matchingCircuit(boardOf(size)),
      answer: (size) => (size <= MOST_COUNTED ? counts([perfectMatchings(boardOf(size))]) : undefined),
      knownBy: 'dynamic programming over the squares',
    },
    ...knightsNet,
  },
};
