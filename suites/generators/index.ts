import { adder } from './adder.ts';
import { alu } from './alu.ts';
import { binaryNumber, expression, product } from './arithmetic/expressions.ts';
import { circuitCnfs } from './circuit-cnf.ts';
import { comparator } from './comparator.ts';
import { counter } from './counter.ts';
import { dictionary } from './dictionary.ts';
import { ecc } from './ecc.ts';
import type { Family } from './family.ts';
import { functions } from './functions.ts';
import { knights } from './knights.ts';
import { multiplexer } from './multiplexer.ts';
import { multiplier } from './multiplier.ts';
import { fmsGspn, fmsPt } from './nets/fms.ts';
import { forkJoin } from './nets/fork-join.ts';
import { kanban } from './nets/kanban.ts';
import { leaderA, leaderB } from './nets/leader.ts';
import { phils } from './nets/phils.ts';
import { robin } from './nets/robin.ts';
import { slot } from './nets/slot.ts';
import { pigeonhole } from './pigeonhole.ts';
import { quantifiedFamilies } from './quantified/index.ts';
import { queens } from './queens.ts';
import { randomCnf } from './random-cnf.ts';
import { randomHorn } from './random-horn.ts';
import { urquhart } from './urquhart.ts';
import { xorChain } from './xor-chain.ts';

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
