import type { Experiment, Grid, Scale } from '../experiment.ts';
import type { Figure, Selector } from '../presentation.ts';
import { type Column, grouped, OTHER_MACHINE } from '../reprint.ts';
import { atSizes } from '../sizes.ts';
import { EVBDD, OWN_TARGET } from '../sources.ts';

const EDGE_VALUED = ['evbdd', 'sevbdd'];
const LOOKAHEAD = { design: 'lookahead' };
const AS_WORDS = { ...LOOKAHEAD, compare: 'words' };
const FROM_CHIPS = { design: 'sn74181' };
/** It is inferred that the paper counts all eight outputs of the SN74181: with them, its count comes out. */
const ALL_OUTPUTS = { outputs: 'all' };
const CHIPS = ['comparator:4', 'alu:4'];

const QUICK: Grid[] = [
  { instances: ['adder:8', 'adder:64', 'adder:1024'], variants: ['evbdd'], options: AS_WORDS },
  { instances: ['adder:8'], variants: ['mtbdd'], options: LOOKAHEAD },
  { instances: ['adder:64'], variants: ['sevbdd'], options: { design: ['lookahead', 'sn74181'] } },
  { instances: ['adder:64'], variants: ['evbdd'], options: { ...LOOKAHEAD, compare: 'bits' } },
  { instances: CHIPS },
  { instances: ['alu:4'], variants: ['sevbdd'], options: ALL_OUTPUTS },
  { instances: ['comparator:64'], variants: EDGE_VALUED },
];

const GRIDS: Record<Scale, Grid[]> = {
  smoke: [
    { instances: ['adder:64'], variants: ['evbdd'], options: AS_WORDS },
    { instances: ['adder:64'], variants: ['sevbdd'], options: FROM_CHIPS },
    { instances: CHIPS, variants: ['sevbdd'] },
    { instances: ['adder:4'], variants: ['mtbdd'], options: { ...LOOKAHEAD, fault: 1 } },
  ],
  quick: QUICK,
  paper: [
    ...QUICK,
    { instances: atSizes('adder', [8, 16, 64]), options: LOOKAHEAD },
    {
      instances: atSizes('adder', [64, 256, 1024, 4096]),
      variants: EDGE_VALUED,
      options: { design: ['lookahead', 'sn74181'] },
    },
    {
      instances: atSizes('adder', [256, 1024, 4096]),
      variants: ['evbdd'],
      options: { ...LOOKAHEAD, compare: 'bits' },
    },
    { instances: ['comparator:1024', 'alu:64'], variants: EDGE_VALUED },
  ],
};

const adder64: Selector = { instances: ['adder:64'], variants: ['evbdd'], options: LOOKAHEAD };
const structured = (instance: string, options?: Selector['options']): Selector => ({
  instances: [instance],
  variants: ['sevbdd'],
  options,
});

/** Each has the nodes of the circuit and of the specification, and then the times of the three phases. */
const EXAMPLES = [
  {
    example: '3.2',
    name: '64-bit adder',
    of: { ...adder64, options: AS_WORDS },
    printed: '575 129 1.47 0.17 4.48',
  },
  { example: '3.6', name: 'SN74L85', of: structured('comparator:4'), printed: '39 25 0.05 0.02 0.02' },
  {
    example: '3.7',
    name: 'SN74181',
    of: structured('alu:4', ALL_OUTPUTS),
    printed: '765 187 0.31 0.13 0.35',
  },
  {
    example: '3.8',
    name: '64-bit comparator of SN74L85s',
    of: structured('comparator:64'),
    printed: '– – 0.26 0.39 3.35',
  },
  {
    example: '3.9',
    name: '64-bit adder of SN74181s',
    of: structured('adder:64', FROM_CHIPS),
    printed: '– – 2.09 0.16 0.98',
  },
];
const column = (heading: string, metric: string): Column => ({ heading, of: {}, metric });
const NODE_COLUMNS = [column('circuit', 'circuitNodes'), column('specification', 'finalNodes')];
const PARTIAL_SPECIFICATION =
  'The paper prints 4 of its 32 cases, and reads the outputs in another number system from case to case. Ours states each output apart.';

const nodeFigures = EXAMPLES.flatMap(({ example, name, of, printed }) =>
  NODE_COLUMNS.flatMap(({ heading, metric = '' }, at): Figure[] => {
    const value = Number(printed.split(' ')[at]);
    const remark = name === 'SN74181' && metric === 'finalNodes' ? { note: PARTIAL_SPECIFICATION } : {};
    const thesis = 'EVBDDs prove circuits against arithmetic in a few hundred nodes.';
    return Number.isNaN(value)
      ? []
      : [
          {
            label: `${name}: nodes of the ${heading}`,
            source: `${EVBDD}, Example ${example}`,
            of,
            metric,
            value,
            thesis,
            ...remark,
          },
        ];
  }),
);

const adderTimeTarget = (bits: number, seconds: number) => ({
  text: `The ${bits.toLocaleString('en-US')}-bit carry-lookahead adder is verified in under ${seconds} s.`,
  source: OWN_TARGET,
  metric: 'seconds',
  of: { ...adder64, instances: [`adder:${bits}`] },
  atMost: seconds,
});

export const evbddVerification: Experiment = {
  name: 'evbdd-verification',
  title: 'Circuits proved against arithmetic',
  caption:
    'A carry-lookahead adder, the SN74L85 comparator (comparator:4) and the SN74181 ALU (alu:4) from their gates, and a comparator and an adder of 64 bits ' +
    'from the specifications of those chips. With compare=bits the Boolean outputs are synthesized from the specification. An MTBDD of a 64-bit word has 2⁶⁴ terminals.',
  setup: (scale) => ({
    grids: GRIDS[scale].map((grid) => ({ ...grid, task: 'verify' })),
    ...(scale === 'paper' && { timeoutSeconds: 30 }),
  }),
  views: [
    { kind: 'table', name: 'specification', title: 'Nodes of the specification', metrics: ['finalNodes'] },
    { kind: 'table', name: 'circuit', title: 'Nodes of the circuit', metrics: ['circuitNodes'] },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
    {
      kind: 'table',
      name: 'phases',
      title: 'The phases of sevbdd',
      where: { variants: ['sevbdd'] },
      metrics: ['circuitSeconds', 'specificationSeconds', 'proofSeconds'],
    },
    {
      kind: 'reprint',
      name: 'published',
      title: 'Examples 3.2 and 3.6 to 3.9: circuits against their specifications',
      source: `${EVBDD}, section 3`,
      stub: ['example', 'design'],
      columns: [
        ...grouped('nodes', ...NODE_COLUMNS),
        ...grouped(
          'time',
          column('circuit', 'circuitSeconds'),
          column('specification', 'specificationSeconds'),
          column('proof', 'proofSeconds'),
        ),
      ],
      rows: EXAMPLES.map(({ example, name, of, printed }) => ({
        labels: [example, name],
        of,
        printed: printed.split(' '),
      })),
      notes: [
        'The SN74181 has all its eight outputs (outputs=all), which is inferred from the printed count.',
        OTHER_MACHINE,
      ],
    },
  ],
  figures: nodeFigures,
  claims: [adderTimeTarget(64, 0.5), adderTimeTarget(1024, 20)],
};
