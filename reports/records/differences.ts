/** Says how two runs differ, in clauses. `--resume` refuses on these, and `compare` and `rerun` report them. */
import { isDeepStrictEqual } from 'node:util';
import type { Run } from './run.ts';

type Checksums = Readonly<Record<string, string>>;

function describeChange(what: string, before: unknown, after: unknown): string[] {
  const show = (value: unknown) => (value === undefined ? 'none' : [value].flat().map(String).join('; '));
  return isDeepStrictEqual(before, after)
    ? []
    : [`${what} has changed from ${show(before)} to ${show(after)}`];
}

/** Returns the names that both have, with different values. */
const listChanged = (before: Checksums, after: Checksums) =>
  Object.keys(before).filter((name) => Object.hasOwn(after, name) && before[name] !== after[name]);

const listMissing = (before: Checksums, after: Checksums) =>
  Object.keys(before).filter((name) => !Object.hasOwn(after, name));

/** A run that has no `code` is compared by its version and commit alone. */
export function listCodeDifferences(before: Run, after: Run): string[] {
  const ours = [
    ...describeChange('the version of ddbench', before.version, after.version),
    ...describeChange('the commit of ddbench', before.commit, after.commit),
  ];
  if (before.code === undefined || after.code === undefined) return ours;
  const [was, is] = [before.code, after.code];
  const [oldConfig = {}, newConfig = {}] = [was.config, is.config];
  const isOurCheckout = was.commit === before.commit && is.commit === after.commit;
  return [
    ...ours,
    ...describeChange('the build of ddbench', was.build, is.build),
    ...listChanged(oldConfig, newConfig).map((file) => `${file} of --config has changed`),
    ...listMissing(oldConfig, newConfig).map((file) => `--config no longer loads ${file}`),
    ...listMissing(newConfig, oldConfig).map((file) => `--config now loads ${file}`),
    ...(isOurCheckout ? [] : describeChange('your commit', was.commit, is.commit)),
    ...listChanged(was.peers, is.peers).flatMap((peer) =>
      describeChange(`the version of ${peer}`, was.peers[peer], is.peers[peer]),
    ),
  ];
}

export const listMachineDifferences = (before: Run, after: Run): string[] => [
  ...describeChange('the version of Node', before.node, after.node),
  ...describeChange('the processor', before.cpu, after.cpu),
  ...describeChange('the executor', before.executor, after.executor),
];

export const haveOtherLimits = (before: Run, after: Run): boolean =>
  before.sections.some(({ name, limits }) => {
    const other = after.sections.find((section) => section.name === name);
    return other !== undefined && JSON.stringify(other.limits) !== JSON.stringify(limits);
  });

/** Lists all that bears on the figures of the cells that both runs have. */
export const listDifferences = (before: Run, after: Run): string[] => [
  ...listCodeDifferences(before, after),
  ...listChanged(before.checksums, after.checksums).map((file) => `the file ${file} has changed`),
  ...(haveOtherLimits(before, after) ? ['the limits or repeats have changed'] : []),
  ...listMachineDifferences(before, after),
];

/** Lists all that keeps `after` from being a faithful repeat of `before`. */
export const listRepeatDifferences = (before: Run, after: Run): string[] => [
  ...(before.code === undefined
    ? ['the earlier run does not record its build, its --config or its peers']
    : []),
  ...listDifferences(before, after),
  ...describeChange('the platform', before.platform, after.platform),
  ...describeChange('the number of cores', before.cores, after.cores),
  ...listMissing(before.checksums, after.checksums).map(
    (file) => `the file ${file} is no longer among the instances`,
  ),
  ...listMissing(after.checksums, before.checksums).map((file) => `the file ${file} is new`),
  ...listMissing(after.absent, before.absent).map((peer) => `${peer} is now absent`),
  ...listMissing(before.absent, after.absent).map((peer) => `${peer} was absent`),
  ...(before.command[1] === 'advise' ? [] : describeChange('the number of cells', before.cells, after.cells)),
];
