import type { OpenExecutor } from '../cell.ts';
import { openLocal } from './local.ts';

export const executors: readonly { readonly name: string; readonly open: OpenExecutor }[] = [
  { name: 'local', open: openLocal },
];
