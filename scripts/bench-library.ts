/**
 * Measures the library: reachability against the same operations on the bare kernel, and the queries that must
 * be linear. Each run is a fresh process. Without an argument it runs them all in turn, and prints medians.
 */
import { execaNode } from 'execa';
import { createBooleanForest, createSetForest, type Diagram } from '../library/diagrams.ts';
import { median } from '../reports/analysis/statistics.ts';
import { createForest } from '../variants/diagrams/boolean/forest.ts';
import { cfbdd } from '../variants/diagrams/boolean/kinds/cfbdd.ts';
import type { Edge } from '../variants/kernel/edge.ts';
import { createRandom } from '../variants/problems/random.ts';

const ROUNDS = 5;
const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);

/** A lamp is the variable 2i + 1 now, and the one below it in the next state. */
interface Lamps {
  readonly count: number;
  /** The lamps that a move switches, counted from its first. */
  readonly pattern: readonly number[];
}

/** The ring of the manual, and one whose moves reach far enough to make large diagrams. */
const RING: Lamps = { count: 60, pattern: [0, 1] };
const SCATTERED: Lamps = { count: 16, pattern: [0, 3, 8] };

const switches = ({ count, pattern }: Lamps, move: number, lamp: number) =>
  pattern.includes((lamp - move + count) % count);

function reachByLibrary(lamps: Lamps, usesCompose = false): bigint {
  const forest = createBooleanForest(
    'cfbdd',
    upTo(lamps.count).flatMap((lamp) => [`x${lamp}`, `x${lamp}'`]),
  );
  const now = upTo(lamps.count).map((lamp) => `x${lamp}`);
  const all = (diagrams: Diagram[]) => diagrams.reduceRight((f, g) => f.and(g));
  const moves = forest.scope(() => {
    const changes = now.map((name) => forest.variable(name).xor(forest.variable(`${name}'`)));
    return now
      .map((_, move) => all(changes.map((f, lamp) => (switches(lamps, move, lamp) ? f : f.not()))))
      .reduce((f, g) => f.or(g));
  });
  const nextToNow = new Map(now.map((name) => [`${name}'`, name]));
  const rename = (image: Diagram) =>
    usesCompose
      ? now.reduce((f, name) => f.compose(`${name}'`, forest.variable(name)), image)
      : image.rename(nextToNow);
  let reached = forest.scope(() => all(now.map((name) => forest.variable(name).not())));
  for (;;) {
    const more = forest.scope(() => rename(reached.andExists(moves, now)).or(reached));
    if (more.equals(reached)) return reached.count();
    reached.release();
    reached = more;
  }
}

function reachByKernel(lamps: Lamps): bigint {
  const forest = createForest(cfbdd, 2 * lamps.count);
  const now = upTo(lamps.count).map((lamp) => 2 * lamp + 1);
  const all = (edges: Edge[]) => edges.reduceRight((f, g) => forest.and(f, g));
  const changes = now.map((variable) => forest.xor(forest.cube([variable]), forest.cube([variable + 1])));
  const moves = now
    .map((_, move) => all(changes.map((f, lamp) => (switches(lamps, move, lamp) ? f : forest.not(f)))))
    .reduce((f, g) => forest.or(f, g));
  const nextToNow = new Map(now.map((variable) => [variable + 1, variable]));
  let reached = all(now.map((variable) => forest.not(forest.cube([variable]))));
  for (;;) {
    if (forest.collectionIsDue()) forest.collect([moves, reached]);
    const more = forest.or(forest.rename(forest.andExists(reached, moves, now), nextToNow), reached);
    if (more === reached) return forest.count([reached])[0];
    reached = more;
  }
}

/** At most 20 of 1,000 variables are true. */
function buildThreshold(): Diagram {
  const forest = createBooleanForest('cfbdd', 1000);
  return forest.scope(() => {
    let atMost = upTo(21).map(() => forest.constant(true));
    for (let variable = 1000; variable > 0; variable--)
      atMost = atMost.map((f, at, fewer) =>
        forest.variable(variable).ite(at === 0 ? forest.constant(false) : fewer[at - 1], f),
      );
    return atMost[20];
  });
}

const query = (ask: (f: Diagram) => unknown) => () => ask.bind(undefined, buildThreshold());
const random = createRandom(1);

/** Each case prepares, and returns the part that is timed. */
const CASES: Record<string, () => () => unknown> = {
  'ring, kernel': () => () => reachByKernel(RING),
  'ring, library': () => () => reachByLibrary(RING),
  'ring, library with compose': () => () => reachByLibrary(RING, true),
  'scattered, kernel': () => () => reachByKernel(SCATTERED),
  'scattered, library': () => () => reachByLibrary(SCATTERED),
  count: query((f) => f.count()),
  weightedCount: query((f) => f.weightedCount()),
  cheapest: query((f) => f.cheapest({ 1: -1 })?.cost),
  'one sample': query((f) => f.sample(random.fraction)?.length),
  '1,000 samples': query((f) => upTo(1000).map(() => f.sample(random.fraction)).length),
  '100,000 random sets': () => {
    const sets = upTo(100_000).map(() => upTo(10).map(() => `e${random.below(1000)}`));
    return () =>
      createSetForest(upTo(1000).map((at) => `e${at}`))
        .family(sets)
        .size();
  },
  '4 million releases': () => () => {
    const forest = createBooleanForest('cfbdd', 2);
    const [a, b] = [forest.variable(1), forest.variable(2)];
    for (let at = 0; at < 4e6; at++) a.and(b).release();
  },
};

interface Run {
  readonly seconds: number;
  readonly megabytes: number;
  readonly result: string;
}

function runCase(name: string): Run {
  const timed = CASES[name]();
  const started = performance.now();
  const result = String(timed()).slice(0, 12);
  return {
    seconds: (performance.now() - started) / 1000,
    megabytes: process.memoryUsage.rss() / 1e6,
    result,
  };
}

async function runAll(): Promise<void> {
  const runs = new Map(Object.keys(CASES).map((name): [string, Run[]] => [name, []]));
  for (let round = 0; round < ROUNDS; round++)
    for (const [name, own] of runs)
      own.push(JSON.parse((await execaNode(import.meta.filename, [name])).stdout) as Run);
  const secondsOf = (name: string) => median(runs.get(name)?.map(({ seconds }) => seconds) ?? []);
  console.table(
    Array.from(runs, ([name, own]) => ({
      case: name,
      seconds: Number(secondsOf(name).toPrecision(3)),
      ...(name.includes('library') && {
        'to kernel': Number((secondsOf(name) / secondsOf(name.replace(/library.*/, 'kernel'))).toFixed(2)),
      }),
      'MB at the end': Math.round(median(own.map(({ megabytes }) => megabytes))),
      result: own[0].result,
    })),
  );
}

const name = process.argv.at(2);
if (name === undefined) await runAll();
else console.log(JSON.stringify(runCase(name)));
