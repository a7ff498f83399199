/**
 * The `.vtree` files of Choi and Darwiche's SDD package. After `c` comments comes `vtree <nodes>`, and
 * then a line for each node, children before parents: `L <id> <variable>` or `I <id> <left> <right>`.
 */
import { EMPTY, type Shape } from '../../../variants/diagrams/sentential/vtrees/shape.ts';
import { quote } from '../../core/input-error.ts';
import type { Line, Source } from '../io/source.ts';

const HEADER = /^vtree\s+(\d+)$/i;
const NODE = /^(?:L(?:\s+\d+){2}|I(?:\s+\d+){3})$/i;

/** The file must have a leaf for each of the variables from 1 to `variables`. */
export function readVtree(source: Source, variables: number): Shape {
  const lines: Line[] = [];
  for (const line of source.lines())
    if (!/^c/i.test(line.text)) source.limit(lines.push(line), 'nodes', line.number);
  const header = lines.shift();
  const declared = HEADER.exec(header?.text ?? '')?.[1];
  if (declared === undefined) throw source.error('expected "vtree" and the number of nodes', header?.number);

  const ids = new Set<number>();
  const leaves = new Set<number>();
  const orphans = new Map<number, Shape>();
  for (const { text, number } of lines) {
    if (!NODE.test(text))
      throw source.error(`expected "L id variable" or "I id left right", not ${quote(text)}`, number);
    const [id, ...fields] = text.split(/\s+/).slice(1).map(Number);
    if (ids.has(id)) throw source.error(`node ${id} is defined twice`, number);

    function takeChild(child: number): Shape {
      const shape = orphans.get(child);
      if (orphans.delete(child) && shape !== undefined) return shape;
      const cause = ids.has(child) ? 'already has a parent' : 'is not defined before its parent';
      throw source.error(`node ${child} ${cause}`, number);
    }
    function leaf(variable: number): Shape {
      if (variable < 1 || variable > variables)
        throw source.error(`there is no variable ${variable}: the instance has 1 to ${variables}`, number);
      if (leaves.has(variable)) throw source.error(`variable ${variable} has two leaves`, number);
      leaves.add(variable);
      return variable;
    }
    orphans.set(id, fields.length === 1 ? leaf(fields[0]) : [takeChild(fields[0]), takeChild(fields[1])]);
    ids.add(id);
  }

  if (ids.size !== Number(declared))
    throw source.error(`${declared} nodes are declared, and ${ids.size} follow`, header?.number);
  if (orphans.size > 1)
    throw source.error(`nodes ${[...orphans.keys()].slice(0, 2).join(' and ')} both lack a parent`);
  if (leaves.size < variables)
    throw source.error(`has leaves for ${leaves.size} of the ${variables} variables of the instance`);
  return [...orphans.values()].at(0) ?? EMPTY;
}

/** As in the SDD package, the ids count the nodes from left to right, from 0. */
export function writeVtree(shape: Shape): string {
  const lines: string[] = [];
  let next = 0;
  function write(part: Shape): number {
    if (typeof part === 'number') {
      lines.push(`L ${next} ${part}`);
      return next++;
    }
    const left = write(part[0]);
    const id = next++;
    lines.push(`I ${id} ${left} ${write(part[1])}`);
    return id;
  }
  if (shape !== EMPTY) write(shape);
  return ['c L id variable, or I id left right', `vtree ${next}`, ...lines, ''].join('\n');
}
