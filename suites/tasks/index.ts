import type { Task } from '../core/task.ts';
import { encode } from './arithmetic/encode.ts';
import { verify } from './arithmetic/verify.ts';
import { census } from './boolean/census.ts';
import { compile } from './boolean/compile.ts';
import { count } from './boolean/count.ts';
import { tourBound } from './boolean/tour-bound.ts';
import { tours } from './boolean/tours.ts';
import { bounded } from './nets/bounded.ts';
import { ctl } from './nets/ctl.ts';
import { distance } from './nets/distance.ts';
import { steady, transient } from './nets/markov.ts';
import { reach } from './nets/reach.ts';
import { semiflows } from './nets/semiflows.ts';
import { timed } from './nets/timed.ts';
import { minimize } from './quantified/minimize.ts';
import { qbf } from './quantified/qbf.ts';
import { smallestBdd } from './quantified/smallest-bdd.ts';
import { synthesize } from './quantified/synthesize.ts';
import { entail } from './sat/entail.ts';
import { sat } from './sat/sat.ts';

/** The order matters: by default, a file gets the first task that accepts it. */
export const tasks: readonly Task[] = [
  compile,
  count,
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
