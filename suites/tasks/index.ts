import { compile } from './compile.ts';
import { distance } from './distance.ts';
import { entail } from './entail.ts';
import { reach } from './reach.ts';
import { sat } from './sat.ts';
import type { Task } from './task.ts';

export const tasks: readonly Task[] = [compile, sat, entail, reach, distance];
