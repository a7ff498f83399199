import { columnLabel, rowLabel } from '../records/naming.ts';
import { heading, inShownUnit } from '../records/units.ts';
import { readNumber } from '../records/values.ts';
import { metricEntry } from '../tables/metric-table.ts';
import { colourByVariant, type Plot, type PlotInput, SIZE } from './plot.ts';

/**
 * Draws a panel for each instance. Each has its own scale from zero, so a bar's length is proportional to
 * its value.
 */
export function barsPlot({ records, metric, lineStyles }: PlotInput): Plot | undefined {
  const values = records.map((record) => {
    const value = readNumber(record, metric.name);
    const shown = value === undefined ? null : inShownUnit(value, metric);
    return {
      instance: rowLabel(record),
      variant: columnLabel(record),
      value: shown,
      end: shown ?? 0,
      label: metricEntry(record, metric).text,
    };
  });
  if (values.every(({ value }) => value === null)) return undefined;
  const instances = [...new Set(values.map(({ instance }) => instance))];
  const x = { type: 'quantitative' as const, axis: null };
  return {
    spec: {
      data: { values },
      facet: { field: 'instance', type: 'nominal', title: heading(metric), sort: instances },
      columns: 2,
      spec: {
        width: instances.length === 1 ? SIZE.width : SIZE.width / 2.4,
        height: { step: 17 },
        view: { stroke: null },
        encoding: {
          y: {
            field: 'variant',
            type: 'nominal',
            title: null,
            sort: lineStyles.domain,
            axis: { ticks: false, labelPadding: 5 },
          },
        },
        layer: [
          {
            mark: 'bar',
            encoding: {
              x: { ...x, field: 'value' },
              color: { ...colourByVariant(lineStyles), legend: null },
            },
          },
          {
            mark: { type: 'text', align: 'left', dx: 4 },
            encoding: { x: { ...x, field: 'end' }, text: { field: 'label' } },
          },
        ],
      },
      resolve: { scale: { x: 'independent' } },
    },
    notes: instances.length > 1 ? ['Each instance has a scale of its own.'] : [],
  };
}
