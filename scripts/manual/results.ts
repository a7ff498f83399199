/** Generates the parts of the manual that report the reference run. */
import {
  countOutcomes,
  groupByWork,
  type Item,
  totalCounts,
  type Work,
} from '../../reports/analysis/scoreboard.ts';
import { listTheses } from '../../reports/analysis/theses.ts';
import { buildChapters, type Chapter } from '../../reports/page/exhibits.ts';
import { buildTaskTopics } from '../../reports/page/topics.ts';
import { groupBy } from '../../reports/records/group-by.ts';
import type { CellRecord } from '../../reports/records/record.ts';
import type { Results, Section } from '../../reports/records/run.ts';
import { commandLine } from '../../reports/records/shell.ts';
import { formatBytes, pluralize } from '../../reports/records/units.ts';
import { summarizeOutcomes } from '../../reports/tables/failures.ts';
import { escapeMarkdown, toMarkdown } from '../../reports/tables/writers/markdown.ts';
import { drawHeatMap } from './heat-map.ts';
import { code, table } from './markdown.ts';
import { PAPER_SUMMARIES, type PaperSummary } from './paper-summaries.ts';

/** The tables that pages of the manual show beside the papers' own, by the names of their regions. */
const OTHER_TABLES = {
  'meddly-ratios': ['peers', 'meddly'],
  'meddly-phases': ['peers', 'meddly-phases'],
  'large-nets': ['net-targets', 'time'],
} as const;
const SHOWN_TABLES = [
  ...PAPER_SUMMARIES.flatMap(({ table }) => (table ? [table] : [])),
  ...Object.values(OTHER_TABLES),
];
/** A longer list of claims or figures with one reason is cut short. */
const MAX_LISTED = 3;

/** Drawing all plots would take minutes, and the manual shows none of them. */
const withShownViews = (section: Section): Section => ({
  ...section,
  views: section.views.filter(
    ({ name, kind }) =>
      (kind === 'table' || kind === 'reprint' || kind === 'ratios') &&
      SHOWN_TABLES.some(([experiment, view]) => experiment === section.name && view === name),
  ),
});

/** The table of large nets is about their times, so it has only the cells that were timed. */
const isShown = ({ experiment, metrics }: CellRecord) =>
  experiment !== OTHER_TABLES['large-nets'][0] || Number(metrics.turns) > 0;

function renderTable(chapters: readonly Chapter[], [experiment, view]: readonly [string, string]): string {
  const exhibit = chapters
    .flatMap(({ exhibits }) => exhibits)
    .find(({ kind, name }) => kind === 'table' && name === `${experiment}-${view}`);
  if (exhibit?.kind !== 'table') throw new Error(`the reference run has no table ${experiment}-${view}`);
  return toMarkdown(exhibit.table).replace(/^### (.*)/, '**$1**');
}

const capitalize = (text: string) => text[0].toUpperCase() + text.slice(1);

const toAnchor = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d _-]/gu, '')
    .replaceAll(' ', '-');

function describeCounts(items: readonly Item[]): string {
  const sentence = (isClaim: boolean, noun: string, [yes, no]: string[]) => {
    const own = items.filter((item) => item.isClaim === isClaim);
    const { reproduced, differs } = countOutcomes(own);
    const counts = [
      `${yes}: ${reproduced}`,
      `${no}: ${differs}`,
      `not decided: ${own.length - reproduced - differs}`,
    ];
    return own.length === 0
      ? []
      : `${pluralize(own.length, noun)} (${counts.filter((count) => !count.endsWith(' 0')).join(', ')})`;
  };
  return [
    sentence(true, 'claim', ['hold', 'fail']),
    sentence(false, 'printed figure', ['reproduced', 'differ']),
  ]
    .flat()
    .join(' and ');
}

function describeItem({ isClaim, text, place, published, outcome, judgement: { ours } }: Item): string {
  if (isClaim) return `“${text}”${ours === '–' ? '' : ` We measure ${ours}.`}`;
  return `${capitalize(text)}${outcome === 'differs' ? `: printed ${published}, ours ${ours}` : `, in ${place}`}.`;
}

/** Items with the same reason stand together below it. */
function renderGroups(title: string, items: readonly Item[], reasonOf: (item: Item) => string): string[] {
  const groups = Array.from(groupBy(items, reasonOf), ([reason, own]) => {
    const listed = own.filter(
      ({ isClaim }, at) => isClaim || at < MAX_LISTED || own.length === MAX_LISTED + 1,
    );
    const rest = listed.length < own.length ? [`${own.length - listed.length} more figures.`] : [];
    return [reason, ...listed.map(describeItem), ...rest].map(escapeMarkdown).join('\n  - ');
  });
  return items.length === 0 ? [] : [`**${title}**`, groups.map((group) => `- ${group}`).join('\n')];
}

const explainDifference = ({ judgement: { cause }, note }: Item) =>
  cause ?? `No cause has been demonstrated. ${note ?? ''}`.trim();

/** The remark on a figure is the message of its cell, which is a clause. */
const explainOpen = ({ judgement: { remark = 'None of its cells ran.' } }: Item) =>
  /^[a-z]/.test(remark) ? `Its cell gave no value (${remark}).` : remark;

function renderPaper({ text, table: main }: PaperSummary, work: Work, chapters: readonly Chapter[]): string {
  const { title, authors, items } = work;
  const withOutcome = (...outcomes: Item['outcome'][]) =>
    items.filter(({ outcome }) => outcomes.includes(outcome));
  const theses = listTheses(work).map(
    ({ text, verdict, evidence }) => `- ${escapeMarkdown(text)} **${capitalize(verdict)}** (${evidence}).`,
  );
  const claims = table(
    ['claim', 'verdict', 'we measure'],
    items
      .filter(({ isClaim }) => isClaim)
      .map(({ text, judgement }) => [text, judgement.verdict, judgement.ours].map(escapeMarkdown)),
  );
  return [
    `### ${title}`,
    `By ${authors}. ${text}`,
    `We test ${describeCounts(items)}.${theses.length > 0 ? ' Its main claims:' : ''}`,
    theses.join('\n'),
    main === undefined ? claims : renderTable(chapters, main),
    ...renderGroups('Differences', withOutcome('differs'), explainDifference),
    ...renderGroups('Not decided', withOutcome('undecided', 'not run'), explainOpen),
  ].join('\n\n');
}

function describeRun({ run, records }: Results): string {
  const minutes = Math.round((Date.parse(run.finished ?? '') - Date.parse(run.started)) / 60_000);
  return table(
    ['of the run', ''],
    [
      ['command', code(commandLine(run.command))],
      ['code', `ddbench ${run.version} at the commit ${code(run.commit ?? '')}, on Node ${run.node}`],
      ['machine', `${run.cpu}, ${pluralize(run.cores, 'core')}, ${formatBytes(run.memoryBytes)}`],
      ['date and length', `${run.started.slice(0, 10)}, ${minutes} minutes`],
      ['cells', `${records.length.toLocaleString('en-US')}: ${summarizeOutcomes(records)}`],
      [
        'outside programs',
        Object.entries(run.code?.peers ?? {})
          .map(([peer, version]) => `${code(peer)} (${escapeMarkdown(version)})`)
          .join(', '),
      ],
    ],
  );
}

function describeLimits({ run }: Results): string {
  const groups = groupBy(run.sections, ({ limits, timeouts = [limits.timeoutSeconds], omitted = [] }) =>
    JSON.stringify([timeouts.join(' or '), escapeMarkdown(omitted.join(' '))]),
  );
  return table(
    ['experiments', 'time limit (s)', 'what is left out'],
    Array.from(groups, ([key, sections]) => [
      sections.map(({ name }) => code(name)).join(', '),
      ...(JSON.parse(key) as string[]),
    ]),
  );
}

function summarizeWorks(works: readonly Work[]): string {
  const { claims, figures, explained, unexplained } = totalCounts(works);
  const decided = claims.reproduced + claims.differs + figures.reproduced + figures.differs;
  const all = works.flatMap(({ items }) => items).length;
  return (
    `decides ${decided} of the papers' ${all} claims and printed figures. ${claims.reproduced} claims hold and ${claims.differs} fail; ` +
    `${figures.reproduced} figures are reproduced and ${figures.differs} differ. We know the cause of ${explained} of those ${explained + unexplained} differences.`
  );
}

function renderVerdicts(papers: readonly (readonly [PaperSummary, Work])[]): string {
  function share({ reproduced, differs, undecided, 'not run': notRun }: Work['claims']): string {
    const [decided, open] = [reproduced + differs, undecided + notRun];
    return [decided > 0 && `${reproduced} of ${decided}`, open > 0 && `${open} open`]
      .filter(Boolean)
      .join('; ');
  }
  const cells = papers.map(([{ subject }, { title, claims, figures }]) => [
    `[${subject}](docs/results.md#${toAnchor(title)})`,
    share(claims),
    share(figures),
  ]);
  const headings = ['paper', 'claims that hold', 'figures reproduced'];
  const half = Math.ceil(cells.length / 2);
  return table(
    [...headings, ...headings],
    cells.slice(0, half).map((left, at) => [...left, ...(cells.at(half + at) ?? ['', '', ''])]),
  );
}

export async function reportReference(results: Results) {
  const chapters = await buildChapters({
    records: results.records.filter(isShown),
    run: { ...results.run, sections: results.run.sections.map(withShownViews) },
  });
  const works = groupByWork(chapters).filter(({ isPaper }) => isPaper);
  const papers = works
    .map((work) => {
      const summary = PAPER_SUMMARIES.find(({ citation }) => citation === work.citation);
      if (summary === undefined) throw new Error(`${work.title} has no summary`);
      return [summary, work] as const;
    })
    .sort(([a], [b]) => PAPER_SUMMARIES.indexOf(a) - PAPER_SUMMARIES.indexOf(b));
  const nodes = buildTaskTopics(results)
    .find(({ name }) => name === 'compile')
    ?.heatMaps.at(0);
  if (nodes === undefined) throw new Error('the reference run has no heat map of the kinds');
  return {
    regions: {
      'reference-verdicts': () =>
        `[The reference run](docs/results.md) ${summarizeWorks(works)}\n\n${renderVerdicts(papers)}`,
      'reference-summary': () => `The run ${summarizeWorks(works)}`,
      'reference-heat-map': () => (nodes.table.notes ?? []).map(escapeMarkdown).join(' '),
      'reference-papers': () =>
        papers.map(([summary, work]) => renderPaper(summary, work, chapters)).join('\n\n'),
      'reference-run': () => describeRun(results),
      'reference-limits': () => describeLimits(results),
      ...Object.fromEntries(
        Object.entries(OTHER_TABLES).map(([region, name]) => [region, () => renderTable(chapters, name)]),
      ),
    },
    heatMap: await drawHeatMap(
      nodes.table,
      'Which kind of diagram is smallest for which family of problems?',
      'Nodes, as a multiple of the fewest in each row. †: these nodes are wider, so they are not ranked.',
    ),
  };
}
