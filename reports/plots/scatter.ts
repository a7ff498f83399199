import type { ViewOf } from '../../suites/experiments/presentation.ts';
import { groupBy } from '../records/group-by.ts';
import { questionKey, rowLabel } from '../records/naming.ts';
import type { CellRecord } from '../records/record.ts';
import { heading, inShownUnit } from '../records/units.ts';
import { readLimit, readNumber } from '../records/values.ts';
import { logAxis, type Plot, type PlotInput, SIZE } from './plot.ts';

const OUTCOMES = ['both solved', 'one hit the limit'];

/** Below the diagonal, `y` wins. A cell that hit a limit on this metric is drawn at the limit, as a cross. */
export function scatterPlot(view: ViewOf<'scatter'>, { records, metric }: PlotInput): Plot | undefined {
  function place(rivals: readonly CellRecord[], variant: string) {
    const record = rivals.find((rival) => rival.variant === variant);
    const value = record && (readNumber(record, metric.name) ?? readLimit(record, metric.name));
    return value === undefined
      ? undefined
      : { value: inShownUnit(value, metric), solved: record?.status === 'ok' };
  }
  const questions = [...groupBy(records, questionKey).values()];
  const values = questions.flatMap((rivals) => {
    const [x, y] = [place(rivals, view.x), place(rivals, view.y)];
    if (x === undefined || y === undefined || !(x.solved || y.solved)) return [];
    return [
      {
        instance: rowLabel(rivals[0]),
        x: x.value,
        y: y.value,
        outcome: OUTCOMES[x.solved && y.solved ? 0 : 1],
      },
    ];
  });
  if (values.length === 0) return undefined;

  const all = values.flatMap(({ x, y }) => [x, y]);
  const encoding = {
    x: logAxis('x', `${view.x}: ${heading(metric)}`, all),
    y: logAxis('y', `${view.y}: ${heading(metric)}`, all),
  };
  const hasLimits = values.some(({ outcome }) => outcome !== OUTCOMES[0]);
  const shape = {
    field: 'outcome',
    type: 'nominal' as const,
    scale: { domain: OUTCOMES, range: ['circle', 'cross'] },
    legend: hasLimits ? {} : null,
  };
  const diagonal = { values: encoding.x.scale.domain.map((end) => ({ x: end, y: end })) };
  const missing = questions.length - values.length;
  return {
    spec: {
      width: SIZE.height,
      height: SIZE.height,
      encoding,
      layer: [
        { data: diagonal, mark: { type: 'line', color: '#999999', strokeWidth: 1, strokeDash: [4, 3] } },
        {
          data: { values },
          mark: { type: 'point', color: '#333333', size: 55, opacity: 1 },
          encoding: { shape, tooltip: { field: 'instance' } },
        },
      ],
    },
    notes:
      missing === 0 ? [] : [`Not drawn: ${missing} of ${questions.length} instances, which lack a value.`],
  };
}
