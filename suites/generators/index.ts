import { binaryNumber, expression, product } from './arithmetic/expressions.ts';
import { partialProducts } from './arithmetic/partial-products.ts';
import { adder } from './boolean/adder.ts';
import { alu } from './boolean/alu.ts';
import { circuitCnfs } from './boolean/circuit-cnf.ts';
import { comparator } from './boolean/comparator.ts';
import { counter } from './boolean/counter.ts';
import { dictionary } from './boolean/dictionary.ts';
import { ecc } from './boolean/ecc.ts';
import { functions } from './boolean/functions.ts';
import { knights } from './boolean/knights.ts';
import { multiplexer } from './boolean/multiplexer.ts';
import { multiplier } from './boolean/multiplier.ts';
import { pigeonhole } from './boolean/pigeonhole.ts';
import { queens } from './boolean/queens.ts';
import type { Family } from './family.ts';
import { fmsGspn, fmsPt } from './nets/fms.ts';
import { forkJoin } from './nets/fork-join.ts';
import { kanban } from './nets/kanban.ts';
import { leaderA, leaderB } from './nets/leader.ts';
import { phils } from './nets/phils.ts';
import { robin } from './nets/robin.ts';
import { slot } from './nets/slot.ts';
import { quantifiedFamilies } from './quantified/index.ts';
import { randomCnf } from './sat/random-cnf.ts';
import { randomHorn } from './sat/random-horn.ts';
import { urquhart } from './sat/urquhart.ts';
import { xorChain } from './sat/xor-chain.ts';

export const families: readonly Family[] = [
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
  ...circuitCnfs,
  binaryNumber,
  product,
  partialProducts,
  expression,
  xorChain,
  urquhart,
  randomCnf,
  randomHorn,
  ...quantifiedFamilies,
  phils,
  robin,
  kanban,
  forkJoin,
  fmsPt,
  fmsGspn,
  slot,
  leaderA,
  leaderB,
  functions,
];
