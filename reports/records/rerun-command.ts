import type { Run, Section } from './run.ts';
import { commandLine } from './shell.ts';

/** Removes the flags that say where the results go. */
export const withoutOutputFlags = (command: readonly string[]): string[] =>
  command.filter((word, at) => !/^--(out|resume|json)(=|$)/.test(word) && command[at - 1] !== '--out');

/**
 * Returns the command that repeats the run into a new folder. For `bench`, it is narrowed to `experiment`
 * if one is given.
 */
export function rerunCommand({ command, sections }: Run, experiment?: string): string {
  const isNarrowed = command[1] === 'bench' && experiment !== undefined;
  const words = withoutOutputFlags(command).filter((word, at, all) => {
    const isValue = at > 0 && /^--[^=]+$/.test(all[at - 1]);
    return !(isNarrowed && at > 1 && !isValue && sections.some(({ name }) => name === word));
  });
  return commandLine(
    isNarrowed
      ? words.toSpliced(2, 0, experiment)
      : [...words, ...(command[1] === 'run' ? ['--out', 'again'] : [])],
  );
}

/** Returns the command that runs all the rows of these experiments, unless this run has already done so. */
export function paperScaleCommand({ scale }: Run, ...sections: Section[]): string | undefined {
  const lacksData = sections.some(({ missingData }) => missingData !== undefined);
  if (scale === 'paper' && !lacksData) return undefined;
  const bench = commandLine(['ddbench', 'bench', ...sections.map(({ name }) => name), '--scale', 'paper']);
  return lacksData ? `ddbench data fetch && ${bench}` : bench;
}
