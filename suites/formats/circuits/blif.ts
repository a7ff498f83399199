/**
 * BLIF, the Berkeley Logic Interchange Format, with models that use each other through `.subckt`. Delays and
 * other annotations are ignored.
 */
import { type Circuit, not } from '../../../variants/problems/circuit.ts';
import { quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';
import type { Options } from '../../core/options.ts';
import type { Format } from '../format.ts';
import { MAX_OPERANDS } from '../io/limits.ts';
import type { Source } from '../io/source.ts';
import { buildCube } from './cover.ts';
import { BUFFER } from './gates.ts';
import { flatten, type Instance, type Module, type Port, top } from './hierarchy.ts';
import type { BuildGate } from './netlist.ts';
import { writeBlif } from './write-blif.ts';

const LOGIC = [
  '.model',
  '.inputs',
  '.outputs',
  '.clock',
  '.names',
  '.latch',
  '.subckt',
  '.conn',
  '.end',
  '.exdc',
];
const NEEDS_LIBRARY =
  'is a cell of a library that the file does not hold; in ABC, give read_library, read_blif, unmap and write_blif';
const NOT_READ = new Map([
  ['.gate', NEEDS_LIBRARY],
  ['.mlatch', NEEDS_LIBRARY],
  ['.search', 'names another file, and none is read; put the models of that file in its place'],
  ...['.mv', '.table'].map((keyword) => [keyword, 'belongs to BLIF-MV, which is not read'] as const),
]);
const ANNOTATION =
  /^\.(default_)?(area|delay|and_gate_delay|wire|wire_load_slope|(max_)?(input|output)_\w+|cycle|clock_event|latch_order|code|attr|attrib|param|cname)$/;

interface Statement {
  readonly words: string[];
  readonly line: number;
}

function* statements(source: Source): Generator<Statement, void> {
  let pending: Statement | undefined;
  for (const { text, number } of source.lines('#')) {
    const isContinued = text.endsWith('\\');
    pending ??= { words: [], line: number };
    for (const word of (isContinued ? text.slice(0, -1) : text).split(/\s+/))
      if (word !== '') source.limit(pending.words.push(word), 'names in a statement', number);
    if (isContinued) continue;
    yield pending;
    pending = undefined;
  }
  if (pending !== undefined && pending.words.length > 0) yield pending;
}

/** Declares a gate, and returns a function that reads the rows of its cover. */
function beginCover(source: Source, { parts }: Module, { words, line }: Statement): (row: Statement) => void {
  const [reads, name] = [words.slice(1, -1), words[words.length - 1]];
  // The rows are kept in one string, each followed by a space. Most covers have a row or two, and an array
  // would take more memory than they do.
  let rows = '';
  let value: string | undefined;
  const build: BuildGate = (circuit, operands) => {
    if (name === '$undef') source.notice('the undefined value of Yosys, $undef, is taken as a constant');
    const sum = circuit.or(
      rows
        .split(' ')
        .slice(0, -1)
        .map((row) => buildCube(circuit, row, operands)),
    );
    return value === '0' ? not(sum) : sum;
  };
  parts.push({ name, reads, line, build });
  return (row) => {
    const text = row.words.join('');
    if (text.length !== reads.length + 1 || !/^[01-]*[01]$/.test(text)) {
      const expected = `${reads.length} of 0, 1 or -, then 0 or 1`;
      throw source.error(
        `a row of ${quote(name)} needs ${expected}, not ${quote(row.words.join(' '))}`,
        row.line,
      );
    }
    if ((value ??= text.slice(-1)) !== text.slice(-1))
      throw source.error(`the rows of ${quote(name)} end in both 0 and 1`, row.line);
    rows += `${text} `;
  };
}

function readInstance(
  source: Source,
  [module, ...connections]: readonly string[],
  line: number,
  count: number,
): Instance {
  const pins = new Map<string, string>();
  for (const connection of connections) {
    const equals = connection.indexOf('=');
    const [pin, signal] = [connection.slice(0, equals), connection.slice(equals + 1)];
    if (equals < 1) throw source.error(`expected PORT=SIGNAL, not ${quote(connection)}`, line);
    if (pins.has(pin)) throw source.error(`port ${quote(pin)} is connected twice`, line);
    if (signal !== '') pins.set(pin, signal);
  }
  return { module, name: `${module}_${count}`, line, pins };
}

/** A clock is an input only if logic reads it as data and nothing drives it. A `.latch` needs none. */
function addClocks({ inputs, outputs, parts }: Module, clocks: readonly Port[]): void {
  if (clocks.length === 0) return;
  const used = new Set(outputs.map(({ name }) => name));
  for (const part of parts)
    for (const name of 'pins' in part ? part.pins.values() : 'reads' in part ? part.reads : [part.next])
      used.add(name);
  for (const { name } of [...inputs, ...parts]) used.delete(name);
  for (const clock of clocks) if (used.delete(clock.name)) inputs.push(clock);
}

class BlifReader {
  readonly #source: Source;
  readonly #models: { model: Module; clocks: Port[] }[] = [];
  readonly #totals = { parts: 0, rows: 0, entries: 0 };
  #lastKeyword = '';
  #addRow: ((row: Statement) => void) | undefined;
  /** What is being passed over: a state table, which repeats what the gates say, or the rest of a model. */
  #skipping: 'table' | 'dont-cares' | 'end' | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  read(options: Options): Circuit {
    for (const statement of statements(this.#source)) this.#readStatement(statement);
    if (this.#models.length === 0) throw this.#source.error('declares no output');
    for (const { model, clocks } of this.#models) addClocks(model, clocks);
    return flatten(
      this.#source,
      this.#models.map(({ model }) => model),
      'model',
      options,
    );
  }

  #beginModel(name: string, line: number): void {
    const model = { name, line, inputs: [], outputs: [], parts: [] };
    this.#source.limit(this.#models.push({ model, clocks: [] }), 'models', line);
    this.#skipping = undefined;
  }

  /** Ports that come before the first `.model` belong to it. */
  #readModelLine(name: string, line: number): void {
    const open = this.#skipping === undefined ? this.#models.at(-1) : undefined;
    if (open?.model.name === '') open.model = { ...open.model, name };
    else this.#beginModel(name, line);
  }

  #readStatement(statement: Statement): void {
    const { words, line } = statement;
    const keyword = words.at(0)?.toLowerCase() ?? '';
    if (keyword.startsWith('.')) this.#addRow = undefined;
    // A `.model` right after `.exdc` only names the network of don't cares.
    if (keyword === '.model' && this.#lastKeyword !== '.exdc') {
      this.#readModelLine(words.at(1) ?? '', line);
    } else if (this.#skipping !== undefined) this.#skip(keyword, line);
    else if (keyword.startsWith('.')) this.#readDirective(keyword, statement);
    else if (keyword !== '') this.#readRow(statement);
    this.#lastKeyword = keyword;
  }

  #skip(keyword: string, line: number): void {
    if (this.#skipping === 'table') {
      if (keyword === '.end_kiss') this.#skipping = undefined;
    } else if (keyword === '.end') this.#skipping = 'end';
    else if (this.#skipping === 'end' && LOGIC.includes(keyword))
      this.#source.notice('logic between an .end and the next .model is ignored', line);
  }

  #readRow(row: Statement): void {
    const { words, line } = row;
    if (this.#addRow === undefined)
      throw this.#source.error(`expected a directive such as .names, not ${quote(words[0])}`, line);
    this.#source.limit(++this.#totals.rows, 'cubes', line);
    this.#source.limit(
      (this.#totals.entries += words[0].length + words.length - 1),
      'operands',
      line,
      MAX_OPERANDS,
    );
    this.#addRow(row);
  }

  #readDirective(keyword: string, statement: Statement): void {
    const source = this.#source;
    const { words, line } = statement;
    const names = words.slice(1);
    if (this.#models.length === 0) this.#beginModel('', line);
    const { model, clocks } = this.#models[this.#models.length - 1];
    const needs = (count: number) => {
      if (names.length < count)
        throw source.error(`${keyword} needs at least ${count} name${count > 1 ? 's' : ''}`, line);
      source.limit(++this.#totals.parts, 'signals', line);
    };
    const declare = (ports: Port[]) => {
      for (const name of names) source.limit(ports.push({ name, line }), 'ports', line);
    };
    switch (keyword) {
      case '.inputs':
        declare(model.inputs);
        break;
      case '.outputs':
        declare(model.outputs);
        break;
      case '.clock':
        declare(clocks);
        break;
      case '.names':
        needs(1);
        this.#addRow = beginCover(source, model, statement);
        break;
      case '.latch':
        needs(2);
        model.parts.push({ name: names[1], next: names[0], line });
        break;
      case '.conn':
      case '.barbuf':
        needs(2);
        model.parts.push({ name: names[1], reads: [names[0]], line, build: BUFFER });
        break;
      case '.subckt':
        needs(1);
        model.parts.push(readInstance(source, names, line, model.parts.length));
        break;
      case '.blackbox':
        model.fault = source.error(
          `model ${quote(model.name)} is a black box, so its function is unknown`,
          line,
        );
        break;
      case '.start_kiss':
        this.#skipping = 'table';
        break;
      case '.exdc':
        source.notice("the don't cares of .exdc are ignored", line);
        this.#skipping = 'dont-cares';
        break;
      case '.end':
        this.#skipping = 'end';
        break;
      default:
        if (NOT_READ.has(keyword)) throw source.error(`${keyword} ${NOT_READ.get(keyword) ?? ''}`, line);
        if (!ANNOTATION.test(keyword))
          throw source.error(`unknown directive ${quote(words[0])}${suggestion(keyword, LOGIC)}`, line);
    }
  }
}

export const blif: Format = {
  name: 'blif',
  summary: 'BLIF netlist, flat or hierarchical; latches are cut',
  extensions: ['.blif'],
  problemType: 'circuit',
  options: [top],
  recognizes: (source) => /^\.(model|inputs|outputs)(\s|$)/i.test(source.lines('#').next().value?.text ?? ''),
  read: (source, options) => new BlifReader(source).read(options),
  write: (problem) => (problem.type === 'circuit' ? writeBlif(problem) : undefined),
};
