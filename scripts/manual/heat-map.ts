/** Draws a heat map of the report as a picture, with its families down and its variants across. */
import { addTitle } from '../../reports/plots/build-plot.ts';
import type { Plot } from '../../reports/plots/plot.ts';
import { toSvg } from '../../reports/plots/svg.ts';
import { SHADE_COLOURS } from '../../reports/tables/heat-map.ts';
import type { Table } from '../../reports/tables/table.ts';

const [CELL_WIDTH, CELL_HEIGHT] = [41, 19];
const UNSHADED = '#f1f1f1';

export function drawHeatMap({ columns, rows }: Table, title: string, subtitle: string): Promise<string> {
  const values = rows.flatMap(([variant, ...entries]) =>
    entries.map(({ text, shade }, at) => ({
      variant: variant.text,
      family: columns[at + 1].heading,
      text,
      fill: shade === undefined ? UNSHADED : SHADE_COLOURS[shade],
      ink: shade === SHADE_COLOURS.length - 1 ? 'white' : 'black',
    })),
  );
  const axis = { title: null, ticks: false, domain: false, labelFontSize: 11 };
  const spec: Plot['spec'] = {
    data: { values },
    width: { step: CELL_WIDTH },
    height: { step: CELL_HEIGHT },
    background: 'white',
    view: { stroke: null },
    encoding: {
      x: {
        field: 'variant',
        type: 'nominal',
        sort: null,
        axis: { ...axis, orient: 'top', labelAngle: -35, labelAlign: 'left' },
      },
      y: { field: 'family', type: 'nominal', sort: null, axis },
    },
    layer: [
      {
        mark: { type: 'rect', stroke: 'white' },
        encoding: { color: { field: 'fill', type: 'nominal', scale: null } },
      },
      {
        mark: { type: 'text', fontSize: 10 },
        encoding: { text: { field: 'text' }, color: { field: 'ink', type: 'nominal', scale: null } },
      },
    ],
  };
  return toSvg(addTitle({ spec, notes: [subtitle] }, title));
}
