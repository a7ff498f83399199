/** Saturation against MEDDLY. */
import { type Part, target, targetPerInstance } from './part.ts';

const MEDDLY_SECONDS = { 'kanban:100': 0.14, 'kanban:200': 1, 'phils:5000': 0.15, 'slot:50': 4.6 };
const NETS = { smoke: ['kanban:5'], quick: ['kanban:100'], paper: Object.keys(MEDDLY_SECONDS) };

const ours = { variants: ['saturation'] };
const besideMeddly = {
  metric: 'buildSeconds',
  of: ours,
  toPublished: MEDDLY_SECONDS,
  atMost: 1,
  note: "MEDDLY's time is not scaled to this machine, and ours includes building the relation.",
};

export const saturation: Part = {
  files: [],
  grids: (scale) => [{ task: 'reach', instances: NETS[scale], ...ours, options: { levels: 'places' } }],
  views: [
    {
      kind: 'beside',
      name: 'meddly',
      title: 'Saturation beside MEDDLY 0.18',
      where: { task: 'reach' },
      columns: [{ heading: 'time', of: ours, metric: 'buildSeconds', published: MEDDLY_SECONDS }],
      notes: ['One place per level, without counting. MEDDLY was timed on another machine.'],
    },
  ],
  claims: [
    target("Saturation takes at most MEDDLY's time, in geometric mean.", {
      ...besideMeddly,
      over: 'geometric-mean',
    }),
    ...targetPerInstance(NETS.paper, "Saturation takes at most MEDDLY's time", besideMeddly),
  ],
};
