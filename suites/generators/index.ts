import { adder } from './adder.ts';
import { alu } from './alu.ts';
import { comparator } from './comparator.ts';
import { counter } from './counter.ts';
import { dictionary } from './dictionary.ts';
import { ecc } from './ecc.ts';
import type { Family } from './family.ts';
import { knights } from './knights.ts';
import { multiplexer } from './multiplexer.ts';
import { multiplier } from './multiplier.ts';
import { pigeonhole } from './pigeonhole.ts';
import { queens } from './queens.ts';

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
];
