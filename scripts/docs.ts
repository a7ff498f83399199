/**
 * Rewrites the generated parts of the manual: the marked regions of its pages, the heat map and `docs/kinds/`.
 * With `check` it writes nothing, and fails if any of them is out of date.
 */
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { createProgram } from '../harness/commands/index.ts';
import { readResults } from '../harness/results/read-results.ts';
import { print } from '../harness/running/output.ts';
import { packageRoot } from '../suites/core/package-root.ts';
import { type KindPage, kindPages, renderKindIndex, renderKindPage } from './manual/kinds.ts';
import { withRegions } from './manual/markdown.ts';
import { regions } from './manual/reference.ts';
import { REFERENCE } from './manual/reference-folder.ts';
import { reportReference } from './manual/results.ts';

const DOCS = join(packageRoot(), 'docs');
const checks = process.argv[2] === 'check';

async function update(name: string, text: string): Promise<void> {
  const path = join(DOCS, name);
  const wanted = name.endsWith('.md')
    ? await format(text, { ...(await resolveConfig(path)), filepath: path })
    : text;
  if (existsSync(path) && readFileSync(path, 'utf8') === wanted) return;
  if (checks) {
    print(`docs/${name} is out of date; run "npm run docs"`);
    process.exitCode = 1;
  } else writeFileSync(path, wanted);
}

async function drawPicture({ drawing }: KindPage): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'ddbench-'));
  try {
    const out = join(folder, 'picture.svg');
    await createProgram().parseAsync(['draw', ...drawing, '--out', out], { from: 'user' });
    return readFileSync(out, 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const reference = await reportReference(readResults(REFERENCE));
await update('heat-map.svg', reference.heatMap);
for (const name of ['../README.md', ...readdirSync(DOCS).filter((file) => file.endsWith('.md'))])
  await update(
    name,
    withRegions(readFileSync(join(DOCS, name), 'utf8'), { ...regions, ...reference.regions }),
  );

const pages = kindPages();
await update('kinds/README.md', renderKindIndex(pages));
for (const page of pages) {
  await update(`kinds/${page.name}.md`, renderKindPage(page));
  await update(`kinds/${page.name}.svg`, await drawPicture(page));
}
