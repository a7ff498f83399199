/**
 * The variable order that a specification suggests (Lai, Pedram and Vrudhula, section 3.3): the words in
 * conditions on top, and bits with larger coefficients above those with smaller ones.
 *
 * The paper's first rule is narrowed here. A wide word that is also used in arithmetic, or compared with
 * one that is, stays among the data: `a < limit ? a : 0` is exponential unless the two are interleaved.
 */
import type { Specification } from '../../problems/design.ts';
import type { Expression, Word } from '../../problems/integer-function.ts';

/** A group with at most this many bits costs little on top, whatever else it is used for. */
const NARROW = 4;

interface Use {
  /** The binary logarithm of the word's coefficient. If it has several, this is the one nearest to 0. */
  readonly shift: number;
  readonly isData: boolean;
}

const logarithmOf = (term: Expression): number =>
  term.type === 'constant' ? (term.value < 0n ? -term.value : term.value).toString(2).length - 1 : 0;

/** Finds how each word is used, and which terms control others. */
function findUses({ outputs }: Specification) {
  const uses = new Map<Expression | Word, Use>();
  const controls = new Set<Expression>();

  function visit(term: Expression, given: Use): void {
    const key = term.type === 'word' ? term.word : term;
    const earlier = uses.get(key);
    const shift =
      earlier !== undefined && Math.abs(earlier.shift) <= Math.abs(given.shift) ? earlier.shift : given.shift;
    const isData = given.isData || earlier?.isData === true;
    if (shift === earlier?.shift && isData === earlier.isData) return;
    uses.set(key, { shift, isData });
    if (term.type === 'choice') {
      controls.add(term.condition);
      visit(term.condition, { shift: 0, isData: false });
      for (const branch of [term.then, term.otherwise]) visit(branch, { shift, isData });
    } else if (term.type === 'apply') {
      const { operator, left, right } = term;
      const isProduct = operator === '*';
      if (isProduct && left.type !== 'constant' && right.type !== 'constant') controls.add(left).add(right);
      const lowered = operator === '/' && left.type === 'word' ? logarithmOf(right) : 0;
      visit(left, { shift: shift + (isProduct ? logarithmOf(right) : -lowered), isData });
      visit(right, { shift: shift + (isProduct ? logarithmOf(left) : 0), isData });
    }
  }

  for (const { value } of outputs) visit(value, { shift: 0, isData: true });
  return { uses, controls };
}

/** Groups the words of the controlling terms that are combined in a comparison or in arithmetic. */
function groupWords(controls: Iterable<Expression>): Set<Word[]> {
  const groups = new Map<Word, Word[]>();
  const members = new Map<Expression, Word | undefined>();

  function join(one: Word | undefined, other: Word | undefined): Word | undefined {
    const [first, second] = [one && groups.get(one), other && groups.get(other)];
    if (first !== undefined && second !== undefined && first !== second) {
      for (const word of second) groups.set(word, first);
      first.push(...second);
    }
    return one ?? other;
  }

  function memberOf(term: Expression): Word | undefined {
    if (term.type === 'constant') return undefined;
    if (term.type === 'word') {
      if (!groups.has(term.word)) groups.set(term.word, [term.word]);
      return term.word;
    }
    if (!members.has(term)) {
      const [left, right] = (
        term.type === 'choice' ? [term.then, term.otherwise] : [term.left, term.right]
      ).map(memberOf);
      const isConnective = term.type === 'apply' && (term.operator === '&&' || term.operator === '||');
      members.set(term, isConnective ? undefined : join(left, right));
    }
    return members.get(term);
  }

  for (const control of controls) memberOf(control);
  return new Set(groups.values());
}

/** Returns the positions of the circuit's inputs, from the top of the order. */
export function orderFromSpecification(specification: Specification): number[] {
  const { uses, controls } = findUses(specification);
  const controlling = [...groupWords(controls)].filter(
    (group) =>
      group.every((word) => uses.get(word)?.isData === false) ||
      group.flatMap(({ bits }) => bits).length <= NARROW,
  );
  const onTop = new Set(controlling.flat());
  const rest = specification.inputs.filter((word) => !onTop.has(word));

  function byCoefficient(words: readonly Word[]): number[] {
    const weighed = words.flatMap((word) =>
      word.bits.map((input, place) => {
        // The sign of a magnitude changes the coefficient of every other bit.
        const isSign = word.system === 'sign-magnitude' && place === word.bits.length - 1;
        return { input, weight: isSign ? Number.MAX_VALUE : place + (uses.get(word)?.shift ?? 0) };
      }),
    );
    return weighed.sort((a, b) => b.weight - a.weight).map(({ input }) => input);
  }

  const unused = rest.filter((word) => !uses.has(word));
  return [...controlling, rest.filter((word) => uses.has(word)), unused].flatMap(byCoefficient);
}
