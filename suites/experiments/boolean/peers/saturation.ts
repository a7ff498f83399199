/** Building the relation and the reachable set, with one place per level: our saturation against MEDDLY's. */
import { beside, type Part, ratios, target, targetPerInstance } from './part.ts';

const NETS = {
  smoke: ['kanban:5'],
  quick: ['kanban:100'],
  paper: ['kanban:100', 'kanban:200', 'phils:5000', 'slot:50'],
};

const rows = { task: 'reach', ...beside('meddly') };
const timeOverMeddly = {
  metric: 'buildSeconds',
  of: { variants: ['saturation'], instances: NETS.paper },
  to: { variants: ['meddly'] },
  note: 'MEDDLY is told the local states of each level, and our time includes finding them.',
};

export const saturation: Part = {
  files: [],
  grids: (scale) => [
    {
      task: 'reach',
      instances: NETS[scale],
      variants: ['saturation', 'meddly'],
      options: { levels: 'places' },
    },
  ],
  views: [
    ratios(
      'meddly',
      "Time to build the reachable set, over MEDDLY's",
      'buildSeconds',
      [['saturation', 'meddly']],
      rows,
    ),
    {
      kind: 'table',
      name: 'meddly-phases',
      title: 'Saturation beside MEDDLY',
      metrics: ['buildSeconds', 'countSeconds', 'rssGrowthBytes', 'finalNodes'],
      where: rows,
    },
  ],
  claims: [
    target("Saturation takes at most MEDDLY's time, in geometric mean.", {
      ...timeOverMeddly,
      over: 'geometric-mean',
      atMost: 1,
    }),
    ...targetPerInstance(NETS.paper, "Saturation takes at most 1.5 times MEDDLY's time", {
      ...timeOverMeddly,
      atMost: 1.5,
    }),
  ],
};
