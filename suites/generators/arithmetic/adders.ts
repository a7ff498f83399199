/** Adders with a carry in (Lai, Pedram and Vrudhula, "Edge-Valued Binary-Decision Diagrams", Examples 3.2 and 3.9). */
import { CircuitBuilder, FALSE, not, type Signal, TRUE } from '../../../variants/problems/circuit.ts';
import type { Design } from '../../../variants/problems/design.ts';
import { add, outputWord } from '../boolean/arithmetic-parts.ts';
import { range } from '../family.ts';
import { declareWord, DesignBuilder, inputWord, withSpecification } from './design.ts';
import { rowOfChips } from './sn74181.ts';

export const ADDERS = ['lookahead', 'ripple', 'sn74181'] as const;

const GROUP = 4;

/** The generate and propagate signals of a group of neighbouring bits. */
interface Span {
  readonly generate: Signal;
  readonly propagate: Signal;
}

/**
 * Builds the carry into each span and out of the last one. It looks ahead over groups of four, then groups
 * of those, and so on, which makes three levels for 64 bits.
 */
function carriesInto(circuit: CircuitBuilder, spans: readonly Span[], carryIn: Signal): Signal[] {
  const propagates = (some: readonly Span[]) => some.map(({ propagate }) => propagate);
  const carryOut = (some: readonly Span[], carry: Signal) =>
    circuit.or(
      [carry, ...some.map(({ generate }) => generate)]
        .map((source, at) => circuit.and([source, ...propagates(some.slice(at))]))
        .filter((term) => term !== FALSE),
    );
  if (spans.length <= GROUP)
    return range(spans.length + 1).map((at) => carryOut(spans.slice(0, at), carryIn));
  const groups = range(Math.ceil(spans.length / GROUP)).map((at) =>
    spans.slice(at * GROUP, (at + 1) * GROUP),
  );
  const wider = groups.map((group) => ({
    generate: carryOut(group, FALSE),
    propagate: circuit.and(propagates(group)),
  }));
  const carries = carriesInto(circuit, wider, carryIn);
  return [
    ...groups.flatMap((group, at) => group.map((_, within) => carryOut(group.slice(0, within), carries[at]))),
    carries[groups.length],
  ];
}

function addWithLookahead(
  circuit: CircuitBuilder,
  a: readonly Signal[],
  b: readonly Signal[],
  carryIn: Signal,
): Signal[] {
  const spans = a.map((_, bit) => ({
    generate: circuit.and([a[bit], b[bit]]),
    propagate: circuit.xor([a[bit], b[bit]]),
  }));
  const carries = carriesInto(circuit, spans, carryIn);
  return [...spans.map(({ propagate }, bit) => circuit.xor([propagate, carries[bit]])), carries[a.length]];
}

export function adderDesign(bits: number, kind: (typeof ADDERS)[number]): Design {
  const specification = `
    ${declareWord('input', 'a', bits)}
    ${declareWord('input', 'b', bits)}
    input unsigned c = c
    ${declareWord('output', 's', bits + 1)}
    s = a + b + c`;
  const builder = kind === 'sn74181' ? new DesignBuilder() : new CircuitBuilder();
  const [a, b] = ['a', 'b'].map((name) => inputWord(builder, name, bits));
  const c = builder.input('c');
  if (builder instanceof DesignBuilder) {
    const sum = rowOfChips(builder, { m: FALSE, s: [TRUE, FALSE, FALSE, TRUE], a, b, cn: not(c) });
    outputWord(builder, 's', sum.with(bits, not(sum[bits])));
    return builder.build(specification);
  }
  outputWord(builder, 's', (kind === 'ripple' ? add : addWithLookahead)(builder, a, b, c));
  return withSpecification(builder.build(), specification);
}
