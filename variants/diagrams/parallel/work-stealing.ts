/**
 * Fork and join by work stealing, after Lace (van Dijk and van de Pol, "Lace: Non-blocking Split Deque for
 * Work-Stealing").
 *
 * A thread pushes the tasks that it spawns on a stack of its own, and mostly pops and does them itself,
 * with no atomic operation. Only the oldest, which are the largest, become public, for an idle thread to
 * steal. A thread whose task was stolen steals in turn until the result is there.
 *
 * Unlike in Lace, the public part is one task, renewed every so many spawns. So one atomic word decides
 * which thread gets it, and operations that are too small to share are seldom shared.
 */
import { CACHE_LINE_PADDING, type SharedMemory, TASK_WORDS } from './shared-memory.ts';
import type { Team } from './team.ts';

const TAG = 0;
const FIRST = 1;
const SECOND = 2;
const THIRD = 3;
const RESULT = 4;
const IS_DONE = 5;

/** An offer is the stack position just above its task. */
const NO_OFFER = 0;

export type Task = (first: number, second: number, third: number) => number;

export interface Scheduler {
  /** Registers the function of the tasks with this tag. All threads must register the same one. */
  readonly define: (tag: number, task: Task) => void;
  readonly spawn: (tag: number, first: number, second: number, third: number) => void;
  /** Returns the result of the latest task that was spawned and not yet joined. */
  readonly join: () => number;
  /**
   * Takes back the latest task, unless it was stolen. With `stolenResult` it replaces `join`, for a caller
   * that runs the task faster itself.
   */
  readonly reclaim: () => boolean;
  /** Waits for the latest task, which was stolen, and returns its result. */
  readonly stolenResult: () => number;
  /** The main loop of every thread but the first. It ends only by throwing, when a thread has failed. */
  readonly serve: () => never;
}

export function createScheduler(memory: SharedMemory, thread: number, team: Team): Scheduler {
  const { threads, stacks, offers, spawnsPerPoll } = memory;
  const stack = stacks[thread];
  const ownOffer = thread * CACHE_LINE_PADDING;
  const tasks: Task[] = [];
  /** The tasks below `split` have been offered, and those from there to `head` are private. */
  let head = 0;
  let split = 0;
  let untilPoll = spawnsPerPoll;

  function spawn(tag: number, first: number, second: number, third: number): void {
    const at = head;
    stack[at + TAG] = tag;
    stack[at + FIRST] = first;
    stack[at + SECOND] = second;
    stack[at + THIRD] = third;
    head = at + TASK_WORDS;
    if (--untilPoll === 0) poll();
  }

  function poll(): void {
    untilPoll = spawnsPerPoll;
    if (head + spawnsPerPoll * TASK_WORDS > stack.length) throw new RangeError('too many tasks are waiting');
    team.joinPause();
    if (Atomics.load(offers, ownOffer) !== NO_OFFER) return;
    stack[split + IS_DONE] = 0;
    split += TASK_WORDS;
    Atomics.store(offers, ownOffer, split);
    team.wakeAll();
  }

  function reclaim(): boolean {
    if (head === split && !withdraw()) return false;
    head -= TASK_WORDS;
    return true;
  }

  function withdraw(): boolean {
    if (Atomics.compareExchange(offers, ownOffer, split, NO_OFFER) !== split) return false;
    split -= TASK_WORDS;
    return true;
  }

  function stolenResult(): number {
    const at = head - TASK_WORDS;
    helpUntil(() => Atomics.load(stack, at + IS_DONE) === 1);
    head = split = at;
    return stack[at + RESULT];
  }

  function perform(from: Int32Array, at: number): number {
    return tasks[from[at + TAG]](from[at + FIRST], from[at + SECOND], from[at + THIRD]);
  }

  /** The next thread that has a task on offer, or this one if there is none to steal. */
  function victim(): number {
    if (head > stack.length / 2) return thread;
    let other = (thread + 1) % threads;
    while (other !== thread && Atomics.load(offers, other * CACHE_LINE_PADDING) === NO_OFFER)
      other = (other + 1) % threads;
    return other;
  }

  function stealFrom(other: number): void {
    const offer =
      other === thread ? NO_OFFER : Atomics.exchange(offers, other * CACHE_LINE_PADDING, NO_OFFER);
    if (offer === NO_OFFER) return;
    const at = offer - TASK_WORDS;
    stacks[other][at + RESULT] = perform(stacks[other], at);
    Atomics.store(stacks[other], at + IS_DONE, 1);
    team.wakeAll();
  }

  function helpUntil(isOver: () => boolean): void {
    const hasNews = () => isOver() || team.isPauseRequested() || victim() !== thread;
    for (;;) {
      team.waitUntil(hasNews);
      if (isOver()) return;
      team.joinPause();
      stealFrom(victim());
    }
  }

  return {
    define: (tag, task) => (tasks[tag] = task),
    spawn,
    join: () => (reclaim() ? perform(stack, head) : stolenResult()),
    reclaim,
    stolenResult,
    serve() {
      for (;;) helpUntil(() => false);
    },
  };
}
