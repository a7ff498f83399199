/**
 * One propositional formula. In order of decreasing precedence, the connectives are `!`, `&`, `|` and
 * `->`, which groups to the right. `false` is the constant and `true` stands for `!false`. A `#` begins a
 * comment.
 */
import type { Connective, Formula, Term } from '../../../variants/problems/formula.ts';
import { quote } from '../../core/input-error.ts';
import type { Format } from '../format.ts';
import { MAX_WORD_LENGTH } from '../io/limits.ts';
import type { Source } from '../io/source.ts';
import { matchTokens, type Token, TokenStream } from '../io/token-stream.ts';

const TOKEN = new RegExp(String.raw`->|[\p{L}\p{M}\p{N}_]{1,${MAX_WORD_LENGTH}}|\S`, 'gu');
const NAME = /^[\p{L}_]/u;
/** This limit keeps every recursive walk of the tree within the stack. */
const MAX_TOKENS = 2000;

const SIGNS: Readonly<Record<Connective, string>> = { implies: '->', or: '|', and: '&' };
const LOOSEST_FIRST: readonly Connective[] = ['implies', 'or', 'and'];

function tokenize(source: Source): Token[] {
  const tokens: Token[] = [];
  for (const { text, number } of source.lines('#')) {
    for (const token of matchTokens(text, TOKEN, number)) {
      if (tokens.length === MAX_TOKENS)
        throw source.error(`a formula has at most ${MAX_TOKENS} symbols and brackets`, number);
      tokens.push({ ...token, text: token.text.normalize() });
    }
  }
  return tokens;
}

function read(source: Source): Formula {
  const tokens = new TokenStream(tokenize(source), {
    ignoresCase: true,
    refuse(wanted, { text, line }) {
      throw source.error(
        `expected ${wanted}, not ${text === '' ? 'the end of the file' : quote(text)}`,
        line,
      );
    },
  });
  if (tokens.isAtEnd()) throw source.error('holds no formula');
  const variables: string[] = [];

  function operand(): Term {
    if (tokens.accept('!')) return { type: 'not', operand: operand() };
    if (tokens.accept('false')) return { type: 'false' };
    if (tokens.accept('true')) return { type: 'not', operand: { type: 'false' } };
    if (tokens.accept('(')) {
      const inner = term(0);
      tokens.expect(')', '&, |, -> or ")"');
      return inner;
    }
    const name = tokens.current.text;
    if (!NAME.test(name)) tokens.refuse('a variable, false, true, ! or "("');
    tokens.take();
    if (!variables.includes(name)) variables.push(name);
    return { type: 'variable', index: variables.indexOf(name) };
  }

  /**
   * Parses a term whose connectives, outside brackets, bind at least as tightly as the one at index
   * `loosest`.
   */
  function term(loosest: number): Term {
    for (let left = operand(); ;) {
      const rank = LOOSEST_FIRST.findIndex((type, own) => own >= loosest && tokens.accept(SIGNS[type]));
      if (rank < 0) return left;
      const type = LOOSEST_FIRST[rank];
      left = { type, left, right: term(type === 'implies' ? rank : rank + 1) };
    }
  }

  const root = term(0);
  tokens.expectEnd('&, |, -> or the end of the formula');
  return { type: 'formula', variables, root };
}

/** Puts brackets around every operand that has a binary connective. */
export function writeFormula({ variables, root }: Formula): string {
  const operand = (term: Term): string => ('left' in term ? `(${textOf(term)})` : textOf(term));
  function textOf(term: Term): string {
    if (term.type === 'false') return 'false';
    if (term.type === 'variable') return variables[term.index];
    if (term.type === 'not') return `!${operand(term.operand)}`;
    return `${operand(term.left)} ${SIGNS[term.type]} ${operand(term.right)}`;
  }
  return textOf(root);
}

export const formula = {
  name: 'formula',
  summary: 'one propositional formula of !, &, | and ->',
  extensions: ['.formula'],
  problemType: 'formula',
  recognizes: ({ text }) => !/[^\s\w!&|()>-]/.test(text) && /[\w)][ \t]+(&|\||->)[ \t]+[\w(!]/.test(text),
  read,
  write: (problem) => (problem.type === 'formula' ? `${writeFormula(problem)}\n` : undefined),
} satisfies Format;
