/** The views that the experiments on nets share. */
import type { View } from '../presentation.ts';

export const table = (name: string, title: string, ...metrics: string[]): View => ({
  kind: 'table',
  name,
  title,
  metrics,
});

/** A table of answers. All variants give the same ones, so it shows those of one variant. */
export const answerTable = (variant: string, title: string, ...fields: string[]): View => ({
  ...table('answers', title, ...fields.map((field) => `answer.${field}`)),
  where: { variants: [variant] },
});

export const timeViews: readonly View[] = [
  { kind: 'bars', name: 'time', title: 'Time', metric: 'seconds' },
  table('time', 'Time', 'seconds'),
  table('steps', 'Steps', 'cacheMisses'),
];
