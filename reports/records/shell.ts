import type { OptionValue } from '../../suites/core/options.ts';

/** Quotes words so that a POSIX shell reads the line back as the same words. */
export function commandLine(words: readonly string[]): string {
  return words
    .map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}

/** Returns the words of a command line that set these options. */
export const toSetFlags = (settings: readonly (readonly [name: string, value: OptionValue])[]): string[] =>
  settings.flatMap(([name, value]) => ['--set', `${name}=${String(value)}`]);
