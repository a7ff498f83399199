/** Saves and loads diagrams of any ordered kind as DDDMP. */
import { InputError, quote } from '../../suites/core/input-error.ts';
import { type Dddmp, parseDddmp } from '../../suites/formats/diagrams/parse-dddmp.ts';
import { writeDddmp } from '../../suites/formats/diagrams/write-dddmp.ts';
import { transfer } from '../../variants/diagrams/boolean/change-order.ts';
import { cfbdd } from '../../variants/diagrams/boolean/kinds/cfbdd.ts';
import type { Edge } from '../../variants/kernel/edge.ts';
import type { Variables } from '../variables.ts';
import type { BooleanState } from './state.ts';

/** Call it within an operation that the owner runs. */
export function saveDiagrams(
  state: BooleanState,
  roots: readonly Edge[],
  rootNames?: readonly string[],
): string {
  const { forest, variables, kind } = state;
  const names = { variables: variables.isNamed ? variables.list().map(String) : undefined, roots: rootNames };
  if (kind === cfbdd) return writeDddmp(forest, roots, names);
  const proxy = state.clearProxy();
  return writeDddmp(proxy, transfer(forest, roots, proxy), names);
}

/** Returns the forest's variable for each variable that the file's diagrams use. */
function matchVariables({ support, names, hasNames }: Dddmp, variables: Variables): Map<number, number> {
  return new Map(
    support.map((variable) => {
      const wanted = hasNames && variables.isNamed ? names[variable - 1] : variable;
      const found = variables.find(wanted);
      if (found !== undefined) return [variable, found];
      const shown = typeof wanted === 'string' ? quote(wanted) : wanted;
      throw new InputError(`text: the diagrams use the variable ${shown}, which this forest does not have`);
    }),
  );
}

/** The edges must be held before the next operation. */
export function loadDiagrams(state: BooleanState, text: string): Edge[] {
  if (typeof text !== 'string') throw new TypeError('expected the text of a DDDMP file as a string');
  const file = parseDddmp(
    text,
    (cause, line) => new InputError(`text${line === undefined ? '' : `:${line}`}: ${cause}`),
  );
  const { variables, owner } = state;
  if (variables.count === 0) {
    for (const name of file.names) variables.add(variables.isNamed ? name : undefined);
    state.reorder(file.order);
  }
  const matched = matchVariables(file, variables);
  const nodes = {
    ...file.nodes,
    variables: file.nodes.variables.map((variable) => matched.get(variable) ?? 0),
  };
  return owner.run(({ forest }) => forest.fromNodes(nodes));
}
