import { type Experiment, inconclusive } from '../../experiment.ts';
import { kernel } from './kernel.ts';
import { saturation } from './saturation.ts';
import { sifting } from './sifting.ts';

const PARTS = [kernel, sifting, saturation];

export const peers: Experiment = {
  name: 'peers',
  title: 'Our kernels against the C and C++ libraries',
  caption: 'The targets are set for the scale paper. Each library runs at the fastest of several settings.',
  setup(scale, findData) {
    const lacksFiles =
      scale === 'paper' && PARTS.some(({ files }) => files.some((name) => findData(name) === undefined));
    return {
      grids: PARTS.flatMap(({ grids }) => grids(scale, findData)),
      ...inconclusive(
        lacksFiles
          ? 'The public circuits were not found. Run ddbench data fetch, or give --data, to include them.'
          : undefined,
      ),
    };
  },
  views: PARTS.flatMap(({ views }) => views),
  claims: PARTS.flatMap(({ claims }) => claims),
};
