/** A trial: saturation under a budget of steps, which shows how well some levels suit a net. */
import { createImage } from '../../../diagrams/multiway/relations/image.ts';
import { NO_LOCAL, type Relation } from '../../../diagrams/multiway/relations/relation.ts';
import { createDeferredSaturation } from '../../../diagrams/multiway/saturation/deferred-saturation.ts';
import { createSaturation } from '../../../diagrams/multiway/saturation/saturation.ts';
import type { MultiwayKernel } from '../../../diagrams/multiway/store/kernel.ts';
import { StoreFullError } from '../../../kernel/node-store.ts';
import { arcsOf, type Levels, type PetriNet } from '../../../problems/petri-net.ts';
import { TokenLimitError } from '../errors.ts';
import { createSymbolicNet } from '../symbolic-net.ts';

export interface TrialResult {
  readonly isFinished: boolean;
  readonly steps: number;
  /** The decimal logarithm of the markings reached per byte of their diagram. */
  readonly density: number;
}

/** A step is the work of writing one word of a node. These are the steps that other work counts as. */
const STEPS = {
  row: 2,
  cacheMiss: 8,
  localState: 20,
  placeOfLocalState: 3,
  entry: 4,
  relationNode: 100,
  relationByte: 0.5,
  arc: 20,
};
const ROWS_BETWEEN_CHECKS = 256;
const NO_EVENTS: readonly number[] = [];

/** The steps that it takes to lay out a net, before the first firing. */
export const countSetupSteps = ({ places, transitions }: PetriNet): number =>
  STEPS.arc * transitions.reduce((arcs, transition) => arcs + arcsOf(transition).length, places.length);

function log10(count: bigint): number {
  const digits = count.toString();
  return digits.length + Math.log10(Number(`0.${digits.slice(0, 15)}`));
}

/**
 * All trials of a net share one set of functions, since V8 would compile each new set again. Once the budget of
 * a trial is spent no event fires, so its search ends with the markings that it has reached.
 */
export function createTrials(kernel: MultiwayKernel, net: PetriNet, isDeferred: boolean) {
  const anyLevels = net.places.map((_, place) => [place]);
  const space = createSymbolicNet(kernel, net, {
    levels: anyLevels,
    form: isDeferred ? 'by-variable' : 'by-event',
  });
  const { row, targetAt, events } = space.relation;
  let [budget, rows, isSpent] = [0, 0, false];
  const countSteps = () =>
    kernel.store.drafted() +
    STEPS.row * rows +
    STEPS.cacheMiss * (kernel.cache.misses() + kernel.memo.misses()) +
    STEPS.localState * space.locals.count() +
    STEPS.placeOfLocalState * space.locals.words() +
    STEPS.entry * space.entries() +
    STEPS.relationNode * space.size().relationNodes +
    STEPS.relationByte * space.size().relationBytes;
  const relation: Relation = {
    ...space.relation,
    row(node, local) {
      if (++rows % ROWS_BETWEEN_CHECKS === 0 && countSteps() > budget) isSpent = true;
      return row(node, local);
    },
    targetAt: (position) => (isSpent ? NO_LOCAL : targetAt(position)),
    events: (level) => (isSpent ? NO_EVENTS : events(level)),
  };
  const context = { ...space, relation };
  const saturate = isDeferred
    ? createDeferredSaturation(context, createImage(context).image)
    : createSaturation(context, (node) => node);

  return (levels: Levels, steps: number): TrialResult => {
    [budget, rows, isSpent] = [steps, 0, false];
    space.rearrange(levels);
    try {
      const reached = saturate(space.start());
      const density = log10(space.paths.count([reached])) - Math.log10(kernel.size([reached]).finalBytes);
      return { isFinished: !isSpent, steps: countSteps(), density };
    } catch (error) {
      if (!(error instanceof StoreFullError || error instanceof TokenLimitError)) throw error;
      return { isFinished: false, steps: budget, density: -Infinity };
    }
  };
}
