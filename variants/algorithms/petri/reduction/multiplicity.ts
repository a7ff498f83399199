/**
 * The number of markings of a net that a place of its reduced net stands for, as a function of the tokens in
 * that place. It is always a polynomial, so a few values give all the others.
 */

export type Multiplicity =
  /** The tokens are spread in every way over `plain` places of the net, and over the `parts`. */
  | { readonly plain: number; readonly parts: readonly Multiplicity[] }
  /** Each factor holds the same tokens, plus its `extra` ones. */
  | { readonly factors: readonly { readonly of: Multiplicity; readonly extra: number }[] };

export const ONE_PLACE: Multiplicity = { plain: 1, parts: [] };

export function spreadOver(members: readonly Multiplicity[]): Multiplicity {
  const sums = members.map((member) => ('plain' in member ? member : { plain: 0, parts: [member] }));
  return {
    plain: sums.reduce((total, { plain }) => total + plain, 0),
    parts: sums.flatMap(({ parts }) => parts),
  };
}

export function copiedIn(
  copies: readonly { readonly of: Multiplicity; readonly extra: number }[],
): Multiplicity {
  const factors = copies.filter(({ of }) => of !== ONE_PLACE);
  return factors.length === 0 ? ONE_PLACE : { factors };
}

interface Polynomial {
  readonly degree: number;
  readonly at: (tokens: number) => bigint;
}

/** Uses `define` up to the degree, and Newton's forward differences beyond it. */
function interpolate(degree: number, define: (tokens: number) => bigint): Polynomial {
  const values = new Map<number, bigint>();
  const differences: bigint[] = [];

  function extrapolate(tokens: number): bigint {
    if (differences.length === 0) {
      for (let point = 0; point <= degree; point++) differences.push(at(point));
      for (let order = 1; order <= degree; order++)
        for (let point = degree; point >= order; point--) differences[point] -= differences[point - 1];
    }
    let [sum, binomial] = [0n, 1n];
    differences.forEach((difference, order) => {
      sum += difference * binomial;
      binomial = (binomial * BigInt(tokens - order)) / BigInt(order + 1);
    });
    return sum;
  }

  function at(tokens: number): bigint {
    const value = values.get(tokens) ?? (tokens <= degree ? define(tokens) : extrapolate(tokens));
    values.set(tokens, value);
    return value;
  }

  return { degree, at };
}

const overPlainPlaces = (places: number): Polynomial =>
  interpolate(places - 1, (tokens) => {
    let ways = 1n;
    for (let token = 1; token <= tokens; token++) ways = (ways * BigInt(places - 1 + token)) / BigInt(token);
    return ways;
  });

const convolve = (left: Polynomial, right: Polynomial): Polynomial =>
  interpolate(left.degree + right.degree + 1, (tokens) => {
    let ways = 0n;
    for (let inLeft = 0; inLeft <= tokens; inLeft++) ways += left.at(inLeft) * right.at(tokens - inLeft);
    return ways;
  });

export function toPolynomial(multiplicity: Multiplicity): Polynomial {
  if ('plain' in multiplicity) {
    const { plain, parts } = multiplicity;
    return [...(plain > 0 ? [overPlainPlaces(plain)] : []), ...parts.map(toPolynomial)].reduce(convolve);
  }
  const factors = multiplicity.factors.map(({ of, extra }) => ({ ...toPolynomial(of), extra }));
  return interpolate(
    factors.reduce((sum, { degree }) => sum + degree, 0),
    (tokens) => factors.reduce((product, { at, extra }) => product * at(tokens + extra), 1n),
  );
}
