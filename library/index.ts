/** The public library. Whatever is exported here must keep working in every later release. */
export { compile, type Compiled, type CompileRequest } from './compile.ts';
export {
  InputError,
  StoreFullError,
  type ForestOptions,
  createBooleanForest,
  type BooleanForest,
  type BooleanKind,
  type Diagram,
  createIntegerForest,
  type IntegerDiagram,
  type IntegerForest,
  type IntegerKind,
  TooDeepError,
  createSententialForest,
  type SententialDiagram,
  type SententialForest,
  type SententialKind,
  type Vtree,
  createSetForest,
  type Family,
  type SetForest,
  type ByVariable,
  type Variable,
  type Weights,
} from './diagrams.ts';
export { type Question, type Solution, solve } from './solve.ts';
