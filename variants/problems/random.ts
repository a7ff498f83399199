/** Seeded pseudo-random numbers, the same on every machine: a Weyl sequence through an integer hash. */
export interface Random {
  /** Uniform in [0, 1). */
  readonly fraction: () => number;
  /** A uniform integer in [0, bound). */
  readonly below: (bound: number) => number;
}

export function createRandom(seed: number): Random {
  let state = scramble(seed);
  function fraction(): number {
    state = (state + 0x9e3779b9) | 0;
    return (scramble(state) >>> 0) / 2 ** 32;
  }
  return { fraction, below: (bound) => Math.floor(fraction() * bound) };
}

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Returns the first `count` items of a shuffle of `items`. A larger count extends a smaller one. */
export function shuffle<Item>(items: readonly Item[], random: Random, count = items.length): Item[] {
  const pool = [...items];
  for (let at = 0; at < count; at++) {
    const chosen = at + random.below(pool.length - at);
    [pool[at], pool[chosen]] = [pool[chosen], pool[at]];
  }
  return pool.slice(0, count);
}
