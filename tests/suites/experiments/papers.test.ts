/** `docs/papers.md` against the experiments and the files that it names. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { experiments } from '../../../suites/experiments/index.ts';
import * as sources from '../../../suites/experiments/sources.ts';
import { ROOT } from '../../support/command.ts';

const PAPERS = Object.values(sources).filter(
  (source) => ![sources.OWN_TARGET, sources.OWN_COMPARISON].includes(source),
);
const titleOf = (citation) => /"(.*)"/.exec(citation)[1];
const namesIn = (cell) => Array.from(cell.matchAll(/`([^`]+)`/g), ([, name]) => name);

const SECTIONS = readFileSync(join(ROOT, 'docs', 'papers.md'), 'utf8')
  .split(/^## /m)
  .slice(1)
  .map((text) => {
    const [title, ...lines] = text.split(/\r?\n/);
    const rows = lines
      .filter((line) => line.startsWith('|'))
      .slice(2)
      .map((line) => line.split('|'))
      .map(([, item, shownBy, files]) => ({ item, shownBy: namesIn(shownBy), files: namesIn(files) }));
    return { title, rows };
  });

test('every paper has one section', () => {
  expect(SECTIONS.map(({ title }) => title).sort()).toEqual(PAPERS.map(titleOf).sort());
});

test('every item names experiments or tests, and source files, that exist', () => {
  const exists = (path) => existsSync(join(ROOT, path));
  const runs = (name) =>
    name.endsWith('.test.ts') ? exists(name) : experiments.some((experiment) => experiment.name === name);
  const broken = SECTIONS.flatMap(({ rows }) => rows).filter(
    ({ shownBy, files }) =>
      shownBy.length === 0 || files.length === 0 || !shownBy.every(runs) || !files.every(exists),
  );
  expect(broken).toEqual([]);
});

test.each(PAPERS)('the section of %s names every experiment that judges it', (paper) => {
  const judging = experiments
    .filter(({ claims = [], figures = [] }) =>
      [...claims, ...figures].some(({ source }) => source.startsWith(paper)),
    )
    .map(({ name }) => name);
  const { rows } = SECTIONS.find(({ title }) => title === titleOf(paper));
  expect(judging).not.toEqual([]);
  expect(rows.flatMap(({ shownBy }) => shownBy)).toEqual(expect.arrayContaining(judging));
});
