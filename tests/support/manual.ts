/** The examples of the manual, for tests to run. */
import { readFileSync, writeFileSync } from 'node:fs';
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

/** Saves each example whose first line is a comment with the name of a file. */
export function saveExamples(page, folder) {
  for (const block of [...blocksOf(page, 'js'), ...blocksOf(page, 'python'), ...blocksOf(page, 'text')]) {
    const name = /^(?:\/\/|#) (\S+\.\w+)\n/.exec(block)?.[1];
    if (name !== undefined) writeFileSync(join(folder, name), block);
  }
}
