import { type Column, type Entry, spanGroups, type Table, withoutFolds } from '../table.ts';

const COMMANDS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // After the \\ that ends a row, these two would be read as its arguments.
  '[': '{[}',
  '*': '{*}',
  // After !, ? or itself, it would make a ligature.
  '`': '{`}',
  '–': '--',
  '…': '\\ldots{}',
  '×': '$\\times$',
  '≈': '$\\approx$',
  '≠': '$\\neq$',
  '·': '$\\cdot$',
  '±': '$\\pm$',
  '≤': '$\\leq$',
  '≥': '$\\geq$',
  '−': '$-$',
  '√': '$\\surd$',
  '⌊': '$\\lfloor$',
  '⌋': '$\\rfloor$',
  '⁴': '$^4$',
  '⁶': '$^6$',
  ⁿ: '$^n$',
  '†': '$\\dagger$',
  '¬': '$\\neg$',
  δ: '$\\delta$',
  ᵐ: '$^m$',
  '²': '$^2$',
  α: '$\\alpha$',
  ε: '$\\varepsilon$',
};

export function escapeLatex(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ').replace(/-(?=-)|./gu, (character, at: number, whole: string) => {
    if ('&%$#_{}'.includes(character)) return `\\${character}`;

    if (character === '-' && whole[at + 1] === '-') return '-{}';
    return Object.hasOwn(COMMANDS, character) ? COMMANDS[character] : character;
  });
}

function cell({ text, tone, printed, sign }: Entry): string {
  const ours = tone === 'best' || tone === 'alarm' ? `\\textbf{${escapeLatex(text)}}` : escapeLatex(text);
  if (printed === undefined) return ours;
  const below = `${sign === undefined ? '' : `${escapeLatex(sign)}\\,`}\\textit{${escapeLatex(printed)}}`;
  return `\\begin{tabular}[t]{@{}r@{}}${ours}\\\\{\\footnotesize ${below}}\\end{tabular}`;
}

const line = (cells: readonly string[]) => `    ${cells.join(' & ')} \\\\`;

function groupLines(columns: readonly Column[]): string[] {
  const runs = spanGroups(columns);
  if (runs.length === 0) return [];
  const rules = runs
    .filter(({ group }) => group !== '')
    .map(({ first, span }) => `\\cmidrule(lr){${first + 1}-${first + span}}`);
  return [
    line(runs.map(({ group, span }) => `\\multicolumn{${span}}{c}{${escapeLatex(group)}}`)),
    `    ${rules.join(' ')}`,
  ];
}

/** Shrinks the box that holds the table until it fits the page, if the document has loaded graphicx. */
const SHRINK = [
  '  \\ifdefined\\resizebox',
  '    \\ifdim\\wd0>\\linewidth \\sbox0{\\resizebox{\\linewidth}{!}{\\usebox0}}\\fi',
  '    \\ifdim\\dimexpr\\ht0+\\dp0\\relax>0.7\\textheight \\sbox0{\\resizebox*{!}{0.7\\textheight}{\\usebox0}}\\fi',
  '  \\fi',
];

export function toLatex(table: Table): string {
  const { title, columns, rows, footer = [], notes = [] } = withoutFolds(table);
  return [
    '% Needs \\usepackage{booktabs}. With \\usepackage{graphicx}, a large table shrinks to fit the page.',
    '\\begin{table}',
    '  \\centering',
    `  \\caption{${escapeLatex([`${title}.`, ...notes].join(' '))}}`,
    '  \\sbox0{%',
    `  \\begin{tabular}{${columns.map(({ align }) => align[0]).join('')}}`,
    '    \\toprule',
    ...groupLines(columns),
    line(columns.map(({ heading }) => escapeLatex(heading))),
    '    \\midrule',
    ...rows.map((row) => line(row.map(cell))),
    ...(footer.length === 0 ? [] : ['    \\midrule', ...footer.map((row) => line(row.map(cell)))]),
    '    \\bottomrule',
    '  \\end{tabular}}',
    ...SHRINK,
    '  \\usebox0',
    '\\end{table}',
    '',
  ].join('\n');
}
