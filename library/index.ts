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
export {
  type Config,
  type Experiment,
  type Host,
  type InstanceFamily,
  type Outcome,
  type OutsideProgram,
  type Usage,
  type Variant,
} from './config.ts';
export { checkKind } from '../suites/tasks/boolean/check-kind.ts';
export {
  ALL_HIGH,
  ALL_LOW,
  MIXED,
  type Kind,
  type Pattern,
  type Rule,
  type RuleStore,
} from '../variants/diagrams/boolean/rule.ts';
export { type Cnf } from '../variants/problems/cnf.ts';
export { type PetriNet } from '../variants/problems/petri-net.ts';
export { type Problem } from '../variants/problems/problem.ts';
export { type Program } from '../variants/problems/program/program.ts';
export { type Qbf } from '../variants/problems/qbf.ts';
