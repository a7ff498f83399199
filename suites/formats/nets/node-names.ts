/** Finds the places and transitions that a user names: by their ids, or by their labels where those are unique. */
import type { PetriNet } from '../../../variants/problems/petri-net.ts';
import { quote } from '../../core/input-error.ts';
import { suggestion } from '../../core/names.ts';

export type NodeKind = 'place' | 'transition';

/** Returns the index of the node with this name, or what `refuse` does with the cause. */
export type FindNode = (name: string, refuse: (cause: string) => never) => number;

const SHOWN_IDS = 3;

/** An id always means its own node, even where it is also the label of another. */
export function createNodeFinder(net: PetriNet, kind: NodeKind): FindNode {
  const ids = kind === 'place' ? net.places : net.transitions.map(({ name }) => name);
  const byName = new Map<string, number[]>();
  net.labels?.[kind].forEach((label, index) => {
    if (label !== undefined && byName.get(label)?.push(index) === undefined) byName.set(label, [index]);
  });
  ids.forEach((id, index) => byName.set(id, [index]));
  return (name, refuse) => {
    const found =
      byName.get(name) ?? refuse(`the net has no ${kind} ${quote(name)}${suggestion(name, byName.keys())}`);
    if (found.length === 1) return found[0];
    const some = found.slice(0, SHOWN_IDS).map((index) => quote(ids[index]));
    return refuse(
      `${found.length} ${kind}s have the name ${quote(name)}; give an id, such as ${some.join(' or ')}`,
    );
  };
}

/** Each node comes with its id and its label. Labels that only repeat the ids are not kept. */
export function collectLabels(
  nodes: Readonly<Record<NodeKind, readonly (readonly [id: string, label: string | undefined])[]>>,
): Pick<PetriNet, 'labels'> {
  const [place, transition] = [nodes.place, nodes.transition].map((list) =>
    list.map(([id, label]) => (label === id ? undefined : label)),
  );
  return [...place, ...transition].every((label) => label === undefined)
    ? {}
    : { labels: { place, transition } };
}
