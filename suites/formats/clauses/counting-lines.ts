/**
 * The lines by which a CNF asks for a projected or a weighted count. Those of the model counting competition
 * since 2021 are `c t`, `c p show` and `c p weight`. Older dialects are `c ind` (ApproxMC), `c weights`
 * (miniC2D), `w VARIABLE WEIGHT` (Cachet), and the `vp` and `w LITERAL WEIGHT 0` of the competition of 2020.
 */
import type { Cnf } from '../../../variants/problems/cnf.ts';
import {
  createFraction,
  formatFraction,
  type Fraction,
  ONE,
  oneMinus,
  parseFraction,
} from '../../../variants/problems/fraction.ts';
import { quote } from '../../core/input-error.ts';
import { MAX_WORD_LENGTH } from '../io/limits.ts';
import type { Line, Source } from '../io/source.ts';

const SHOW = /^(?:c\s*p\s+show|vp)(?:\s+|$)/i;
/** Prose may begin with these words too, so they count only before a number. */
const INDEPENDENT = /^c\s*ind\s+(?=-?\d)/i;
const WEIGHT_LIST = /^c\s*weights\s+(?=[-+]?\.?\d+(?![a-df-z\d]))/i;
const WEIGHT = /^c\s*p\s+weight(?:\s+|$)/i;
const OLD_WEIGHT = /^w\s+/i;
const TRACK = /^c\s*t\s+(p?)(w?)mc$/i;
/** The competition keeps `c p` and `c t` for what bears on the count. */
const RESERVED = /^c\s+(?:p\s+(?!cnf\b)[a-z]+(?:\s+\S+)*\s+0|t\s+[a-z-]*mc[a-z-]*)$/i;

/** Arjun writes this where it has removed variables. */
const MULTIPLIER = /^c\s+MUST MULTIPLY BY\s+(?!(1|1\/1|2\*\*0)(\s+0)?$)/i;

const CACHET_DEFAULT = createFraction(1n, 2n);

export class CountingLines {
  readonly #source: Source;
  /** Checks a literal, which may come before the header, and returns it. */
  readonly #readLiteral: (token: string, line: number) => number;
  readonly #weights = new Map<number, { weight: Fraction; line: number }>();
  readonly #oldWeights: { literal: number; weight: Fraction; line: number; endsInZero: boolean }[] = [];
  #projection: Set<number> | undefined;
  #list: { length: number; line: number } | undefined;
  #track: { isProjected: boolean; isWeighted: boolean; text: string } | undefined;

  constructor(source: Source, readLiteral: (token: string, line: number) => number) {
    this.#source = source;
    this.#readLiteral = readLiteral;
  }

  /** Reads the line if it is one of these, and says whether it was. */
  accept({ text, number }: Line): boolean {
    const after = (start: RegExp) =>
      start.test(text) ? text.replace(start, '').split(/\s+/).filter(Boolean) : undefined;
    let words: string[] | undefined;
    if ((words = after(SHOW) ?? after(INDEPENDENT))) this.#readProjection(words, number);
    else if ((words = after(WEIGHT))) {
      const { literal, weight } = this.#readWeightLine(words, number);
      this.#setWeight(literal, weight, number);
    } else if ((words = after(OLD_WEIGHT)))
      this.#source.limit(this.#oldWeights.push(this.#readWeightLine(words, number)), 'weights', number);
    else if ((words = after(WEIGHT_LIST))) this.#readList(words, number);
    else return this.#acceptOther(text, number);
    return true;
  }

  /** `isByLiteral` says that the header is of 2020, so that `w` lines are not Cachet's. */
  finish(variables: number, isByLiteral: boolean): Pick<Cnf, 'projection' | 'weights' | 'defaultWeight'> {
    if (this.#list !== undefined && this.#list.length !== 2 * variables)
      throw this.#source.error(
        `"c weights" needs two weights for each of the ${variables} variables, but has ${this.#list.length}`,
        this.#list.line,
      );
    const defaultWeight = this.#applyOldWeights(variables, isByLiteral);
    const weights = this.#completeWeights(isByLiteral);
    const projection = this.#projection && [...this.#projection].sort((a, b) => a - b);
    this.#compareWithTrack(weights.size > 0);
    return {
      ...(projection && { projection }),
      ...(weights.size > 0 && { weights }),
      ...(defaultWeight && { defaultWeight }),
    };
  }

  #acceptOther(text: string, line: number): boolean {
    const track = TRACK.exec(text);
    if (track !== null) this.#track = { isProjected: track[1] !== '', isWeighted: track[2] !== '', text };
    else if (MULTIPLIER.test(text))
      this.#source.notice(
        'a preprocessor asks that the count be multiplied by a factor, which is not done',
        line,
      );
    else if (text.length <= MAX_WORD_LENGTH && RESERVED.test(text))
      this.#source.notice('a line of the counting competition is unknown to us, and is ignored', line);
    return track !== null;
  }

  #readProjection(words: readonly string[], line: number): void {
    this.#projection ??= new Set();
    for (const word of words.at(-1) === '0' ? words.slice(0, -1) : words) {
      if (!/^0*[1-9]\d*$/.test(word))
        throw this.#source.error(`expected a variable to project onto, not ${quote(word)}`, line);
      this.#projection.add(this.#readLiteral(word, line));
    }
  }

  #readWeight(word: string, line: number): Fraction {
    const weight = word.length > MAX_WORD_LENGTH ? undefined : parseFraction(word);
    if (weight !== undefined) return weight;
    throw this.#source.error(`expected a weight such as 0.25, 2.5e-1 or 1/4, not ${quote(word)}`, line);
  }

  #readWeightLine(words: readonly string[], line: number) {
    const endsInZero = words.length === 3 && words[2] === '0';
    if ((words.length !== 2 && !endsInZero) || !/^[-+]?0*[1-9]\d*$/.test(words[0]))
      throw this.#source.error(`expected a literal, its weight and 0, not ${quote(words.join(' '))}`, line);
    return {
      literal: this.#readLiteral(words[0], line),
      weight: this.#readWeight(words[1], line),
      line,
      endsInZero,
    };
  }

  /** The list holds the weights of 1, -1, 2, -2 and so on. */
  #readList(words: readonly string[], line: number): void {
    this.#list ??= { length: 0, line };
    for (const word of words) {
      const at = this.#list.length++;
      this.#setWeight(((at >> 1) + 1) * (at % 2 === 0 ? 1 : -1), this.#readWeight(word, line), line);
    }
  }

  #setWeight(literal: number, weight: Fraction, line: number): void {
    const earlier = this.#weights.get(literal);
    if (earlier !== undefined && formatFraction(earlier.weight) !== formatFraction(weight))
      throw this.#source.error(`literal ${literal} has another weight on line ${earlier.line}`, line);
    this.#source.limit(this.#weights.set(literal, { weight, line }).size, 'weights', line);
  }

  /** Returns the weight of the literals that no line names, if that is not 1. */
  #applyOldWeights(variables: number, isByLiteral: boolean): Fraction | undefined {
    const lines = this.#oldWeights;
    const isCachet =
      lines.length > 0 &&
      !isByLiteral &&
      lines.every(({ literal, endsInZero }) => literal > 0 && !endsInZero);
    for (const { literal, weight, line } of lines) {
      // In Cachet, -1 marks a variable whose literals both weigh 1.
      const isUnweighted = isCachet && formatFraction(weight) === '-1';
      this.#setWeight(literal, isUnweighted ? ONE : weight, line);
      if (isCachet) this.#setWeight(-literal, isUnweighted ? ONE : oneMinus(weight), line);
    }
    if (!isCachet || this.#weights.size >= 2 * variables) return undefined;
    this.#source.notice('both literals of a variable without a "w" line weigh 0.5, as in Cachet');
    return CACHET_DEFAULT;
  }

  /** The competition reads a lone weight as a probability. In 2020, the other literal weighed 1. */
  #completeWeights(isByLiteral: boolean): Map<number, Fraction> {
    const weights = new Map<number, Fraction>();
    for (const [literal, { weight, line }] of this.#weights) {
      weights.set(literal, weight);
      if (this.#weights.has(-literal)) continue;
      if (isByLiteral) {
        weights.set(-literal, ONE);
        continue;
      }
      if (weight.numerator < 0n || weight.numerator > weight.denominator)
        throw this.#source.error(
          `literal ${-literal} needs a weight too, since that of ${literal} is not between 0 and 1`,
          line,
        );
      this.#source.notice('a literal has a weight w and its negation has none, so that weighs 1 - w', line);
      weights.set(-literal, oneMinus(weight));
    }
    return weights;
  }

  #compareWithTrack(hasWeights: boolean): void {
    if (this.#track === undefined) return;
    const { isProjected, isWeighted, text } = this.#track;
    const hasProjection = this.#projection !== undefined;
    if (isProjected && !hasProjection)
      this.#source.notice(`${quote(text)} announces a projection, but there is none, so all variables count`);
    if ((hasProjection && !isProjected) || (hasWeights && !isWeighted))
      this.#source.notice(
        `${quote(text)} does not announce the file's ${hasWeights && !isWeighted ? 'weights' : 'projection'}, which a count obeys all the same`,
      );
  }
}
