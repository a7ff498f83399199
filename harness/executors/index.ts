import type { Executor } from '../cell.ts';
import { local } from './local.ts';

export const executors: readonly { readonly name: string; readonly execute: Executor }[] = [
  { name: 'local', execute: local },
];
