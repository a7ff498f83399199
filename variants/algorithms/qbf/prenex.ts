/**
 * Pulls the quantifiers out of a circuit. A quantifier under a negation turns into the other one, so a
 * gate with one below it is copied for each sign under which it is read: both, under an exclusive or
 * or as a condition. Every copy of a quantifier binds new variables, and follows all that lie above it.
 */
import {
  type Circuit,
  FALSE,
  type Gate,
  isNegated,
  not,
  type Signal,
  sourceOf,
} from '../../problems/circuit.ts';
import { type Block, createQbf, exists, type Qbf } from '../../problems/qbf.ts';

/** The gates that stand for a quantifier over their first operand, keyed by source. */
export type Binders = ReadonlyMap<number, Block>;

/** Maps some inputs to the new variables that they stand for in this scope. */
type Scope = ReadonlyMap<number, number>;

/**
 * A coroutine that copies a signal. It yields the signals that it needs first, which keeps long chains off
 * the call stack.
 */
type CopyCoroutine = Generator<readonly [Signal, Scope], Signal, Signal>;

/**
 * The number of variables is unknown while copying, so gates are numbered from here and renumbered
 * afterwards.
 */
const FIRST_GATE = 2 ** 29;

/**
 * Inputs that the output reads and nothing binds become outermost existentials. The result can be
 * exponentially larger, so `onGrow` is called with the size of everything that is stored, and may throw.
 */
export function prenex(
  prefix: readonly Block[],
  circuit: Circuit,
  binders: Binders,
  onGrow: (parts: number) => void,
): Qbf<Circuit> {
  const declared = prefix.flatMap(({ variables }) => variables);
  const isInOrder =
    declared.length === circuit.inputs.length && declared.every((input, at) => input === at + 1);
  if (binders.size === 0 && isInOrder) return createQbf(prefix, circuit);

  const firstGate = circuit.inputs.length + 1;
  const rebound = new Set([...binders.values()].flatMap(({ variables }) => variables));
  /**
   * For each source, the inputs below it whose meaning depends on the scope, and whether a quantifier is
   * below it.
   */
  const scoped = Array.from({ length: firstGate }, (_, input) => (rebound.has(input) ? [input] : []));
  const quantifies = scoped.map(() => false);
  circuit.gates.forEach(({ operands }, at) => {
    const binder = binders.get(firstGate + at);
    const bound = binder && new Set(binder.variables);
    const below = new Set(operands.flatMap((operand) => scoped[sourceOf(operand)]));
    onGrow(below.size);
    scoped.push([...below].filter((input) => bound?.has(input) !== true));
    quantifies.push(bound !== undefined || operands.some((operand) => quantifies[sourceOf(operand)]));
  });

  const names: string[] = [];
  const gates: Gate[] = [];
  const inner: Block[] = [];
  const newVariable = (input: number) => names.push(circuit.inputs[input - 1]);
  const add = (type: Gate['type'], operands: Signal[]) => 2 * (FIRST_GATE + gates.push({ type, operands }));
  const outer = new Map(declared.map((input) => [input, newVariable(input)]));
  const free: number[] = [];
  const copies = new Map<string, Signal>();

  function variableOf(input: number, scope: Scope): number {
    const known = scope.get(input) ?? outer.get(input);
    if (known !== undefined) return known;
    outer.set(input, newVariable(input));
    free.push(names.length);
    return names.length;
  }

  function* copyGate(signal: Signal, scope: Scope): CopyCoroutine {
    const { type, operands } = circuit.gates[sourceOf(signal) - firstGate];
    const sign = signal & 1;
    const binder = binders.get(sourceOf(signal));
    onGrow(1 + (binder === undefined ? 0 : scope.size + binder.variables.length));
    if (binder !== undefined) {
      const bound = binder.variables.map((input) => [input, newVariable(input)] as const);
      const body = yield [operands[0] ^ sign, new Map([...scope, ...bound])];
      const isExistential = (binder.quantifier === 'exists') !== isNegated(signal);
      inner.push({
        quantifier: isExistential ? 'exists' : 'forall',
        variables: bound.map(([, variable]) => variable),
      });
      return body;
    }
    const isPlain = !quantifies[sourceOf(signal)];
    const parts: Signal[] = [];
    if (isPlain || type === 'and' || type === 'or') {
      for (const operand of operands) parts.push(yield [operand ^ sign, scope]);
      return add(sign === 0 ? type : type === 'and' ? 'or' : 'and', parts);
    }
    const [condition, then, otherwise] =
      type === 'ite' ? operands : [operands[0], not(operands[1]), operands[1]];
    for (const part of [condition, then ^ sign, not(condition), otherwise ^ sign])
      parts.push(yield [part, scope]);
    return add('or', [add('and', parts.slice(0, 2)), add('and', parts.slice(2))]);
  }

  function* copy(signal: Signal, scope: Scope): CopyCoroutine {
    const source = sourceOf(signal);
    if (source === sourceOf(FALSE)) return signal;
    if (source < firstGate) return 2 * variableOf(source, scope) + (signal & 1);
    const wanted = quantifies[source] ? signal : 2 * source;
    const key = [wanted, ...scoped[source].map((input) => scope.get(input))].join();
    const made = copies.get(key) ?? (yield* copyGate(wanted, scope));
    copies.set(key, made);
    return wanted === signal ? made : not(made);
  }

  let root = FALSE;
  for (const stack = [copy(circuit.outputs[0].signal, new Map())]; stack.length > 0;) {
    const step = stack[stack.length - 1].next(root);
    if (step.done === true) {
      root = step.value;
      stack.pop();
    } else stack.push(copy(...step.value));
  }

  const renumber = (signal: Signal) =>
    sourceOf(signal) > FIRST_GATE ? signal - 2 * (FIRST_GATE - names.length) : signal;
  const blocks = prefix.map((block) => ({
    ...block,
    variables: block.variables.map((input) => outer.get(input) ?? 0),
  }));
  return createQbf([exists(free), ...blocks, ...inner.reverse()], {
    type: 'circuit',
    inputs: names,
    gates: gates.map(({ type, operands }) => ({ type, operands: operands.map(renumber) })),
    outputs: [{ name: circuit.outputs[0].name, signal: renumber(root) }],
  });
}
