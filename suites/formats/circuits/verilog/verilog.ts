/**
 * Structural Verilog, as the ISCAS and EPFL circuits are passed around and as Yosys and ABC write it. The inputs
 * and outputs are in the order of the top module's header, and a vector starts with its lowest bit, as in
 * those tools.
 */
import type { Circuit } from '../../../../variants/problems/circuit.ts';
import { quote } from '../../../core/input-error.ts';
import { suggestion } from '../../../core/names.ts';
import type { Options } from '../../../core/options.ts';
import type { Format } from '../../format.ts';
import { FileError, type Source } from '../../io/source.ts';
import { flatten, type Module, top } from '../hierarchy.ts';
import { findCell } from '../yosys-cells.ts';
import { ModuleParser, type PendingInstance } from './modules.ts';
import { Scope, type Totals } from './scope.ts';
import { openTokens, takeName, tokenize } from './tokens.ts';
import { type Vector, ZERO } from './vectors.ts';

function parseModules(source: Source, options: Options): ModuleParser[] {
  const tokens = openTokens(source);
  const totals: Totals = { gates: 0, operands: 0 };
  const parsers: ModuleParser[] = [];
  while (!tokens.isAtEnd()) {
    const { line } = tokens.current;
    tokens.expect('module');
    const name = takeName(tokens, 'the name of a module');
    const module: Module = { name, line, inputs: [], outputs: [], parts: [] };
    const parser = new ModuleParser(tokens, new Scope(source, module, totals));
    source.limit(parsers.push(parser), 'modules', line);
    try {
      parser.parse();
    } catch (error) {
      // Where the user names the top module, the file may hold a test bench too.
      if (!(error instanceof FileError) || !Object.hasOwn(options, top.name)) throw error;
      module.fault = error;
      while (!tokens.isAtEnd() && !tokens.sees('endmodule')) tokens.take();
      if (tokens.isAtEnd()) throw error;
    }
    tokens.expect('endmodule');
  }
  return parsers;
}

/** Returns the pins of one connection, each with its net in the outer module. */
function connectPort(outer: Scope, inner: ModuleParser, port: string, value: Vector, line: number) {
  const { source, module } = inner.scope;
  const declaration = inner.ports.get(port);
  if (declaration === undefined)
    throw source.error(
      `module ${quote(module.name)} has no port ${quote(port)}${suggestion(port, inner.ports.keys())}`,
      line,
    );
  const formal = inner.scope.select(port, line);
  const pins = inner.scope.listTargets(formal, line);
  outer.spend(pins.length, line);
  if (declaration.isInput)
    return outer.fit(value, pins.length).map((term, at) => [pins[at], outer.toNet(term, line)] as const);
  const nets = outer.listTargets(value, line);
  for (const net of nets.slice(pins.length))
    outer.define(net, formal.isSigned ? nets[pins.length - 1] : ZERO, line);
  return nets.slice(0, pins.length).map((net, at) => [pins[at], net] as const);
}

function connect(
  outer: Scope,
  instance: PendingInstance,
  inner: ModuleParser | undefined,
): Map<string, string> {
  const { module, line, connections } = instance;
  const pins = new Map<string, string>();
  const order = [...(inner?.ports.keys() ?? [])];
  // The design reports a module that is missing or faulty, if it needs it.
  if (inner === undefined && findCell(module) === undefined) return pins;
  connections.forEach(({ port: named, value }, position) => {
    const port = named ?? order.at(position);
    if (port === undefined)
      throw outer.source.error(`${quote(module)} has no port at position ${position + 1}`, line);
    if (value === undefined) return;
    const added =
      inner === undefined
        ? [[port, outer.toNet(outer.fit(value, 1)[0], line)]]
        : connectPort(outer, inner, port, value, line);
    if (inner === undefined && value.width > 1)
      throw outer.source.error(
        `pin ${quote(port)} of the one-bit cell ${quote(module)} gets ${value.width} bits`,
        line,
      );
    for (const [pin, net] of added) {
      if (pins.has(pin)) throw outer.source.error(`port ${quote(port)} is connected twice`, line);
      pins.set(pin, net);
    }
  });
  return pins;
}

function read(source: Source, options: Options): Circuit {
  const parsers = parseModules(source, options);
  const sound = parsers.filter(({ scope }) => scope.module.fault === undefined);
  const byName = new Map(sound.map((parser) => [parser.scope.module.name, parser]));
  let portBits = 0;
  for (const { scope, ports, instances } of sound) {
    const { inputs, outputs, parts } = scope.module;
    for (const [port, { line, isInput, isOutput }] of ports) {
      const vector = scope.select(port, line);
      source.limitAnnounced((portBits += vector.width), 'bits of ports', line);
      for (const name of scope.listTargets(vector, line)) {
        if (isInput) inputs.push({ name, line });
        if (isOutput) outputs.push({ name, line });
      }
    }
    const names = new Set<string>();
    for (const instance of instances.splice(0)) {
      const { module, name, line } = instance;
      if (names.has(name)) throw source.error(`two instances have the name ${quote(name)}`, line);
      names.add(name);
      parts.push({ module, name, line, pins: connect(scope, instance, byName.get(module)) });
    }
  }
  return flatten(
    source,
    parsers.map(({ scope }) => scope.module),
    'module',
    options,
  );
}

function recognizes(source: Source): boolean {
  if (!/\bendmodule\b/.test(source.text)) return false;
  try {
    const [first, , third] = tokenize(source);
    return first.text.startsWith('`') || (first.text === 'module' && '(;#'.includes(third.text));
  } catch {
    return false;
  }
}

export const verilog: Format = {
  name: 'verilog',
  summary: 'structural Verilog: gates, assignments and instances',
  extensions: ['.v'],
  problemType: 'circuit',
  options: [top],
  recognizes,
  read,
};
