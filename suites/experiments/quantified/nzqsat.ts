import type { Experiment, Setup } from '../experiment.ts';
import type { Figure } from '../presentation.ts';
import { supporting } from '../reprint.ts';
import { atSizes } from '../sizes.ts';
import { NZQSAT } from '../sources.ts';

const WIDTH = 3;
const TERMS = { smoke: [4], quick: [4, 64], paper: [4, 16, 64, 256, 1024] };
const LEVELS = { smoke: [8], quick: [3, 6, 9], paper: [4, 8, 12, 16, 20, 24] };
const CHAINS = { family: 'implication-chain' };

function theorem(terms: number): Figure[] {
  const of = { instances: [`read-once:${terms}`] };
  const source = `${NZQSAT}, Theorem 1 and Lemma 1`;
  return [
    { label: `nodes for ${terms} terms, m·k`, source, of, metric: 'storeNodes', value: terms * WIDTH },
    {
      label: `clauses for ${terms} terms, k^m`,
      source,
      of,
      metric: 'clauses',
      value: String(BigInt(WIDTH) ** BigInt(terms)),
    },
  ];
}

export const nzqsat: Experiment = {
  name: 'nzqsat',
  title: 'NZQSAT',
  caption:
    `The clauses of m terms of k = ${WIDTH} literals, and the ZBDD that holds them; ` +
    'then the search with and without its table of solved subproblems.',
  setup: (scale): Setup => ({
    grids: [
      { instances: atSizes('read-once', TERMS[scale]), variants: ['nzqsat'], options: { width: WIDTH } },
      {
        instances: atSizes('implication-chain', LEVELS[scale]),
        variants: ['nzqsat'],
        options: { memo: ['on', 'off'] },
      },
    ],
  }),
  views: [
    {
      kind: 'table',
      name: 'sizes',
      title: 'Clauses and nodes',
      where: { family: 'read-once' },
      metrics: ['clauses', 'storeNodes'],
    },
    {
      kind: 'scaling',
      name: 'decisions',
      title: 'Decisions on chains of implications',
      where: CHAINS,
      metric: 'decisions',
    },
    {
      kind: 'scaling',
      name: 'time',
      title: 'Time on chains of implications',
      where: CHAINS,
      metric: 'seconds',
    },
  ],
  figures: supporting(
    'A ZBDD holds the kᵐ clauses of m terms of k literals in m·k nodes.',
    ...TERMS.quick.flatMap(theorem),
  ),
  claims: [
    {
      text: 'Remembering subproblems saves decisions.',
      source: `${NZQSAT}, section 3.1`,
      metric: 'decisions',
      of: { ...CHAINS, options: { memo: 'on' } },
      to: { options: { memo: 'off' } },
      atMost: 1,
      strict: true,
    },
  ],
};
