import { bounded } from './bounded.ts';
import { census } from './census.ts';
import { compile } from './compile.ts';
import { ctl } from './ctl.ts';
import { distance } from './distance.ts';
import { encode } from './encode.ts';
import { entail } from './entail.ts';
import { minimize } from './minimize.ts';
import { qbf } from './qbf.ts';
import { reach } from './reach.ts';
import { sat } from './sat.ts';
import { semiflows } from './semiflows.ts';
import { smallestBdd } from './smallest-bdd.ts';
import { synthesize } from './synthesize.ts';
import type { Task } from './task.ts';
import { steady, transient } from './markov.ts';
import { timed } from './timed.ts';
import { tourBound } from './tour-bound.ts';
import { tours } from './tours.ts';
import { verify } from './verify.ts';

export const tasks: readonly Task[] = [
  compile,
  sat,
  entail,
  qbf,
  synthesize,
  minimize,
  smallestBdd,
  encode,
  verify,
  reach,
  distance,
  ctl,
  bounded,
  semiflows,
  timed,
  steady,
  transient,
  census,
  tours,
  tourBound,
];
