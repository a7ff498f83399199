/** The nets of one Verilog module, and the gates that its statements define. */
import { type CircuitBuilder, type Signal } from '../../../../variants/problems/circuit.ts';
import { quote } from '../../../core/input-error.ts';
import { MAX_OPERANDS, MAX_VECTOR_BITS } from '../../io/limits.ts';
import type { Source } from '../../io/source.ts';
import { BUFFER } from '../gates.ts';
import type { Module } from '../hierarchy.ts';
import { listBits, primary, type Share, type Term, type Vector, widest } from './vectors.ts';

/** The indices of the highest and the lowest bit, as they are written. */
export type Range = readonly [left: number, right: number];

export interface Net {
  readonly range?: Range;
  readonly isSigned: boolean;
}

/** What all the modules of a file have made so far. */
export interface Totals {
  gates: number;
  operands: number;
}

export const widthOf = (range?: Range): number =>
  range === undefined ? 1 : Math.abs(range[0] - range[1]) + 1;

export class Scope {
  readonly source: Source;
  readonly module: Module;
  readonly #totals: Totals;
  readonly #nets = new Map<string, Net>();

  constructor(source: Source, module: Module, totals: Totals) {
    this.source = source;
    this.module = module;
    this.#totals = totals;
  }

  /** A port may be declared again as a wire. */
  declare(name: string, { range, isSigned }: Net, line: number): void {
    this.source.limit(widthOf(range), 'bits in a vector', line, MAX_VECTOR_BITS);
    const earlier = this.#nets.get(name);
    if (earlier !== undefined && String(earlier.range) !== String(range))
      throw this.source.error(`${quote(name)} has another width or range earlier in the module`, line);
    this.#nets.set(name, { range, isSigned: isSigned || earlier?.isSigned === true });
    this.source.limit(this.#nets.size, 'signals', line);
  }

  /** Returns a net or some of its bits. A name that is not declared is a wire of one bit. */
  select(name: string, line: number, part?: Range): Vector {
    if (!this.#nets.has(name)) this.declare(name, { isSigned: false }, line);
    const { range, isSigned } = this.#nets.get(name) as Net;
    if (range === undefined) {
      if (part !== undefined) throw this.source.error(`${quote(name)} is not declared as a vector`, line);
      return primary(1, isSigned, () => () => name);
    }
    const step = range[0] >= range[1] ? 1 : -1;
    const [left, right] = part ?? range;
    if (step * (range[0] - left) < 0 || step * (left - right) < 0 || step * (right - range[1]) < 0)
      throw this.source.error(
        `[${left === right ? left : `${left}:${right}`}] is no part of ${quote(name)}, which is [${range.join(':')}]`,
        line,
      );
    // The tab keeps a bit apart from an escaped name that looks the same.
    return primary(
      widthOf([left, right]),
      isSigned && part === undefined,
      () => (at) => `${name}\t[${right + step * at}]`,
    );
  }

  /** Counts work that makes no gate, so that wide vectors in a short file still meet a limit. */
  spend(operands: number, line: number): void {
    this.source.limit((this.#totals.operands += operands), 'operands', line, MAX_OPERANDS);
  }

  define(name: string, term: Term, line: number): void {
    this.source.limit(++this.#totals.gates, 'signals', line);
    const reads: string[] = [];
    const collect = (inner: Term): void => {
      this.spend(1, line);
      if (typeof inner === 'string') reads.push(inner);
      else inner.operands.forEach(collect);
    };
    collect(term);
    const isFlat = typeof term === 'string' || term.operands.every((operand) => typeof operand === 'string');
    const build = isFlat ? (typeof term === 'string' ? BUFFER : term.build) : buildNested(term);
    this.module.parts.push({ name, line, reads: reads.slice(), build });
  }

  /** Returns a net that carries the term. */
  toNet(term: Term, line: number): string {
    if (typeof term === 'string') return term;
    const name = `\t(expression${this.#totals.gates})`;
    this.define(name, term, line);
    return name;
  }

  sharer(line: number): Share {
    return (term) => (typeof term === 'string' || term.operands.length === 0 ? term : this.toNet(term, line));
  }

  /** Returns the nets of something that is assigned to, the lowest first. */
  listTargets(target: Vector, line: number): string[] {
    return listBits(target).map((bit) => {
      if (typeof bit === 'string') return bit;
      throw this.source.error('only nets can be driven, not constants or operations', line);
    });
  }

  /** Returns the bits of `value` as they are assigned to something of this width. */
  fit(value: Vector, width: number): Term[] {
    const bitAt = value.bitsIn(widest([value, { width, isSigned: true }]));
    return Array.from({ length: width }, (_, at) => bitAt(at));
  }

  assign(target: Vector, value: Vector, line: number): void {
    const bits = this.fit(value, target.width);
    this.listTargets(target, line).forEach((net, at) => {
      this.define(net, bits[at], line);
    });
  }
}

/** The signals are those of the term's nets, from left to right. */
const buildNested = (term: Term) => (circuit: CircuitBuilder, signals: readonly Signal[]) => {
  let next = 0;
  const build = (inner: Term): Signal =>
    typeof inner === 'string' ? signals[next++] : inner.build(circuit, inner.operands.map(build));
  return build(term);
};
