import type { Experiment, Grid, Scale } from '../experiment.ts';
import type { Figure, Selector } from '../presentation.ts';
import { atSizes } from '../sizes.ts';
import { EVBDD, OWN_TARGET } from '../sources.ts';

const EDGE_VALUED = ['evbdd', 'sevbdd'];
const LOOKAHEAD = { design: 'lookahead' };
const FROM_CHIPS = { design: 'sn74181' };
const CHIPS = ['comparator:4', 'alu:4'];

const QUICK: Grid[] = [
  { instances: ['adder:8', 'adder:64', 'adder:1024'], variants: ['evbdd'], options: LOOKAHEAD },
  { instances: ['adder:8'], variants: ['mtbdd'], options: LOOKAHEAD },
  { instances: ['adder:64'], variants: ['sevbdd'], options: { design: ['lookahead', 'sn74181'] } },
  { instances: ['adder:64'], variants: ['evbdd'], options: { ...LOOKAHEAD, compare: 'bits' } },
  { instances: CHIPS },
  { instances: ['comparator:64'], variants: EDGE_VALUED },
];

const GRIDS: Record<Scale, Grid[]> = {
  smoke: [
    { instances: ['adder:64'], variants: ['evbdd'], options: LOOKAHEAD },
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
const chip = (instance: string): Selector => ({ instances: [instance], variants: ['sevbdd'] });

function sizeFigures(
  name: string,
  example: string,
  of: Selector,
  [circuit, specification]: readonly number[],
  remarks: readonly Pick<Figure, 'note' | 'cause'>[] = [],
): Figure[] {
  const source = `${EVBDD}, Example ${example}`;
  return [
    {
      label: `${name}: nodes of the circuit`,
      source,
      of,
      metric: 'circuitNodes',
      value: circuit,
      ...remarks.at(0),
    },
    {
      label: `${name}: nodes of the specification`,
      source,
      of,
      metric: 'finalNodes',
      value: specification,
      ...remarks.at(1),
    },
  ];
}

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
      kind: 'quoted',
      name: 'published',
      title: 'Published seconds, on a Sun 3/200',
      source: `${EVBDD}, Examples 3.2 and 3.6 to 3.9`,
      rows: [
        ['design', 'circuit', 'specification', 'proof'],
        ['64-bit carry-lookahead adder', '1.47', '0.17', '4.48'],
        ['SN74L85', '0.05', '0.02', '0.02'],
        ['SN74181', '0.31', '0.13', '0.35'],
        ['64-bit comparator of SN74L85s', '0.26', '0.39', '3.35'],
        ['64-bit adder of SN74181s', '2.09', '0.16', '0.98'],
      ],
    },
  ],
  figures: [
    ...sizeFigures('64-bit adder', '3.2', adder64, [575, 129]),
    ...sizeFigures('SN74L85', '3.6', chip('comparator:4'), [39, 25]),
    ...sizeFigures(
      'SN74181',
      '3.7',
      chip('alu:4'),
      [765, 187],
      [
        {
          cause:
            "The paper's count is that of all eight outputs, with A=B, P and G. Ours is that of the four result bits and the carry.",
        },
        {
          note: 'The paper prints 4 of its 32 cases, and reads the outputs in another number system from case to case. Ours states the result and the carry apart.',
        },
      ],
    ),
  ],
  claims: [adderTimeTarget(64, 0.5), adderTimeTarget(1024, 20)],
};
