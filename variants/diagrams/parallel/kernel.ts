/**
 * A kernel for many threads, in the design of Sylvan (van Dijk and van de Pol, "Sylvan: Multi-core
 * Decision Diagrams"): one unique table and one cache for all, work stealing inside each operation, and a
 * collection in which all take part.
 *
 * Every thread builds this over the same memory. The first runs the algorithm, and the others steal tasks
 * from it. Collections happen at the same points as in the sequential kernel, and the nodes that an
 * operation creates do not depend on which thread creates them, so all node counts are those of the
 * sequential kernel.
 */
import { binaryThresholds, CollectionSchedule } from '../../kernel/collection-schedule.ts';
import type { Edge } from '../../kernel/edge.ts';
import { type Kernel, readCounters } from '../../kernel/kernel.ts';
import { cacheSizeFor } from '../../kernel/operation-cache.ts';
import { reachable } from '../../kernel/reachable.ts';
import { createSharedCache } from './shared-cache.ts';
import type { SharedMemory } from './shared-memory.ts';
import { createSharedStore } from './shared-store.ts';
import { joinTeam, type Team } from './team.ts';
import { createScheduler, type Scheduler } from './work-stealing.ts';

/**
 * The tag of the marking task. The other tasks use the cache tags of their operations, which are positive.
 */
const MARK = 0;

/** `clear` must be called before anything else. */
export interface ParallelKernel extends Kernel {
  readonly scheduler: Scheduler;
  readonly fail: Team['fail'];
}

export function joinKernel(flagBits: number, memory: SharedMemory, thread: number): ParallelKernel {
  const team = joinTeam(memory);
  const scheduler = createScheduler(memory, thread, team);
  const cache = createSharedCache(memory, thread);
  const store = createSharedStore(flagBits, memory, thread, team, (buckets) => {
    cache.growTo(cacheSizeFor(buckets));
  });
  const { low, high, mark } = store;
  const { spawn, reclaim, stolenResult } = scheduler;
  let schedule = new CollectionSchedule(binaryThresholds(memory.maxNodes));

  /** The node of `edge` has just been marked. */
  function markBelow(edge: Edge): number {
    for (;;) {
      const isLowNew = mark(low(edge));
      if (!mark(high(edge))) {
        if (!isLowNew) return 0;
        edge = low(edge);
        continue;
      }
      if (isLowNew) {
        spawn(MARK, high(edge), 0, 0);
        markBelow(low(edge));
        if (!reclaim()) return stolenResult();
      }
      edge = high(edge);
    }
  }
  scheduler.define(MARK, markBelow);

  const sweepTogether = team.defineJob(() => {
    cache.clearShare();
    store.sweep();
  });
  const clearTogether = team.defineJob(() => {
    cache.clearShare();
    team.barrier();
    cache.reset();
    store.clear();
  });

  return {
    store,
    cache,
    scheduler,
    fail: team.fail,
    collectionIsDue: () => store.held() >= schedule.dueAt,
    collect(roots) {
      const held = store.held();
      store.unmarkAll();
      for (const root of roots) if (mark(root)) markBelow(root);
      schedule.record(held, store.countMarked());
      store.expect(schedule.dueAt);
      sweepTogether();
    },
    size: (roots) => reachable(store, roots).count,
    counters: () => readCounters(store, cache, schedule),
    clear() {
      clearTogether();
      schedule = new CollectionSchedule(binaryThresholds(memory.maxNodes));
    },
  };
}
