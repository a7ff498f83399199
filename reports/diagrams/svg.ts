import { instance, type Viz } from '@viz-js/viz';

let graphviz: Promise<Viz> | undefined;

/** The SVG has no XML prologue and no ids, so that several can be embedded in one page. */
export async function dotToSvg(dot: string): Promise<string> {
  const svg = (await (graphviz ??= instance())).renderString(dot, { format: 'svg' });
  return svg
    .slice(svg.indexOf('<svg'))
    .replaceAll('font-family="DejaVu Sans"', 'font-family="DejaVu Sans, sans-serif"')
    .replace(/<g id="\w+"/g, '<g')
    .replace(/<title>.*?<\/title>\n?|<!--.*?-->\n?/g, '');
}
