/** The pieces of DOT syntax that all pictures share. */

/** Graphviz knows the metrics of this font, and it is wider than any fallback that a viewer may use. */
export const FONT = 'fontname="DejaVu Sans"';

/** Graphviz reads both backslashes and entities in a label. */
export const quoteLabel = (text: string): string =>
  `"${text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/[\\"]/g, '\\$&')
    .replaceAll('&', '&amp;')}"`;

export const digraph = (statements: readonly string[]): string =>
  `digraph diagram {\n${statements.map((statement) => `  ${statement};\n`).join('')}}\n`;
