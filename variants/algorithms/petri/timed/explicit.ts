/**
 * The explicit simulation of an integer-timed net. It stores every state as its marking followed by its
 * clocks.
 */
import { TokenLimitError } from '../errors.ts';
import { createMarkingTable } from '../marking-table.ts';
import { createTokenGame } from '../token-game.ts';
import { DUE, type Simulation, STOPPED, type TimedNet } from './simulation.ts';

type Table = ReturnType<typeof createMarkingTable>;

export function explicitSimulation({ net, firingTimes, mostTokens }: TimedNet): Simulation {
  const { isEnabled, changes, fire } = createTokenGame(net);
  const places = net.places.length;
  const width = places + firingTimes.length;
  const [state, after] = [new Float64Array(width), new Float64Array(width)];
  const [seenStates, seenMarkings] = [createMarkingTable(width), createMarkingTable(places)];
  let table = createMarkingTable(width);
  let latest = 0;

  /** Adds the first `length` numbers of `values`, and returns whether they are new. */
  function insert(into: Table, values: Float64Array, length: number): boolean {
    for (let at = 0; at < length; at++) into.put(at, values[at]);
    return into.count() === into.add();
  }

  /**
   * Adds `after`, with every choice of firing times for the newly enabled transitions from `transition`
   * on.
   */
  function startClocks(transition: number): void {
    for (; transition < firingTimes.length; transition++) {
      const clock = places + transition;
      if (!isEnabled(transition, after)) after[clock] = STOPPED;
      else if (after[clock] === STOPPED) {
        for (const time of firingTimes[transition]) {
          after[clock] = DUE + time;
          startClocks(transition + 1);
        }
        after[clock] = STOPPED;
        return;
      }
    }
    insert(table, after, width);
  }

  after.set(net.initial);
  startClocks(0);
  let current = Array.from({ length: table.count() }, (_, index) => index);

  function each(visit: (index: number) => void, from = table): void {
    for (const index of current) {
      from.read(index, state);
      visit(index);
    }
  }

  function fireIn(transition: number): void {
    after.set(state);
    fire(transition, state, after);
    for (const { place } of changes[transition])
      if (after[place] > mostTokens) throw new TokenLimitError(place);
    after[places + transition] = STOPPED;
    startClocks(0);
  }

  return {
    timeToBreakpoint() {
      let least = Infinity;
      each(() => {
        for (let at = places; at < width; at++)
          if (state[at] !== STOPPED) least = Math.min(least, state[at] - DUE);
      });
      return least;
    },
    advance(time) {
      const before = table;
      table = createMarkingTable(width);
      each(() => {
        for (let at = places; at < width; at++) if (state[at] !== STOPPED) state[at] -= time;
        insert(table, state, width);
      }, before);
      current = [];
      for (let index = 0; index < table.count(); index++) {
        table.read(index, state);
        let due = state.indexOf(DUE, places);
        if (due < 0) current.push(index);
        for (; due >= 0; due = state.indexOf(DUE, due + 1)) fireIn(due - places);
      }
    },
    markings() {
      const markings = createMarkingTable(places);
      each(() => insert(markings, state, places));
      return BigInt(markings.count());
    },
    record(time) {
      const fresh: number[] = [];
      each((index) => {
        if (insert(seenStates, state, width)) fresh.push(index);
        if (insert(seenMarkings, state, places)) latest = time;
      });
      current = fresh;
    },
    recorded: () => ({ markings: BigInt(seenMarkings.count()), latest: BigInt(latest) }),
  };
}
