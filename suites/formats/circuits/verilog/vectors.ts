/**
 * The values of Verilog's expressions, bit by bit. An operand is first extended to the width of its context,
 * with its sign only if all operands there are signed (IEEE 1364-2005, sections 5.4 and 5.5).
 */
import { AND, choose, HIGH, inverted, INVERTER, LOW, MULTIPLEXER, OR, XOR } from '../gates.ts';
import type { BuildGate } from '../netlist.ts';

/** One bit: a net, or a gate over other bits. */
export type Term = string | { readonly build: BuildGate; readonly operands: readonly Term[] };

export const ZERO: Term = { build: LOW, operands: [] };
export const ONE: Term = { build: HIGH, operands: [] };

export interface Context {
  readonly width: number;
  readonly isSigned: boolean;
}

export interface Vector extends Context {
  /** Returns a function for the bits in this context, the lowest at 0. Only those that are asked for are made. */
  readonly bitsIn: (context: Context) => (at: number) => Term;
}

/** Gives a term a net of its own, so that several bits can read it and it is still built once. */
export type Share = (term: Term) => Term;

export const widest = (vectors: readonly Context[]): Context => ({
  width: vectors.reduce((most, { width }) => Math.max(most, width), 0),
  isSigned: vectors.every(({ isSigned }) => isSigned),
});

export function listBits(vector: Vector, context: Context = vector): Term[] {
  const bitAt = vector.bitsIn(context);
  return Array.from({ length: context.width }, (_, at) => bitAt(at));
}

/** Creates a value that does not depend on its context, but for its extension. */
export const primary = (width: number, isSigned: boolean, bits: () => (at: number) => Term): Vector => ({
  width,
  isSigned,
  bitsIn(context) {
    const bitAt = bits();
    return (at) => (at < width ? bitAt(at) : context.isSigned ? bitAt(width - 1) : ZERO);
  },
});

const oneBit = (term: () => Term) => primary(1, false, () => term);

/** `parts` start with the highest, as they are written. */
export function concatenate(parts: readonly Vector[], times: number, share: Share): Vector {
  const width = parts.reduce((sum, part) => sum + part.width, 0);
  return primary(width * times, false, () => {
    const bits = parts.toReversed().flatMap((part) => listBits(part));
    const shared = times > 1 ? bits.map(share) : bits;
    return (at) => shared[at % width];
  });
}

export const bitwise = (build: BuildGate, operands: readonly Vector[]): Vector => ({
  ...widest(operands),
  bitsIn(context) {
    const all = operands.map((operand) => operand.bitsIn(context));
    return (at) => ({ build, operands: all.map((bitAt) => bitAt(at)) });
  },
});

export const reduce = (build: BuildGate, operand: Vector): Vector =>
  oneBit(() => ({ build, operands: listBits(operand) }));

export const logical = (build: BuildGate, operands: readonly Vector[]): Vector =>
  oneBit(() => ({
    build,
    operands: operands.map((operand) => ({ build: OR, operands: listBits(operand) })),
  }));

export const differ = (left: Vector, right: Vector): Vector => reduce(OR, bitwise(XOR, [left, right]));

export const conditional = (condition: Vector, then: Vector, otherwise: Vector, share: Share): Vector => ({
  ...widest([then, otherwise]),
  bitsIn(context) {
    const select = share({ build: OR, operands: listBits(condition) });
    const [high, low] = [then.bitsIn(context), otherwise.bitsIn(context)];
    return (at) => ({ build: MULTIPLEXER, operands: [select, high(at), low(at)] });
  },
});

/** A logical shift. Yosys writes a LUT as its table, shifted right by its inputs. */
export const shift = (value: Vector, amount: Vector, isLeft: boolean, share: Share): Vector => ({
  width: value.width,
  isSigned: value.isSigned,
  bitsIn(context) {
    const [bits, address] = [listBits(value, context).map(share), listBits(amount).map(share)];
    if (address.every((bit) => bit === ZERO || bit === ONE)) {
      const distance = address.reduceRight((sum, bit) => 2 * sum + Number(bit === ONE), 0);
      return (at) => bits[isLeft ? at - distance : at + distance] ?? ZERO;
    }
    const build: BuildGate = (circuit, operands) =>
      choose(circuit, operands.slice(0, address.length), operands.slice(address.length));
    return (at) => ({
      build,
      operands: [...address, ...(isLeft ? bits.slice(0, at + 1).reverse() : bits.slice(at))],
    });
  },
});

const reduction = (build: BuildGate) => (operand: Vector) => reduce(build, operand);

export const UNARY: ReadonlyMap<string, (operand: Vector) => Vector> = new Map([
  ['~', (operand) => bitwise(INVERTER, [operand])],
  ['!', reduction(inverted(OR))],
  ['&', reduction(AND)],
  ['|', reduction(OR)],
  ['^', reduction(XOR)],
  ['~&', reduction(inverted(AND))],
  ['~|', reduction(inverted(OR))],
  ['~^', reduction(inverted(XOR))],
  ['^~', reduction(inverted(XOR))],
]);
