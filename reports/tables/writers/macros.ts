/** `tables/macros.tex`: the summary figures of a run as LaTeX commands, so that a text can quote them. */
import { totalCounts, type Work } from '../../analysis/scoreboard.ts';
import { sum } from '../../analysis/statistics.ts';
import type { Results } from '../../records/run.ts';
import { isFailure } from '../../records/values.ts';
import { escapeLatex } from './latex.ts';

export function toMacros({ run, records }: Results, works: readonly Work[]): string {
  const papers = works.filter(({ isPaper }) => isPaper);
  const { claims, figures, explained, unexplained } = totalCounts(papers);
  const checked = (check: string) => records.filter((record) => record.check === check).length;
  const macros = {
    Papers: papers.length,
    Claims: sum(Object.values(claims)),
    ClaimsHold: claims.reproduced,
    ClaimsFail: claims.differs,
    ClaimsUndecided: claims.undecided,
    ClaimsNotRun: claims['not run'],
    Figures: sum(Object.values(figures)),
    FiguresReproduced: figures.reproduced,
    FiguresDiffer: figures.differs,
    FiguresUndecided: figures.undecided,
    FiguresNotRun: figures['not run'],
    DifferencesExplained: explained,
    DifferencesUnexplained: unexplained,
    Cells: records.length,
    CellsVerified: checked('verified'),
    CellsAgreed: checked('agreed'),
    CellsFailed: records.filter(isFailure).length,
    Version: run.version,
    Commit: run.commit ?? 'unknown',
    Scale: run.scale ?? 'none',
    Date: run.started.slice(0, 'yyyy-mm-dd'.length),
    Processor: run.cpu,
    Cores: run.cores,
    Node: run.node,
  };
  const lines = Object.entries(macros).map(
    ([name, value]) => `\\newcommand{\\ddbench${name}}{${escapeLatex(value.toLocaleString('en-US'))}}\n`,
  );
  return `% The summary figures of one run of ddbench. The claims and figures are those of the papers alone.\n${lines.join('')}`;
}
