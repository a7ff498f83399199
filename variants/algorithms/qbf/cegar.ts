/**
 * Counterexample-guided expansion (Janota, Klieber, Marques-Silva and Clarke, "Solving QBF with
 * Counterexample Guided Refinement").
 *
 * A formula is a game, and a player looks for a move that wins it. A SAT solver proposes one, and an
 * opponent, built in the same way, looks for a reply. A reply is substituted into the formula, which
 * leaves a game two blocks shorter, and every later proposal must win that one too.
 *
 * The opponent of a short game gets each proposal as assumptions, and keeps what it has learnt. The
 * opponent of a long game is rebuilt from the formula under each proposal, since its expansions would pile
 * up.
 */
import { FALSE, not, type Signal, sourceOf, TRUE } from '../../problems/circuit.ts';
import { GateGraph } from '../../problems/circuits/gate-graph.ts';
import { Tseitin } from '../../problems/circuits/tseitin.ts';
import { countMatrixVariables, type Qbf } from '../../problems/qbf.ts';
import { Solver } from '../sat/cdcl/solver.ts';
import { type Blocks, type Game, simplifyGame } from './simplify-game.ts';

/** The state that all players share. */
interface SharedState {
  readonly graph: GateGraph;
  /** The latest value of each variable, keyed by its source. */
  readonly values: Map<number, boolean>;
  refinements: number;
}

/** A game that a player must win, and in which the opponent moves first. */
interface Subgame extends Game {
  opponent?: Opponent;
}

interface Opponent {
  readonly player: Player;
  /** The opponent's copies of the variables of the game's first block. */
  readonly move: readonly number[];
}

/** The opponent of a game with at most this many blocks is incremental. */
const MAX_INCREMENTAL_BLOCKS = 2;

const constant = (value: boolean | undefined): Signal => (value === true ? TRUE : FALSE);

class Player {
  readonly #shared: SharedState;
  readonly #solver = new Solver();
  readonly #tseitin: Tseitin;
  readonly #own = new Set<number>();
  /** The subgames, shortest first, so that a longer game is played only once its expansions are won. */
  readonly #subgames: Subgame[] = [];

  constructor(shared: SharedState) {
    this.#shared = shared;
    this.#tseitin = new Tseitin(shared.graph, this.#solver);
  }

  /** Adds a game that this player must win, moving first. Returns the new variables that hold that move. */
  addGame([first = [], ...later]: Blocks, formula: Signal, images = new Map<number, Signal>()): number[] {
    const { graph } = this.#shared;
    const move = first.map((source) => {
      const copy = graph.variable();
      images.set(source, copy);
      this.#own.add(sourceOf(copy));
      return sourceOf(copy);
    });
    const { blocks, goal } = simplifyGame(graph, { blocks: later, goal: graph.substitute(formula, images) });
    if (blocks.length === 0) this.#tseitin.assert(goal);
    else if (blocks[0].length === 0) this.addGame(blocks.slice(1), goal);
    else {
      const place = this.#subgames.findIndex((other) => other.blocks.length >= blocks.length);
      this.#subgames.splice(place < 0 ? this.#subgames.length : place, 0, { blocks, goal });
    }
    return move;
  }

  /**
   * Searches for a move that wins all of this player's games, given the earlier moves in `values`. A
   * winning move is stored in `values` too.
   */
  wins(): boolean {
    while (this.#propose()) if (!this.#subgames.some((game) => this.#isRefinedBy(game))) return true;
    return false;
  }

  #propose(): boolean {
    const { values } = this.#shared;
    const { inputs } = this.#tseitin;
    const assumptions: number[] = [];
    for (const [source, variable] of inputs)
      if (!this.#own.has(source)) assumptions.push(values.get(source) === true ? variable : -variable);
    const model = this.#solver.solve(assumptions);
    if (model === undefined) return false;
    for (const [source, variable] of inputs) values.set(source, model[variable - 1]);
    return true;
  }

  #createOpponent(game: Subgame): Opponent {
    const { values } = this.#shared;
    const player = new Player(this.#shared);
    const isIncremental = game.blocks.length <= MAX_INCREMENTAL_BLOCKS;
    const moves = isIncremental
      ? []
      : Array.from(this.#own, (source) => [source, constant(values.get(source))] as const);
    const opponent = { player, move: player.addGame(game.blocks, not(game.goal), new Map(moves)) };
    if (isIncremental) game.opponent = opponent;
    return opponent;
  }

  #isRefinedBy(game: Subgame): boolean {
    const shared = this.#shared;
    const { player, move } = game.opponent ?? this.#createOpponent(game);
    if (!player.wins()) return false;
    shared.refinements++;
    const [replied, ...rest] = game.blocks;
    const reply = replied.map((source, at) => [source, constant(shared.values.get(move[at]))] as const);
    this.addGame(rest, game.goal, new Map(reply));
    return true;
  }
}

export interface Expansion {
  readonly valid: boolean;
  /** The winning values of the outermost block, if its player wins. */
  readonly move?: boolean[];
  readonly refinements: number;
}

export function cegar({ prefix, matrix }: Qbf): Expansion {
  const graph = new GateGraph();
  const shared: SharedState = { graph, values: new Map(), refinements: 0 };
  // The first sources of the graph are the variables of the formula.
  const inputs = Array.from({ length: countMatrixVariables(matrix) }, () => graph.variable());
  const [formula] = graph.add(matrix, inputs);
  const refutes = prefix.at(0)?.quantifier === 'forall';
  const player = new Player(shared);
  const move = player.addGame(
    prefix.map(({ variables }) => variables),
    refutes ? not(formula) : formula,
  );
  const wins = player.wins();
  return {
    valid: wins !== refutes,
    move: wins ? move.map((source) => shared.values.get(source) === true) : undefined,
    refinements: shared.refinements,
  };
}
