/** What the page of results says of each paper before its verdicts, and which table it shows. */
import * as sources from '../../suites/experiments/sources.ts';

export interface PaperSummary {
  readonly citation: string;
  /** A few words for the README. */
  readonly subject: string;
  readonly text: string;
  /** The experiment and the view of its main table. A paper that prints no table has none. */
  readonly table?: readonly [experiment: string, view: string];
}

export const PAPER_SUMMARIES: readonly PaperSummary[] = [
  {
    citation: sources.REXBDD,
    subject: 'RexBDDs',
    text: 'In a RexBDD each edge says what the levels that it skips mean, so one kind of diagram can do the work of BDDs and ZBDDs at once. The paper compares it with eleven other kinds on all functions of five variables, on circuits and on dictionaries.',
    table: ['rexbdd-circuits', 'figure-12'],
  },
  {
    citation: sources.KNIGHTS_TOURS,
    subject: "ZBDDs and knight's tours",
    text: "The paper bounds how far the sizes of ZBDDs and ordinary BDDs can differ. It then uses both to count the ways to pair the white squares of a chessboard with the black ones by knight's moves, a number that it calls α, and derives bounds on the number of knight's tours.",
    table: ['knights-tours', 'theorem-8'],
  },
  {
    citation: sources.DIRECTIONS,
    subject: 'survey of diagrams',
    text: 'This survey has no measurements. We test what it says about the sizes of the ways to store a function with integer values.',
  },
  {
    citation: sources.TAGGED_SDD,
    subject: 'tagged SDDs',
    text: 'A tagged SDD combines the rules by which SDDs and zero-suppressed SDDs leave out nodes. The paper compares the sizes of six kinds of diagram on the clauses of circuits. Our sifting finds much smaller ordered diagrams than it prints, so the sentential kinds lead on fewer rows here.',
    table: ['tagged-sdd', 'published'],
  },
  {
    citation: sources.EVBDD,
    subject: 'edge-valued BDDs',
    text: 'An edge-valued BDD stores a function with integer values by putting numbers on its edges. The paper uses it to prove that a circuit computes an arithmetic formula.',
    table: ['evbdd-verification', 'published'],
  },
  {
    citation: sources.EVMDD,
    subject: 'edge-valued MDDs',
    text: 'The paper extends edge values to variables with more than two values, and builds the transitions of a model by arithmetic on such diagrams. It compares its model checker with two others. In the table the stand-in for SMART, which supplies the counts, had 45 s for a row, and the other two had 6 s.',
    table: ['evmdd-state-spaces', 'printed'],
  },
  {
    citation: sources.SHORTEST_PATHS,
    subject: 'shortest paths',
    text: 'The paper stores, for every state of a system, its distance from the start. It compares five combinations of a diagram and a search.',
    table: ['shortest-paths', 'printed'],
  },
  {
    citation: sources.SATURATION,
    subject: 'saturation',
    text: 'Saturation finds the reachable states of a system by completing the lower part of a diagram before it turns to the levels above. This survey applies it to state spaces, temporal logic, distances and bounded search on Petri nets.',
    table: ['net-distances', 'printed'],
  },
  {
    citation: sources.REPRESENTATION,
    subject: 'tutorial on diagrams',
    text: 'This tutorial on diagrams for state spaces and Markov chains has no measurements. We test its comparisons of methods on our own choice of nets.',
  },
  {
    citation: sources.ZBDD_BACKTRACK,
    subject: 'clauses in a ZBDD',
    text: 'The paper runs a backtracking SAT solver on clauses that are stored in a ZBDD, and compares that with lists and with a trie.',
    table: ['clause-stores', 'table-1'],
  },
  {
    citation: sources.DIAGRAMS_FOR_SAT,
    subject: 'diagrams for SAT',
    text: 'The paper refutes pigeonhole formulas by building their BDD and by eliminating variables from a ZBDD of clauses, on one core and on several. Our verdicts on time rest on formulas of up to 16 holes, where the paper goes on to 20.',
    table: ['symbolic-sat', 'table-2-published'],
  },
  {
    citation: sources.COMPRESSED_BFS,
    subject: 'Compressed-BFS',
    text: 'Compressed-BFS solves SAT breadth first, and keeps its front in a ZBDD. The paper proves that it refutes pigeonhole formulas in polynomial time, which no solver that rests on resolution can do.',
    table: ['compressed-bfs', 'time'],
  },
  {
    citation: sources.HORN_RESOLUTION,
    subject: 'Horn clauses on BDDs',
    text: 'The paper answers queries on logic programs by resolution on BDDs. It has no measurements, so we test its remark on sizes with random programs.',
  },
  {
    citation: sources.QBDD,
    subject: 'QBF by search and a BDD',
    text: 'The solver QBDD decides a quantified formula by collecting the models that a SAT solver finds in a BDD. The paper measures two techniques that reduce the number of models that it needs.',
    table: ['qbdd-features', 'table-1-published'],
  },
  {
    citation: sources.QPREZ,
    subject: 'QBF by elimination',
    text: 'The solver Q-PREZ decides a quantified formula by eliminating its variables from clauses that are spread over several ZBDDs. Few of its instances are public.',
    table: ['qprez-partitions', 'table-1-published'],
  },
  {
    citation: sources.NZQSAT,
    subject: 'QBF beyond clauses',
    text: 'The paper turns a formula into a ZBDD of clauses directly, and shows that this stays small where the clauses are exponentially many. It has no table of measurements.',
  },
  {
    citation: sources.DPZYNTH,
    subject: 'Boolean synthesis',
    text: 'Given a specification of inputs and outputs, synthesis finds functions that compute the outputs. The paper does that on ZBDDs along a tree of subproblems, and compares it with a single ZBDD and with BDDs. Its results are plots, and we have 37 of its 275 specifications.',
  },
  {
    citation: sources.UNORDERED,
    subject: 'unordered BDDs',
    text: 'The paper asks solvers of quantified formulas for the smallest BDD of a function when each path may test the variables in its own order.',
    table: ['unordered-bdds', 'published'],
  },
  {
    citation: sources.MINIMIZATION,
    subject: 'smallest formulas',
    text: 'The paper finds the smallest formula that is equivalent to a given one, by a solver of quantified formulas and by two kinds of enumeration. Its results are plots without printed values.',
  },
];
