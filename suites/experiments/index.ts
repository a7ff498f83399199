import { arithmeticExperiments } from './arithmetic/index.ts';
import { counting } from './boolean/counting.ts';
import { adder } from './boolean/families/adder.ts';
import { alu } from './boolean/families/alu.ts';
import { comparator } from './boolean/families/comparator.ts';
import { counter } from './boolean/families/counter.ts';
import { dictionary } from './boolean/families/dictionary.ts';
import { ecc } from './boolean/families/ecc.ts';
import { knights } from './boolean/families/knights.ts';
import { multiplexer } from './boolean/families/multiplexer.ts';
import { multiplier } from './boolean/families/multiplier.ts';
import { pigeonhole } from './boolean/families/pigeonhole.ts';
import { queens } from './boolean/families/queens.ts';
import { iscas } from './boolean/iscas.ts';
import { kinds } from './boolean/kinds.ts';
import { knightsTours } from './boolean/knights-tours.ts';
import { orders } from './boolean/orders.ts';
import { peers } from './boolean/peers/index.ts';
import { rexbddCensus } from './boolean/rexbdd-census.ts';
import { rexbddCircuits } from './boolean/rexbdd-circuits.ts';
import { rexbddDictionaries } from './boolean/rexbdd-dictionaries.ts';
import { taggedSdd } from './boolean/tagged-sdd.ts';
import { vtrees } from './boolean/vtrees.ts';
import { yardstick } from './boolean/yardstick.ts';
import type { Experiment } from './experiment.ts';
import { netExperiments } from './nets/index.ts';
import { quantifiedExperiments } from './quantified/index.ts';
import { cassattFront } from './sat/cassatt-front.ts';
import { clauseLearning } from './sat/clause-learning.ts';
import { clauseStores } from './sat/clause-stores.ts';
import { compressedBfs } from './sat/compressed-bfs.ts';
import { hornResolution } from './sat/horn-resolution.ts';
import { parallelSat } from './sat/parallel-sat.ts';
import { sat2002 } from './sat/sat-2002.ts';
import { satCrossover } from './sat/sat-crossover.ts';
import { symbolicSat } from './sat/symbolic-sat.ts';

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
  counting,
  rexbddCensus,
  rexbddCircuits,
  rexbddDictionaries,
  knightsTours,
  taggedSdd,
  vtrees,
  ...arithmeticExperiments,
];
