/** Flattens a design of modules that use each other: the models of BLIF, and the modules of Verilog. */
import type { Circuit } from '../../../variants/problems/circuit.ts';
import { quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';
import { type Options, text } from '../../core/options.ts';
import { MAX_NESTING, MAX_PARTS } from '../io/limits.ts';
import type { Source } from '../io/source.ts';
import { BUFFER } from './gates.ts';
import { type BuildGate, Netlist, nameWithin } from './netlist.ts';
import { type Cell, findCell } from './yosys-cells.ts';

export const top = text(
  'top',
  'the model or module to build, in place of the one that no other uses',
  'its name',
);

export const YOSYS_COMMAND = "yosys -p 'synth -flatten -auto-top; write_blif design.blif' design.v";

export interface Port {
  readonly name: string;
  readonly line: number;
}

export interface Instance {
  readonly module: string;
  /** The name is unique within the module that holds the instance. */
  readonly name: string;
  readonly line: number;
  /** The signal on each pin that is connected. */
  readonly pins: ReadonlyMap<string, string>;
}

export type Part =
  | {
      readonly name: string;
      readonly line: number;
      readonly reads: readonly string[];
      readonly build: BuildGate;
    }
  | { readonly name: string; readonly line: number; readonly next: string }
  | Instance;

export interface Module {
  readonly name: string;
  readonly line: number;
  readonly inputs: Port[];
  readonly outputs: Port[];
  readonly parts: Part[];
  /** Why the module cannot be built. That is an error only if the design uses it. */
  fault?: Error;
}

const SHOWN_MODULES = 5;

const instancesIn = ({ parts }: Module) => parts.filter((part) => 'pins' in part);

class Design {
  readonly #source: Source;
  /** What the format calls a module. */
  readonly #noun: string;
  readonly #modules = new Map<string, Module>();
  readonly #sizes = new Map<Module, { parts: number; depth: number }>();
  readonly #ports = new Map<Module, { inputs: Set<string>; outputs: Set<string> }>();
  readonly #netlist: Netlist;

  constructor(source: Source, modules: readonly Module[], noun: string) {
    this.#source = source;
    this.#noun = noun;
    this.#netlist = new Netlist(source);
    for (const module of modules) {
      const earlier = this.#modules.get(module.name);
      if (earlier !== undefined)
        throw source.error(
          `${noun} ${quote(module.name)} is already defined on line ${earlier.line}`,
          module.line,
        );
      this.#modules.set(module.name, module);
    }
  }

  build(options: Options): Circuit {
    const root = Object.hasOwn(options, top.name) ? this.#findNamed(top.of(options)) : this.#findUnused();
    this.#measure(root, []);
    for (const { name, line } of root.inputs) this.#netlist.input(name, line);
    for (const { name, line } of root.outputs) this.#netlist.output(name, line);
    this.#expand(root, (name) => name);
    return this.#netlist.toCircuit();
  }

  #findNamed(name: string): Module {
    const module = this.#modules.get(name);
    if (module !== undefined) return module;
    throw this.#source.error(`has no ${this.#noun} ${quote(name)}${suggestion(name, this.#modules.keys())}`);
  }

  #findUnused(): Module {
    const all = [...this.#modules.values()];
    if (all.length === 0) throw this.#source.error(`holds no ${this.#noun}`);
    const used = new Set(all.flatMap((module) => instancesIn(module).map((instance) => instance.module)));
    const unused = all.filter(({ name, fault }) => !used.has(name) && fault === undefined);
    if (unused.length > 1) {
      const names = unused.slice(0, SHOWN_MODULES).map(({ name }) => quote(name));
      this.#source.notice(
        `no other ${this.#noun} uses ${names.join(', ')}${unused.length > SHOWN_MODULES ? ', …' : ''}, so the first is built; --set top=NAME chooses another`,
      );
    }
    return unused.at(0) ?? all[0];
  }

  /** Returns the module of an instance, or else the cell of Yosys. A file may declare such a cell as a black box. */
  #resolve({ module: name, line }: Instance): Module | Cell {
    const module = this.#modules.get(name);
    const found = module !== undefined && module.fault === undefined ? module : (findCell(name) ?? module);
    if (found !== undefined) return found;
    throw this.#source.error(
      name.startsWith('$')
        ? `${quote(name)} is no simple gate or flip-flop of Yosys; synthesize the design first: ${YOSYS_COMMAND}`
        : `the file does not define the ${this.#noun} ${quote(name)}${suggestion(name, this.#modules.keys())}; append its definition`,
      line,
    );
  }

  /** Finds the flat size first, because a few lines can nest into more gates than any memory holds. */
  #measure(module: Module, users: readonly Module[]): { parts: number; depth: number } {
    if (module.fault !== undefined) throw module.fault;
    if (users.includes(module))
      throw this.#source.error(`${this.#noun} ${quote(module.name)} contains itself`, module.line);
    let size = this.#sizes.get(module);
    if (users.length + (size?.depth ?? 0) > MAX_NESTING)
      throw this.#source.error(`its ${this.#noun}s are nested more than ${MAX_NESTING} deep`, module.line);
    if (size !== undefined) return size;
    size = { parts: module.parts.length, depth: 0 };
    for (const instance of instancesIn(module)) {
      const inner = this.#resolve(instance);
      if (!('parts' in inner)) continue;
      const { parts, depth } = this.#measure(inner, [...users, module]);
      size = { parts: size.parts + instance.pins.size + parts, depth: Math.max(size.depth, depth + 1) };
      this.#source.limit(size.parts, 'signals once it is flattened', instance.line, MAX_PARTS);
    }
    this.#sizes.set(module, size);
    return size;
  }

  #expand(module: Module, flatName: (name: string) => string): void {
    for (const part of module.parts) {
      const { name, line } = part;
      if ('build' in part) this.#netlist.gate(flatName(name), part.reads.map(flatName), line, part.build);
      else if ('next' in part) this.#netlist.latch(flatName(name), flatName(part.next), line);
      else {
        const inner = this.#resolve(part);
        if ('parts' in inner) this.#addModule(part, inner, flatName);
        else this.#addCell(part, inner, flatName);
      }
    }
  }

  #portsOf(module: Module) {
    const namesOf = (ports: readonly Port[]) => new Set(ports.map(({ name }) => name));
    const ports = this.#ports.get(module) ?? {
      inputs: namesOf(module.inputs),
      outputs: namesOf(module.outputs),
    };
    this.#ports.set(module, ports);
    return ports;
  }

  #addModule({ name, line, pins }: Instance, module: Module, flatName: (name: string) => string): void {
    const path = flatName(name);
    const innerName = (signal: string) => nameWithin(path, signal);
    const { inputs, outputs } = this.#portsOf(module);
    for (const [pin, signal] of pins) {
      if (inputs.has(pin)) this.#netlist.gate(innerName(pin), [flatName(signal)], line, BUFFER);
      else if (outputs.has(pin)) this.#netlist.gate(flatName(signal), [innerName(pin)], line, BUFFER);
      else
        throw this.#source.error(
          `${this.#noun} ${quote(module.name)} has no port ${quote(pin)}${suggestion(pin, [...inputs, ...outputs])}`,
          line,
        );
    }
    this.#expand(module, innerName);
  }

  #addCell({ module, line, pins }: Instance, cell: Cell, flatName: (name: string) => string): void {
    const isPin = (pin: string) =>
      pin === cell.output || cell.reads.includes(pin) || (pin === 'C' && cell.output === 'Q');
    const unknown = [...pins.keys()].find((pin) => !isPin(pin));
    if (unknown !== undefined)
      throw this.#source.error(
        `the one-bit cell ${quote(module)} has no pin ${quote(unknown)}; synthesize the design first: ${YOSYS_COMMAND}`,
        line,
      );
    if (!pins.has(cell.output)) return;
    const signalOn = (pin: string) => {
      const signal = pins.get(pin);
      if (signal === undefined)
        throw this.#source.error(`pin ${pin} of ${quote(module)} is not connected`, line);
      return flatName(signal);
    };
    const output = signalOn(cell.output);
    const result = cell.output === 'Q' ? `${output}\t'` : output;
    this.#netlist.gate(result, cell.reads.map(signalOn), line, cell.build);
    if (cell.output === 'Q') this.#netlist.latch(output, result, line);
    if (cell.isAsynchronous === true)
      this.#source.notice(
        'an asynchronous control of a flip-flop or latch acts only on its next state here',
        line,
      );
  }
}

/** `noun` is what the format calls a module. */
export const flatten = (
  source: Source,
  modules: readonly Module[],
  noun: string,
  options: Options,
): Circuit => new Design(source, modules, noun).build(options);
