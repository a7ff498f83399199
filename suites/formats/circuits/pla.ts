/**
 * Espresso's PLA format. An output is its on-set: the OR of the cubes that have a 1 in its column, or their XOR
 * in the type `esop`. The types `r` and `dr` list the off-set instead, and the on-set is what their cubes leave
 * over. A cube may run over several lines.
 */
import { MAX_VARIABLES } from '../../../variants/diagrams/boolean/forest.ts';
import { type Circuit, CircuitBuilder, not, type Signal } from '../../../variants/problems/circuit.ts';
import { quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';
import type { Format } from '../format.ts';
import { MAX_OPERANDS } from '../io/limits.ts';
import type { Source } from '../io/source.ts';
import { buildCube } from './cover.ts';

const DIRECTIVES = ['.i', '.o', '.p', '.ilb', '.ob', '.type', '.phase', '.mv', '.model', '.e', '.end'];
const MULTIPLE_VALUED = ['.label', '.pair', '.symbolic', '.symbolic-output', '.kiss'];
const NOT_BINARY = 'is a multiple-valued PLA, and only binary ones are read';

interface Cover {
  /** The arguments and the line of each directive. */
  readonly directives: Map<string, { words: string[]; line: number }>;
  readonly cubes: string[];
}

function readCount(source: Source, { directives }: Cover, keyword: string, line?: number): number {
  const directive = directives.get(keyword);
  if (directive === undefined) throw source.error(`${keyword} must come before the cubes`, line);
  const count = /^\d+$/.test(directive.words.join(' ')) ? Number(directive.words[0]) : Infinity;
  if (keyword !== '.p' && count > MAX_VARIABLES)
    throw source.error(`${keyword} needs a number up to ${MAX_VARIABLES}`, directive.line);
  return count;
}

/** `.mv` gives the number of variables, the number of binary ones, and the sizes of the others. The last is the outputs. */
function readSizes(source: Source, { directives }: Cover, words: readonly string[], line: number): void {
  if (words.length !== 3 || Number(words[0]) !== Number(words[1]) + 1) throw source.error(NOT_BINARY, line);
  if (directives.has('.i') || directives.has('.o'))
    throw source.error('.mv stands in place of .i and .o', line);
  directives.set('.i', { words: [words[1]], line }).set('.o', { words: [words[2]], line });
}

function readCover(source: Source): Cover {
  const cover: Cover = { directives: new Map(), cubes: [] };
  let widths: { inputs: number; all: number } | undefined;
  let partial = { text: '', line: 0 };
  const lines = source.lines('#');
  for (const { text, number } of lines) {
    if (text.startsWith('.')) {
      const [first, ...words] = text.split(/\s+/);
      const keyword = first.toLowerCase();
      if (keyword === '.e' || keyword === '.end') {
        for (const rest of lines)
          if (/^[-01.]/.test(rest.text)) source.notice(`what follows ${keyword} is ignored`, rest.number);
        break;
      }
      if (MULTIPLE_VALUED.includes(keyword)) throw source.error(NOT_BINARY, number);
      if (keyword === '.mv') readSizes(source, cover, words, number);
      if (!DIRECTIVES.includes(keyword))
        throw source.error(`unknown directive ${quote(first)}${suggestion(keyword, DIRECTIVES)}`, number);
      if (cover.directives.has(keyword)) throw source.error(`${keyword} is given twice`, number);
      cover.directives.set(keyword, { words, line: number });
      continue;
    }
    if (widths === undefined) {
      const inputs = readCount(source, cover, '.i', number);
      widths = { inputs, all: inputs + readCount(source, cover, '.o', number) };
    }
    const piece = text.replace(/[\s|]/g, '');
    const cube = partial.text + piece;
    const inputPart = piece.slice(0, Math.max(0, widths.inputs - partial.text.length));
    const unknown = /[^01\-2]/.exec(inputPart) ?? /[^0-4\-~]/.exec(piece);
    if (unknown !== null)
      throw source.error(`${quote(unknown[0])} cannot stand in this part of a cube`, number);
    partial = { text: cube, line: partial.text === '' ? number : partial.line };
    if (cube.length > widths.all) break;
    if (cube.length < widths.all) continue;
    source.limit(cover.cubes.push(cube), 'cubes', number);
    source.limit(cover.cubes.length * widths.inputs, 'operands', number, MAX_OPERANDS);
    partial = { text: '', line: 0 };
  }
  if (partial.text !== '')
    throw source.error(
      `this cube does not have the ${widths?.all ?? 0} characters that .i and .o announce`,
      partial.line,
    );
  return cover;
}

function read(source: Source): Circuit {
  const cover = readCover(source);
  const { directives, cubes } = cover;
  const [inputs, outputs] = ['.i', '.o'].map((keyword) => readCount(source, cover, keyword));
  if (directives.has('.p') && readCount(source, cover, '.p') !== cubes.length) {
    throw source.error(
      `.p announces ${directives.get('.p')?.words.join(' ') ?? ''} cubes, but there are ${cubes.length}`,
      directives.get('.p')?.line,
    );
  }
  source.limitAnnounced(inputs + outputs, 'inputs and outputs', directives.get('.o')?.line);
  const type = directives.get('.type')?.words.join(' ').toLowerCase() ?? 'fd';
  if (!/^(fd?r?|d?r|esop)$/.test(type))
    throw source.error('.type must be f, fd, fr, fdr, r, dr or esop', directives.get('.type')?.line);
  const hasDontCares = type.includes('d') && cubes.some((cube) => /[-2]/.test(cube.slice(inputs)));
  if (hasDontCares || type === 'fr') source.notice("an output's don't cares count as 0");
  if (directives.get('.phase')?.words.join('').includes('0') === true)
    source.notice('.phase is ignored, so no output is complemented', directives.get('.phase')?.line);
  const listsOffSet = type === 'r' || type === 'dr';
  // Espresso takes 4 for 1, and 2 for -.
  const listed = type === 'dr' ? '0-2' : listsOffSet ? '0' : '14';

  const circuit = new CircuitBuilder();
  const nameOf = (keyword: string, stem: string, at: number) =>
    directives.get(keyword)?.words.at(at) ?? `${stem}${at}`;
  const signals = Array.from({ length: inputs }, (_, at) => circuit.input(nameOf('.ilb', 'x', at)));
  // Equal cubes share one product. Duplicates are found once, not for each output, since a cube has a
  // character for every output.
  const firsts = new Map<string, number>();
  const firstOf = cubes.map((cube, at) => {
    if (!firsts.has(cube)) firsts.set(cube, at);
    return firsts.get(cube) ?? at;
  });
  const products = new Map<number, Signal>();
  for (let output = 0; output < outputs; output++) {
    const terms = firstOf
      .filter((at) => listed.includes(cubes[at][inputs + output]))
      .map((at) => {
        const product = products.get(at) ?? buildCube(circuit, cubes[at], signals);
        products.set(at, product);
        return product;
      });
    const sum = type === 'esop' ? circuit.xor(terms) : circuit.or(terms);
    circuit.output(nameOf('.ob', 'y', output), listsOffSet ? not(sum) : sum);
  }
  return circuit.build();
}

export const pla: Format = {
  name: 'pla',
  summary: 'Espresso PLA: the on-set of each output',
  extensions: ['.pla'],
  problemType: 'circuit',
  recognizes: (source) => /^\.(i|o|mv|type)\s/i.test(source.lines('#').next().value?.text ?? ''),
  read,
};
