import type { Entry, Table } from './table.ts';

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
  α: '$\\alpha$',
  ε: '$\\varepsilon$',
};

function escapeLatex(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ').replace(/-(?=-)|./gu, (character, at: number, whole: string) => {
    if ('&%$#_{}'.includes(character)) return `\\${character}`;
    if (character === '-' && whole[at + 1] === '-') return '-{}';
    return Object.hasOwn(COMMANDS, character) ? COMMANDS[character] : character;
  });
}

const cell = ({ text, tone }: Entry) =>
  tone === 'best' || tone === 'alarm' ? `\\textbf{${escapeLatex(text)}}` : escapeLatex(text);
const line = (cells: readonly string[]) => `    ${cells.join(' & ')} \\\\`;

export function toLatex({ title, columns, rows, footer = [], notes = [] }: Table): string {
  return [
    '% Needs \\usepackage{booktabs}.',
    '\\begin{table}',
    '  \\centering',
    `  \\caption{${escapeLatex([`${title}.`, ...notes].join(' '))}}`,
    `  \\begin{tabular}{${columns.map(({ align }) => align[0]).join('')}}`,
    '    \\toprule',
    line(columns.map(({ heading }) => escapeLatex(heading))),
    '    \\midrule',
    ...rows.map((row) => line(row.map(cell))),
    ...(footer.length === 0 ? [] : ['    \\midrule', ...footer.map((row) => line(row.map(cell)))]),
    '    \\bottomrule',
    '  \\end{tabular}',
    '\\end{table}',
    '',
  ].join('\n');
}
