import { compile } from './compile.ts';
import { entail } from './entail.ts';
import { sat } from './sat.ts';
import type { Task } from './task.ts';

export const tasks: readonly Task[] = [compile, sat, entail];
