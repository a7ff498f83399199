/**
 * `ddbench/diagrams`: the diagrams alone. Nothing that it imports needs Node or a package, so it runs in a
 * browser too. Whatever is exported here must keep working in every later release.
 */
export { InputError } from '../suites/core/input-error.ts';
export { StoreFullError } from '../variants/kernel/node-store.ts';
export { type ForestOptions } from './arguments.ts';
export { createBooleanForest } from './boolean/forest.ts';
export { type BooleanForest, type BooleanKind, type Diagram } from './boolean/types.ts';
export { createIntegerForest, type IntegerDiagram, type IntegerForest, type IntegerKind } from './integer.ts';
export { TooDeepError } from './owner.ts';
export {
  createSententialForest,
  type SententialDiagram,
  type SententialForest,
  type SententialKind,
  type Vtree,
} from './sentential.ts';
export { createSetForest } from './sets/forest.ts';
export { type Family, type SetForest } from './sets/types.ts';
export { type ByVariable, type Variable } from './variables.ts';
export { type Weights } from './weights.ts';
