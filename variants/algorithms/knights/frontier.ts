/**
 * Frontier search for systems of paths (Knuth's SIMPATH; Kawahara, Inoue, Iwashita and Minato,
 * "Frontier-Based Search for Enumerating All Constrained Subgraphs with Compressed Representation").
 *
 * Edges are taken or left one after another. All that matters of the choices so far is the mate of
 * each vertex that still has edges to come: itself if no edge touches it, the other end if a path ends
 * there, or INNER if a path runs through it. Choices with equal mates are merged.
 */
import { add, type ExactCount } from '../../kernel/exact-count.ts';
import { type Board, knightMoves } from '../../problems/board.ts';
import { StateSet } from './state-set.ts';

const INNER = 255;
export const DEAD = -1;

export interface PathProblem {
  readonly edges: readonly (readonly [number, number])[];
  /**
   * The vertices whose mates are kept to the end, in the first slots of a state, each with its least and
   * greatest degree. Every other vertex of an edge must have degree two. No cycle may form.
   */
  readonly kept: readonly {
    readonly vertex: number;
    readonly minDegree: number;
    readonly maxDegree: number;
  }[];
}

export const degreeOf = (mates: Uint8Array, place: number): number =>
  mates[place] === place ? 0 : mates[place] === INNER ? 2 : 1;

/** One end of an edge: the slot of its mate, and the bounds on its degree once this edge is decided. */
interface End {
  readonly place: number;
  readonly minDegree: number;
  readonly maxDegree: number;
  /** Whether the vertex leaves the frontier after this edge, which frees its slot. */
  readonly leaves: boolean;
}

function layOut({ edges, kept }: PathProblem): { width: number; steps: End[][] } {
  const remaining = new Map<number, number>();
  for (const vertex of edges.flat()) remaining.set(vertex, (remaining.get(vertex) ?? 0) + 1);
  const occupants: (number | undefined)[] = kept.map(({ vertex }) => vertex);
  const steps = edges.map((edge) => {
    const ends = edge.map((vertex): End => {
      if (!occupants.includes(vertex))
        occupants[occupants.includes(undefined) ? occupants.indexOf(undefined) : occupants.length] = vertex;
      const place = occupants.indexOf(vertex);
      const toCome = (remaining.get(vertex) ?? 0) - 1;
      remaining.set(vertex, toCome);
      const { minDegree, maxDegree } = kept.at(place) ?? { minDegree: 2, maxDegree: 2 };
      return {
        place,
        minDegree: minDegree - toCome,
        maxDegree,
        leaves: toCome === 0 && place >= kept.length,
      };
    });
    for (const { place, leaves } of ends) if (leaves) occupants[place] = undefined;
    return ends;
  });
  return { width: occupants.length, steps };
}

function take(mates: Uint8Array, u: End, v: End): boolean {
  const farU = mates[u.place];
  const farV = mates[v.place];
  if (farU === v.place || degreeOf(mates, u.place) >= u.maxDegree || degreeOf(mates, v.place) >= v.maxDegree)
    return false;
  mates[u.place] = mates[v.place] = INNER;
  mates[farU] = farV;
  mates[farV] = farU;
  return true;
}

function finishVertex(mates: Uint8Array, { place, minDegree, leaves }: End): boolean {
  if (degreeOf(mates, place) < minDegree) return false;
  if (leaves) mates[place] = place;
  return true;
}

/**
 * Runs the search, and returns its last layer. For each edge, `onLayer` gets two numbers per state: its
 * successors in the next layer without and with the edge, or DEAD.
 */
export function searchFrontier(
  problem: PathProblem,
  onLayer: (successors: Int32Array, nextSize: number) => void,
): StateSet {
  const { width, steps } = layOut(problem);
  const mates = Uint8Array.from({ length: width }, (_, place) => place);
  let layer = new StateSet(width);
  layer.add(mates);
  for (const [u, v] of steps) {
    // Few edges grow a layer by more than half.
    const next = new StateSet(width, 1.5 * layer.size);
    const successors = new Int32Array(2 * layer.size);
    for (let at = 0; at < successors.length; at++) {
      layer.read(at >> 1, mates);
      const lives = (at % 2 === 0 || take(mates, u, v)) && finishVertex(mates, u) && finishVertex(mates, v);
      successors[at] = lives ? next.add(mates) : DEAD;
    }
    onLayer(successors, next.size);
    layer = next;
  }
  return layer;
}

/**
 * Returns the last layer, with the number of path systems that end in each of its states. Only two layers
 * are in memory at a time.
 */
export function countPaths(problem: PathProblem): {
  states: StateSet;
  counts: ExactCount[];
  peakStates: number;
} {
  let counts: ExactCount[] = [1];
  let peakStates = 1;
  const states = searchFrontier(problem, (successors, nextSize) => {
    const next = new Array<ExactCount>(nextSize).fill(0);
    successors.forEach((successor, at) => {
      if (successor !== DEAD) next[successor] = add(next[successor], counts[at >> 1]);
    });
    counts = next;
    peakStates = Math.max(peakStates, nextSize);
  });
  return { states, counts, peakStates };
}

/** Lists each move once, square by square along the rows. */
export const listMoves = (board: Board): [number, number][] =>
  knightMoves(board).flatMap((targets, from) =>
    targets.filter((to) => to > from).map((to): [number, number] => [from, to]),
  );

/**
 * A tour must use both moves of a corner, so it is a path over all other squares between the corner's two
 * neighbours. Returns undefined if a square has too few moves for any tour.
 */
export function toursAsPaths(board: Board): PathProblem | undefined {
  const moves = knightMoves(board);
  if (moves.some((targets) => targets.length < 2)) return undefined;
  return {
    edges: listMoves(board).filter(([from]) => from !== 0),
    kept: moves[0].map((vertex) => ({ vertex, minDegree: 1, maxDegree: 1 })),
  };
}
