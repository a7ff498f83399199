import { instance, type Viz } from '@viz-js/viz';

let graphviz: Promise<Viz> | undefined;

/** Without the XML prologue, and without ids, so that several can stand in one page. */
export async function dotToSvg(dot: string): Promise<string> {
  const svg = (await (graphviz ??= instance())).renderString(dot, { format: 'svg' });
  return svg
    .slice(svg.indexOf('<svg'))
    .replaceAll('font-family="DejaVu Sans"', 'font-family="DejaVu Sans, sans-serif"')
    .replace(/<g id="\w+"/g, '<g')
    .replace(/<title>.*?<\/title>\n?|<!--.*?-->\n?/g, '');
}
