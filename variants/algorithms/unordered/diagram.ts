/** An unordered BDD, or branching program: any node may test any input, even one that is tested above it. */
import type { Picture } from '../../diagrams/picture.ts';

export const SINKS = 2;

/** `low` and `high` are numbers: 0 and 1 for the sinks, and from 2 for the nodes before this one. */
export type Branch = { readonly input: number; readonly low: number; readonly high: number };

/** Inputs count from 0. The root is the last node, or a sink if there is none. */
export type Diagram = { readonly root: number; readonly nodes: readonly Branch[] };

/** Draws diagrams side by side, each under its name. A node lies one row below its lowest parent. */
export function drawPicture(diagrams: ReadonlyMap<string, Diagram>, inputs: readonly string[]): Picture {
  const drawn: { id: number; row: number; text: string; isSink: boolean }[] = [];
  const edges: Picture['edges'][number][] = [];
  let first = 0;
  for (const [name, { root, nodes }] of diagrams) {
    const rows = new Map([[root, 0]]);
    edges.push({ root: name, to: first + root, text: '' });
    for (let number = root; number >= 0; number--) {
      const row = rows.get(number);
      if (row === undefined) continue;
      const node = number < SINKS ? undefined : nodes[number - SINKS];
      const text = node === undefined ? String(number) : inputs[node.input];
      drawn.push({ id: first + number, row, text, isSink: node === undefined });
      [node?.low, node?.high].forEach((child, value) => {
        if (child === undefined) return;
        rows.set(child, Math.max(rows.get(child) ?? 0, row + 1));
        edges.push({ from: first + number, to: first + child, dashed: value === 0, text: '' });
      });
    }
    first += SINKS + nodes.length;
  }
  const height = Math.max(...drawn.map(({ row }) => row));
  return {
    rows: new Array<string>(height).fill(''),
    nodes: drawn.map(({ id, row, text, isSink }) => ({ id, row: isSink ? height : row, text })),
    edges,
  };
}
