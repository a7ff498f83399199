import * as vega from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';
import { textWidth } from './text-width.ts';

interface TextItem {
  readonly fontSize?: number;
  readonly fontWeight?: string | number;
}

// Vega exports this hook for headless use, but declares no type for it.
const { textMetrics } = vega as unknown as {
  textMetrics: { width: (item: TextItem, text: unknown) => number };
};
textMetrics.width = ({ fontSize = 11, fontWeight }, text) =>
  textWidth(String(text), fontSize, fontWeight === 'bold');

const MARK = '\u2060';

/** Vega keeps values as keys of plain objects, so a file named "constructor" needs another name while it draws. */
const markReservedKey = (_: string, value: unknown) =>
  typeof value === 'string' && value in {} ? value + MARK : value;

export async function toSvg(spec: TopLevelSpec): Promise<string> {
  const view = new vega.View(
    vega.parse(compile(JSON.parse(JSON.stringify(spec), markReservedKey) as TopLevelSpec).spec),
    { renderer: 'none' },
  );
  try {
    // XML has no way to write most control characters, and a file name may hold them.
    return (await view.toSVG()).replaceAll(MARK, '').replace(/[^\P{Cc}\n]/gu, ' ');
  } finally {
    view.finalize();
  }
}
