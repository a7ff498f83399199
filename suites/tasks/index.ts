import { census } from './census.ts';
import { compile } from './compile.ts';
import { distance } from './distance.ts';
import { encode } from './encode.ts';
import { entail } from './entail.ts';
import { reach } from './reach.ts';
import { sat } from './sat.ts';
import type { Task } from './task.ts';
import { tourBound } from './tour-bound.ts';
import { tours } from './tours.ts';
import { verify } from './verify.ts';

export const tasks: readonly Task[] = [
  compile,
  sat,
  entail,
  encode,
  verify,
  reach,
  distance,
  census,
  tours,
  tourBound,
];
