import type { Experiment } from '../experiment.ts';
import type { Claim } from '../presentation.ts';
import { EVBDD, EVMDD } from '../sources.ts';

/** `bits` is the size at the scale `quick`. */
const CASES = [
  {
    without: 'additive',
    f: 'a + b',
    bits: 8,
    what: 'the additive property',
    source: `${EVBDD}, section 2.2.2`,
  },
  {
    without: 'scaling',
    f: '3 * a',
    bits: 16,
    what: 'scaling the edge values',
    source: `${EVBDD}, section 2.2.2`,
  },
  {
    without: 'bounding',
    f: 'a < b',
    bits: 8,
    what: 'the bounding property',
    source: `${EVBDD}, section 2.2.3`,
  },
  {
    without: 'bounding',
    f: 'min(a, b)',
    bits: 8,
    what: 'the bounding property',
    source: `${EVBDD}, section 2.2.3`,
  },
  {
    without: 'domain-reducing',
    f: 'a % 7',
    bits: 16,
    what: 'the domain-reducing property',
    source: `${EVBDD}, section 2.2.4`,
  },
  {
    without: 'domain-reducing',
    f: 'a / 7',
    bits: 16,
    what: 'the domain-reducing property',
    source: `${EVBDD}, section 2.2.4`,
  },
  {
    without: 'decomposition',
    f: 'a * b',
    bits: 8,
    what: 'decomposing the product',
    source: `${EVMDD}, section 4.3`,
    note: 'The paper says that it seems far better in practice, and gives no figure. This product has exponentially many nodes, which either way must make.',
  },
];

const COMBINED = '(3 * a + b) % 7 < a / 5';

export const evbddShortcuts: Experiment = {
  name: 'evbdd-shortcuts',
  title: 'What each faster way of computing on EVBDDs saves',
  caption:
    'One operation on words of N bits, with all the faster ways (without=none), and with the generic apply in place of one. ' +
    'A step is a call that the cache could not answer. The last row combines several operations, and has the MTBDD beside it.',
  setup(scale) {
    const combined = {
      instances: ['expression:6'],
      variants: scale === 'smoke' ? ['evbdd'] : ['evbdd', 'mtbdd'],
      options: { f: COMBINED, without: ['none', 'all'] },
    };
    if (scale === 'smoke') return { grids: [combined] };
    const grids = CASES.map(({ without, f, bits }) => ({
      instances: (scale === 'paper' ? [bits, 1.25 * bits, 1.5 * bits] : [bits]).map(
        (size) => `expression:${size}`,
      ),
      variants: ['evbdd'],
      options: { f, without: ['none', without] },
    }));
    return { grids: [...grids, combined], ...(scale === 'paper' && { timeoutSeconds: 60 }) };
  },
  views: [
    { kind: 'table', name: 'steps', title: 'Steps', metrics: ['cacheMisses'] },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
  ],
  claims: [
    ...CASES.map(({ without, f, what, source, note }): Claim => ({
      text: `For ${f}, the generic apply takes more steps than are needed with ${what}.`,
      source,
      metric: 'cacheMisses',
      of: { options: { f, without } },
      to: { options: { without: 'none' } },
      atLeast: 1,
      strict: true,
      note,
    })),
    {
      text: 'The generic apply takes as many steps on an EVBDD as on the MTBDD. Since both caches forget, a quarter either way is allowed.',
      source: `${EVMDD}, Theorem 2`,
      metric: 'cacheMisses',
      of: { options: { without: 'all' } },
      to: { variants: ['mtbdd'] },
      atLeast: 0.75,
      atMost: 1.25,
    },
  ],
};
