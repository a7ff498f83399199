/**
 * Gives a variant the same style in every plot. The colours are Okabe and Ito's colour-blind-safe palette,
 * with grey for their yellow, which is faint on white. Shapes and dashes cycle with other periods, so
 * colour is never the only difference and no two variants look alike.
 */
import { groupBy } from '../records/group-by.ts';
import { columnLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';

export const COLOURS = [
  '#000000',
  '#e69f00',
  '#0072b2',
  '#009e73',
  '#d55e00',
  '#56b4e9',
  '#cc79a7',
  '#8c8c8c',
];
const SHAPES = ['cross', 'square', 'circle', 'triangle-up', 'diamond', 'triangle-down', 'triangle-right'];
const DASHES = [
  [1, 0],
  [6, 3],
  [2, 2],
  [8, 3, 2, 3],
  [12, 4],
];

export interface LineStyles {
  /** The variants, each with its own options. */
  readonly domain: string[];
  readonly colours: string[];
  readonly shapes: string[];
  readonly dashes: number[][];
}

export function assignLineStyles(
  records: readonly CellRecord[],
  styles: Readonly<Record<string, number>>,
): LineStyles {
  const variants = groupBy(records, ({ variant }) => variant);
  const lineStyles = [...variants].flatMap(([variant, own]) => {
    const style = Object.hasOwn(styles, variant) ? styles[variant] : 0;
    // With different options a variant changes its shape and dash, and also its colour if it is the only
    // variant in the plot.
    return [...new Set(own.map(columnLabel))].map((label, turn) => ({
      label,
      colour: COLOURS[(variants.size === 1 ? style + turn : style) % COLOURS.length],
      shape: SHAPES[(style + turn) % SHAPES.length],
      dash: DASHES[(Math.floor(style / COLOURS.length) + turn) % DASHES.length],
    }));
  });
  return {
    domain: lineStyles.map(({ label }) => label),
    colours: lineStyles.map(({ colour }) => colour),
    shapes: lineStyles.map(({ shape }) => shape),
    dashes: lineStyles.map(({ dash }) => dash),
  };
}
