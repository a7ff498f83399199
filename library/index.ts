/** The public library. Whatever is exported here must keep working in every later release. */
export { InputError } from '../suites/core/input-error.ts';
export { StoreFullError } from '../variants/kernel/node-store.ts';
export { type BooleanForest, createBooleanForest, type Diagram } from './boolean.ts';
export { type ForestOptions, TooDeepError } from './holding.ts';
export { createIntegerForest, type IntegerDiagram, type IntegerForest } from './integer.ts';
export {
  createSententialForest,
  type SententialDiagram,
  type SententialForest,
  type Vtree,
} from './sentential.ts';
export { type Question, type Solution, solve } from './solve.ts';
