import { adder } from './adder.ts';
import { alu } from './alu.ts';
import { arithmeticExperiments } from './arithmetic/index.ts';
import { cassattFront } from './cassatt-front.ts';
import { clauseLearning } from './clause-learning.ts';
import { clauseStores } from './clause-stores.ts';
import { comparator } from './comparator.ts';
import { compressedBfs } from './compressed-bfs.ts';
import { counter } from './counter.ts';
import { dictionary } from './dictionary.ts';
import { ecc } from './ecc.ts';
import type { Experiment } from './experiment.ts';
import { hornResolution } from './horn-resolution.ts';
import { iscas } from './iscas.ts';
import { kinds } from './kinds.ts';
import { knightsTours } from './knights-tours.ts';
import { knights } from './knights.ts';
import { multiplexer } from './multiplexer.ts';
import { multiplier } from './multiplier.ts';
import { netExperiments } from './nets/index.ts';
import { orders } from './orders.ts';
import { parallelSat } from './parallel-sat.ts';
import { peers } from './peers.ts';
import { pigeonhole } from './pigeonhole.ts';
import { quantifiedExperiments } from './quantified/index.ts';
import { queens } from './queens.ts';
import { rexbddCensus } from './rexbdd-census.ts';
import { rexbddCircuits } from './rexbdd-circuits.ts';
import { rexbddDictionaries } from './rexbdd-dictionaries.ts';
import { sat2002 } from './sat-2002.ts';
import { satCrossover } from './sat-crossover.ts';
import { taggedSdd } from './sentential/tagged-sdd.ts';
import { vtrees } from './sentential/vtrees.ts';
import { symbolicSat } from './symbolic-sat.ts';
import { yardstick } from './yardstick.ts';

export const experiments: readonly Experiment[] = [
  yardstick,
  peers,
  queens,
  pigeonhole,
  knights,
  counter,
  dictionary,
  adder,
  multiplier,
  comparator,
  alu,
  ecc,
  multiplexer,
  iscas,
  clauseStores,
  symbolicSat,
  parallelSat,
  compressedBfs,
  cassattFront,
  sat2002,
  satCrossover,
  clauseLearning,
  hornResolution,
  ...quantifiedExperiments,
  ...netExperiments,
  kinds,
  orders,
  rexbddCensus,
  rexbddCircuits,
  rexbddDictionaries,
  knightsTours,
  taggedSdd,
  vtrees,
  ...arithmeticExperiments,
];
