import { readdirSync } from 'node:fs';
import type { DataFile } from '../../core/instances.ts';
import { type Experiment, type FindData, inconclusive } from '../experiment.ts';
import { OWN_TARGET } from '../sources.ts';
import { findCnfFiles, STAND_IN_NOTE } from './cnf-files.ts';

const QUICK_FILES = [
  'beijing/4blocks',
  'bmc/cmu_bmc_barrel6',
  'hole/hole8',
  'parity/par16-2',
  'sat02/bart30.shuffled',
];
const STAND_INS = ['pigeonhole:7', 'queens:30', 'xor-chain:20', 'random-cnf:150'];

function findAllFiles(findData: FindData): DataFile[] | undefined {
  const folder = findData('cnf');
  if (folder === undefined) return undefined;
  const stems = readdirSync(folder.path, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.cnf') && !file.startsWith('malformed'))
    .map((file) => file.replaceAll('\\', '/').slice(0, -'.cnf'.length));
  return stems.length === 0 ? undefined : findCnfFiles(stems.sort(), findData);
}

export const clauseLearning: Experiment = {
  name: 'clause-learning',
  title: 'Our clause learning against CaDiCaL',
  caption:
    'cdcl is the baseline of the task sat, so it must be a fair one. The scale paper runs all the uncompressed public CNF files.',
  setup(scale, findData) {
    const variants = ['cadical', 'cdcl'];
    if (scale === 'smoke')
      return { grids: [{ task: 'sat', instances: ['random-cnf:100', 'queens:12'], variants }] };
    const files = scale === 'quick' ? findCnfFiles(QUICK_FILES, findData) : findAllFiles(findData);
    return {
      grids: [{ task: 'sat', instances: files ?? STAND_INS, variants }],
      timeoutSeconds: 10,
      ...inconclusive(files === undefined ? STAND_IN_NOTE : undefined),
    };
  },
  views: [
    { kind: 'scatter', name: 'time', title: 'Time', metric: 'seconds', x: 'cadical', y: 'cdcl' },
    { kind: 'cactus', name: 'solved', title: 'Formulas decided within a given time', metric: 'seconds' },
    { kind: 'table', name: 'time', title: 'Time', metrics: ['seconds'] },
  ],
  claims: [
    {
      text: "cdcl takes at most twice CaDiCaL's total time.",
      source: OWN_TARGET,
      metric: 'seconds',
      of: { variants: ['cdcl'] },
      to: { variants: ['cadical'] },
      over: 'total',
      atMost: 2,
    },
  ],
};
