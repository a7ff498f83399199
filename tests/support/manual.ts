/** The examples of the manual, for tests to run. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './command.ts';

export const blocksOf = (page, language) =>
  Array.from(
    readFileSync(join(ROOT, 'docs', page), 'utf8').matchAll(
      new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'),
    ),
    ([, block]) => block,
  );

/** The words of each `npx ddbench` line, from `ddbench` on. */
export const commandsOf = (page) =>
  blocksOf(page, 'sh')
    .flatMap((block) => block.replaceAll('\\\n', '').split('\n'))
    .filter((line) => line.startsWith('npx ddbench '))
    .map((line) =>
      line
        .replace(/ +[#>] .*$/, '')
        .match(/"[^"]*"|'[^']*'|\S+/g)
        .slice(1)
        .map((word) => word.replace(/^(["'])(.*)\1$/, '$2')),
    );
