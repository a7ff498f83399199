/** Parses one module of structural Verilog: its ports, wires, assignments, gate primitives and instances. */
import { quote } from '../../../core/input-error.ts';
import type { TokenStream } from '../../io/token-stream.ts';
import { BUFFER, INVERTER, WIDE_GATES } from '../gates.ts';
import { ExpressionParser, parseRange } from './expressions.ts';
import type { Net, Scope } from './scope.ts';
import { isName, takeName } from './tokens.ts';
import { ONE, primary, type Vector, ZERO } from './vectors.ts';

export interface PortDeclaration {
  readonly line: number;
  isInput: boolean;
  isOutput: boolean;
}

/** An instance, before the widths and directions of its module's ports are known. */
export interface PendingInstance {
  readonly module: string;
  readonly name: string;
  readonly line: number;
  /** A connection without a port goes by its position, and one without a value is left open. */
  readonly connections: readonly { readonly port?: string; readonly value?: Vector }[];
}

const DIRECTIONS = ['input', 'output', 'inout'];
const NET_TYPES = ['wire', 'tri', 'reg', 'logic', 'uwire'];

export class ModuleParser {
  readonly scope: Scope;
  /** The ports, in the order of the module's header. */
  readonly ports = new Map<string, PortDeclaration>();
  readonly instances: PendingInstance[] = [];
  readonly #tokens: TokenStream;
  readonly #expressions: ExpressionParser;

  constructor(tokens: TokenStream, scope: Scope) {
    this.scope = scope;
    this.#tokens = tokens;
    this.#expressions = new ExpressionParser(tokens, scope);
  }

  /** Reads from after the module's name, up to its `endmodule`. */
  parse(): void {
    const tokens = this.#tokens;
    if (tokens.accept('(')) this.#header();
    tokens.expect(';');
    while (!tokens.sees('endmodule')) this.#statement();
    for (const [name, { line, isInput, isOutput }] of this.ports)
      if (!isInput && !isOutput)
        throw this.scope.source.error(`port ${quote(name)} is declared neither as input nor as output`, line);
  }

  #list(readItem: (line: number) => void, end: string): void {
    do readItem(this.#tokens.current.line);
    while (this.#tokens.accept(','));
    this.#tokens.expect(end, `"," or "${end}"`);
  }

  #header(): void {
    const tokens = this.#tokens;
    if (tokens.accept(')')) return;
    let declared: { direction: string; net: Net } | undefined;
    this.#list((line) => {
      if (tokens.sees(...DIRECTIONS)) declared = { direction: tokens.take().text, net: this.#netType() };
      const name = takeName(tokens, 'the name of a port');
      if (!this.ports.has(name)) this.ports.set(name, { line, isInput: false, isOutput: false });
      if (declared !== undefined) this.#declarePort(name, declared.direction, declared.net, line);
    }, ')');
  }

  #netType(): Net {
    // In Verilog before 2005, a net may be called `logic`.
    if (![',', ';', ')'].includes(this.#tokens.next.text)) this.#tokens.accept(...NET_TYPES);
    return { isSigned: this.#tokens.accept('signed'), range: parseRange(this.#tokens) };
  }

  #declarePort(name: string, direction: string, net: Net, line: number): void {
    const port = this.ports.get(name);
    if (port === undefined)
      throw this.scope.source.error(`${direction} ${quote(name)} is not among the module's ports`, line);
    port.isInput ||= direction !== 'output';
    port.isOutput ||= direction !== 'input';
    this.scope.declare(name, net, line);
  }

  #statement(): void {
    const tokens = this.#tokens;
    const { text } = tokens.current;
    if (tokens.accept(';')) return;
    if (tokens.accept(...DIRECTIONS)) {
      const net = this.#netType();
      this.#list((line) => {
        this.#declarePort(takeName(tokens, 'the name of a port'), text, net, line);
      }, ';');
    } else if (tokens.sees(...NET_TYPES, 'supply0', 'supply1')) this.#wires(tokens.take().text);
    else if (tokens.accept('assign')) this.#assignments();
    else if (WIDE_GATES.has(text) || tokens.sees('buf', 'not')) this.#primitives(tokens.take().text);
    else if (tokens.accept('specify')) this.#skipTo('endspecify');
    else this.#instances(takeName(tokens, 'a declaration, "assign", a gate or "endmodule"'));
  }

  #skipTo(end: string): void {
    while (!this.#tokens.isAtEnd() && !this.#tokens.sees(end)) this.#tokens.take();
    this.#tokens.expect(end);
  }

  #skipDelay(): void {
    if (!this.#tokens.accept('#')) return;
    if (this.#tokens.accept('(')) this.#skipTo(')');
    else this.#tokens.take();
  }

  #wires(type: string): void {
    const { scope } = this;
    const net = this.#netType();
    this.#skipDelay();
    this.#list((line) => {
      const name = takeName(this.#tokens, 'the name of a wire');
      scope.declare(name, net, line);
      const wire = scope.select(name, line);
      if (type.startsWith('supply'))
        scope.assign(
          wire,
          primary(wire.width, false, () => () => (type === 'supply1' ? ONE : ZERO)),
          line,
        );
      else if (this.#tokens.accept('=')) {
        const value = this.#expressions.parse();
        // For a variable, this is only the value that it starts with.
        if (type !== 'reg' && type !== 'logic') scope.assign(wire, value, line);
      }
    }, ';');
  }

  #assignments(): void {
    this.#skipDelay();
    this.#list((line) => {
      const target = this.#expressions.parse();
      this.#tokens.expect('=');
      this.scope.assign(target, this.#expressions.parse(), line);
    }, ';');
  }

  /** The output comes first. `buf` and `not` may have several, and their one input comes last. */
  #primitives(type: string): void {
    const { scope } = this;
    const build = WIDE_GATES.get(type) ?? (type === 'buf' ? BUFFER : INVERTER);
    this.#skipDelay();
    this.#list((line) => {
      if (isName(this.#tokens.current.text)) this.#tokens.take();
      const range = parseRange(this.#tokens);
      const gates = range === undefined ? 1 : Math.abs(range[0] - range[1]) + 1;
      this.#tokens.expect('(');
      const terminals: Vector[] = [];
      this.#list(() => terminals.push(this.#expressions.parse()), ')');
      if (terminals.length < 2)
        throw scope.source.error(`this ${type} gate needs an output and an input`, line);
      const outputs = terminals.splice(0, WIDE_GATES.has(type) ? 1 : terminals.length - 1);
      // A plain 0 or 1 has 32 bits, of which a gate takes the lowest.
      const fits = ({ width, isSigned }: Vector) =>
        width === gates || width === 1 || (isSigned && gates === 1);
      if (outputs.some(({ width }) => width !== gates) || !terminals.every(fits))
        throw scope.source.error(`the terminals of this ${type} gate must have a width of ${gates}`, line);
      const inputs = terminals.map((terminal) => scope.fit(terminal, Math.min(gates, terminal.width)));
      for (const output of outputs)
        scope.listTargets(output, line).forEach((net, at) => {
          scope.define(net, { build, operands: inputs.map((bits) => bits[at % bits.length]) }, line);
        });
    }, ';');
  }

  #instances(module: string): void {
    const tokens = this.#tokens;
    const valueUnless = (...ends: string[]) => (tokens.sees(...ends) ? undefined : this.#expressions.parse());
    this.#list((line) => {
      const name = tokens.sees('(')
        ? `${module}\t(${this.instances.length})`
        : takeName(tokens, 'the name of an instance');
      const connections: PendingInstance['connections'][number][] = [];
      tokens.expect('(');
      if (!tokens.accept(')'))
        this.#list(() => {
          if (!tokens.accept('.')) return void connections.push({ value: valueUnless(',', ')') });
          const port = takeName(tokens, 'the name of a port');
          tokens.expect('(');
          connections.push({ port, value: valueUnless(')') });
          tokens.expect(')');
        }, ')');
      this.scope.source.limit(this.instances.push({ module, name, line, connections }), 'instances', line);
    }, ';');
  }
}
