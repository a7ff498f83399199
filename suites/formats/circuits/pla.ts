/**
 * Espresso's PLA format. An output is the OR of the cubes that have a 1 in its column: its on-set,
 * whatever the `.type` says of the other characters. A cube may run over several lines.
 */
import { MAX_VARIABLES } from '../../../variants/diagrams/boolean/forest.ts';
import { type Circuit, CircuitBuilder, type Signal } from '../../../variants/problems/circuit.ts';
import { quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';
import type { Format } from '../format.ts';
import { MAX_OPERANDS } from '../io/limits.ts';
import type { Source } from '../io/source.ts';
import { buildCube } from './cover.ts';

const DIRECTIVES = ['.i', '.o', '.p', '.ilb', '.ob', '.type', '.phase', '.e', '.end'];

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

function readCover(source: Source): Cover {
  const cover: Cover = { directives: new Map(), cubes: [] };
  let widths: { inputs: number; all: number } | undefined;
  let partial = { text: '', line: 0 };
  for (const { text, number } of source.lines('#')) {
    if (text.startsWith('.')) {
      const [first, ...words] = text.split(/\s+/);
      const keyword = first.toLowerCase();
      if (keyword === '.e' || keyword === '.end') break;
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
  const type = directives.get('.type');
  if (type !== undefined && !/^fd?r?$/i.test(type.words.join(' ')))
    throw source.error('.type must be f, fd, fr or fdr', type.line);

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
    // Espresso takes 4 for 1.
    const terms = firstOf
      .filter((at) => '14'.includes(cubes[at][inputs + output]))
      .map((at) => {
        const product = products.get(at) ?? buildCube(circuit, cubes[at], signals);
        products.set(at, product);
        return product;
      });
    circuit.output(nameOf('.ob', 'y', output), circuit.or(terms));
  }
  return circuit.build();
}

export const pla: Format = {
  name: 'pla',
  summary: 'Espresso PLA: the on-set of each output',
  extensions: ['.pla'],
  problemType: 'circuit',
  recognizes: (source) => /^\.(i|o|type)\s/i.test(source.lines('#').next().value?.text ?? ''),
  read,
};
