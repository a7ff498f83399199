/** Building with dynamic reordering: our sifting against CUDD's, through our driver and through ABC. */
import { beside, type Part, ratios, target } from './part.ts';

/** The ISCAS'85 circuits but the trivial c17 and the multiplier c6288, and the two largest that also sift well. */
const CIRCUITS = [
  ...['C432', 'C499', 'C880', 'C1355', 'C1908', 'i10', 'dalu'].map(
    (name) => `circuits/lgsynth91-blif/${name}.blif`,
  ),
  ...['c2670', 'c3540', 'c5315', 'c7552'].map((name) => `circuits/iscas85/${name}.bench`),
];
/** The declared order, and two shuffles that played no part in choosing the constants of our sifting. */
const SHUFFLES = [0, 11, 12];
const STAND_INS = { smoke: 'ecc:4', quick: 'ecc:11' };

const SIFTED = { order: 'sift' };
const PEERS = { cudd: "CUDD's", abc: "ABC's" };
const overPeers = Object.keys(PEERS).map((peer) => ['cfbdd', peer] as const);
const rows = { options: SIFTED, ...beside('cfbdd') };

export const sifting: Part = {
  files: CIRCUITS,
  grids: (scale, findData) => [
    {
      task: 'compile',
      instances: scale === 'paper' ? CIRCUITS.flatMap((name) => findData(name) ?? []) : [STAND_INS[scale]],
      variants: ['cfbdd', 'cudd', 'abc'],
      options: scale === 'paper' ? { ...SIFTED, shuffle: SHUFFLES } : SIFTED,
    },
  ],
  views: [
    ratios('sifted-nodes', "Nodes after sifting, over CUDD's and ABC's", 'finalNodes', overPeers, rows),
    ratios('sifting-time', "Time with sifting, over CUDD's and ABC's", 'seconds', overPeers, rows),
  ],
  claims: Object.entries(PEERS).flatMap(([peer, whose]) => {
    const sides = {
      of: { variants: ['cfbdd'], instances: CIRCUITS, options: SIFTED },
      to: { variants: [peer] },
    };
    const mean = { ...sides, over: 'geometric-mean' } as const;
    return [
      target(`Sifting leaves at most ${whose} nodes, in geometric mean.`, {
        ...mean,
        metric: 'finalNodes',
        atMost: 1,
      }),
      target(`Sifting never leaves over 1.5 times ${whose} nodes.`, {
        ...sides,
        metric: 'finalNodes',
        atMost: 1.5,
      }),
      target(`Sifting takes at most 1.5 times ${whose} time, in geometric mean.`, {
        ...mean,
        metric: 'seconds',
        atMost: 1.5,
      }),
    ];
  }),
};
