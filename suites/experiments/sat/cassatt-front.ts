import type { Experiment } from '../experiment.ts';
import { steps } from '../sizes.ts';
import { COMPRESSED_BFS } from '../sources.ts';

export const POLYNOMIAL =
  'Compressed-BFS refutes pigeonhole formulas in polynomial time, which resolution cannot.';

const HOLES = 50;
const PIGEONS = HOLES + 1;
const TRACED = { instances: [`pigeonhole:${HOLES}`] };

/**
 * Computes a value after each variable except the last, where the front is empty. Holes and pigeons count
 * from 1.
 */
function afterEachVariable(value: (hole: number, pigeon: number) => number | null): (number | null)[] {
  return steps(1, HOLES)
    .flatMap((hole) => steps(1, PIGEONS).map((pigeon) => value(hole, pigeon)))
    .slice(0, -1);
}

/**
 * The bound of sections 5.2 to 5.4. `grid` gives the nodes below each side branch, for the holes between
 * the first and the last.
 */
function bound(grid: (hole: number) => number): (number | null)[] {
  return afterEachVariable((hole, pigeon) => {
    if (hole === 1) return pigeon * PIGEONS;
    if (hole === HOLES) return pigeon * (PIGEONS - pigeon) + 2 * (HOLES - pigeon) + 1;
    return pigeon * (grid(hole) + PIGEONS - pigeon) + hole * (HOLES + 2 - hole);
  });
}

const PRINTED = bound((hole) => hole * (HOLES - 1 - hole));
const BY_LEMMA_3 = bound((hole) => hole * (HOLES + 1 - hole));
const afterHole = (hole: number) => (hole + 1) * (PIGEONS - hole);
const front = { metric: 'frontNodes', of: TRACED };

export const cassattFront: Experiment = {
  name: 'cassatt-front',
  title: 'The front of Compressed-BFS',
  caption:
    "The paper's Fig. 13: the nodes of the front after each variable of pigeonhole:50, against the paper's bound.",
  setup: (scale) => ({
    grids: [
      {
        task: 'sat',
        instances: scale === 'smoke' ? ['pigeonhole:8'] : TRACED.instances,
        variants: ['cassatt'],
        options: { trace: 'on' },
      },
    ],
  }),
  views: [
    {
      kind: 'series',
      name: 'figure-13',
      title: 'Fig. 13: the nodes of the front, and their bound',
      source: `${COMPRESSED_BFS}, Fig. 13`,
      where: TRACED,
      metric: 'frontNodes',
      step: 'variables assigned',
      curves: [
        { label: 'bound by Lemma 3', values: BY_LEMMA_3 },
        { label: 'bound as printed', values: PRINTED },
      ],
    },
  ],
  figures: [1, 25, 49].map((hole) => ({
    label: `Nodes after hole ${hole}`,
    source: `${COMPRESSED_BFS}, section 5.1`,
    of: TRACED,
    metric: `frontNodes.${hole * PIGEONS - 1}`,
    value: afterHole(hole),
  })),
  claims: [
    {
      ...front,
      thesis: POLYNOMIAL,
      text: 'After each hole k the front has exactly (k + 1)(n + 1 − k) nodes.',
      source: `${COMPRESSED_BFS}, section 5.1`,
      toSeries: afterEachVariable((hole, pigeon) => (pigeon === PIGEONS ? afterHole(hole) : null)),
      atLeast: 1,
      atMost: 1,
    },
    {
      ...front,
      text: 'The front never passes the bound as printed.',
      source: `${COMPRESSED_BFS}, sections 5.2 to 5.4`,
      toSeries: PRINTED,
      atMost: 1,
      cause:
        'A misprint. Section 5.2.2 counts k(n − 1 − k) nodes below a side branch, where its own Lemma 3 gives k(n + 1 − k). With that count the bound holds.',
    },
    {
      ...front,
      thesis: POLYNOMIAL,
      text: 'The front never passes the bound with the count of Lemma 3 in it.',
      source: `${COMPRESSED_BFS}, sections 5.2 to 5.4`,
      toSeries: BY_LEMMA_3,
      atMost: 1,
    },
    {
      ...front,
      text: 'Within the last hole the bound is exact.',
      source: `${COMPRESSED_BFS}, section 5.4`,
      toSeries: PRINTED.map((nodes, at) => (at < (HOLES - 1) * PIGEONS ? null : nodes)),
      atLeast: 1,
      atMost: 1,
    },
  ],
};
