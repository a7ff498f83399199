/**
 * Flat BLIF, the Berkeley Logic Interchange Format. The first model is read, up to `.end` or its
 * don't-care network `.exdc`. Delays and other annotations are ignored.
 */
import { not } from '../../../variants/problems/circuit.ts';
import { quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';
import type { Format } from '../format.ts';
import { MAX_OPERANDS } from '../io/limits.ts';
import type { Source } from '../io/source.ts';
import { buildCube } from './cover.ts';
import { Netlist } from './netlist.ts';
import { writeBlif } from './write-blif.ts';

const LOGIC = ['.model', '.inputs', '.outputs', '.names', '.latch', '.conn', '.end', '.exdc'];
const NOT_FLAT = ['.subckt', '.gate', '.mlatch', '.search', '.blackbox'];
const ANNOTATION =
  /^\.(default_)?(area|delay|wire|wire_load_slope|(max_)?(input|output)_\w+|cycle|clock_event|clock|latch_order|code|attr|param|cname)$/;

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
function beginCover(source: Source, netlist: Netlist, { words, line }: Statement): (row: Statement) => void {
  const [reads, name] = [words.slice(1, -1), words[words.length - 1]];
  // The rows are kept in one string, each followed by a space. Most covers have a row or two, and an array
  // would take more memory than they do.
  let rows = '';
  let value: string | undefined;
  netlist.gate(name, reads, line, (circuit, operands) => {
    const sum = circuit.or(
      rows
        .split(' ')
        .slice(0, -1)
        .map((row) => buildCube(circuit, row, operands)),
    );
    return value === '0' ? not(sum) : sum;
  });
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

function read(source: Source) {
  const netlist = new Netlist(source);
  let addRow: ((row: Statement) => void) | undefined;
  let [rows, entries] = [0, 0];
  let hasModel = false;
  let isInStateTable = false;
  for (const statement of statements(source)) {
    const { line } = statement;
    const [first, ...names] = statement.words;
    const keyword = first.toLowerCase();
    if (isInStateTable || keyword === '.start_kiss') {
      // A state table repeats what the gates say.
      isInStateTable = keyword !== '.end_kiss';
      continue;
    }
    if (!keyword.startsWith('.')) {
      if (addRow === undefined)
        throw source.error(`expected a directive such as .names, not ${quote(first)}`, line);
      source.limit(++rows, 'cubes', line);
      source.limit((entries += first.length + names.length), 'operands', line, MAX_OPERANDS);
      addRow(statement);
      continue;
    }
    addRow = undefined;
    const needs = (count: number) => {
      if (names.length < count)
        throw source.error(`${keyword} needs at least ${count} name${count > 1 ? 's' : ''}`, line);
    };
    if (keyword === '.end' || keyword === '.exdc' || (keyword === '.model' && hasModel)) break;
    if (keyword === '.model') hasModel = true;
    else if (keyword === '.inputs') for (const name of names) netlist.input(name, line);
    else if (keyword === '.outputs') for (const name of names) netlist.output(name, line);
    else if (keyword === '.names') {
      needs(1);
      addRow = beginCover(source, netlist, statement);
    } else if (keyword === '.latch') {
      needs(2);
      netlist.latch(names[1], names[0], line);
    } else if (keyword === '.conn') {
      needs(2);
      netlist.gate(names[1], [names[0]], line, (_, [operand]) => operand);
    } else if (NOT_FLAT.includes(keyword)) {
      throw source.error(
        `${keyword} refers to logic defined elsewhere; flatten the design to .names and .latch first`,
        line,
      );
    } else if (!ANNOTATION.test(keyword))
      throw source.error(`unknown directive ${quote(first)}${suggestion(keyword, LOGIC)}`, line);
  }
  return netlist.toCircuit();
}

export const blif: Format = {
  name: 'blif',
  summary: 'flat BLIF netlist; latches are cut',
  extensions: ['.blif'],
  problemType: 'circuit',
  recognizes: (source) => /^\.(model|inputs|outputs)(\s|$)/i.test(source.lines('#').next().value?.text ?? ''),
  read,
  write: (problem) => (problem.type === 'circuit' ? writeBlif(problem) : undefined),
};
