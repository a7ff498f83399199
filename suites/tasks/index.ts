import { census } from './census.ts';
import { compile } from './compile.ts';
import { distance } from './distance.ts';
import { entail } from './entail.ts';
import { reach } from './reach.ts';
import { sat } from './sat.ts';
import type { Task } from './task.ts';
import { tourBound } from './tour-bound.ts';
import { tours } from './tours.ts';

export const tasks: readonly Task[] = [compile, sat, entail, reach, distance, census, tours, tourBound];
