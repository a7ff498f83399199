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

const TOKEN = new RegExp(String.raw`->|[\p{L}\p{M}\p{N}_]{1,${MAX_WORD_LENGTH}}|\S`, 'gu');
const NAME = /^[\p{L}_]/u;
/** This limit keeps every recursive walk of the tree within the stack. */
const MAX_TOKENS = 2000;

const SIGNS: Readonly<Record<Connective, string>> = { implies: '->', or: '|', and: '&' };
const LOOSEST_FIRST: readonly Connective[] = ['implies', 'or', 'and'];

function read(source: Source): Formula {
  const tokens: { text: string; line: number }[] = [];
  for (const { text, number } of source.lines('#')) {
    for (const [token] of text.matchAll(TOKEN)) {
      if (tokens.push({ text: token.normalize(), line: number }) > MAX_TOKENS)
        throw source.error(`a formula has at most ${MAX_TOKENS} symbols and brackets`, number);
    }
  }
  if (tokens.length === 0) throw source.error('holds no formula');
  const variables: string[] = [];
  let at = 0;

  function expected(what: string): Error {
    const found = at < tokens.length ? quote(tokens[at].text) : 'the end of the file';
    return source.error(`expected ${what}, not ${found}`, tokens[Math.min(at, tokens.length - 1)].line);
  }

  function accepts(text: string): boolean {
    if (tokens.at(at)?.text.toLowerCase() !== text) return false;
    at++;
    return true;
  }

  function operand(): Term {
    if (accepts('!')) return { type: 'not', operand: operand() };
    if (accepts('false')) return { type: 'false' };
    if (accepts('true')) return { type: 'not', operand: { type: 'false' } };
    if (accepts('(')) {
      const inner = term(0);
      if (!accepts(')')) throw expected('&, |, -> or ")"');
      return inner;
    }
    const name = tokens.at(at)?.text ?? '';
    if (!NAME.test(name)) throw expected('a variable, false, true, ! or "("');
    at++;
    if (!variables.includes(name)) variables.push(name);
    return { type: 'variable', index: variables.indexOf(name) };
  }

  /**
   * Parses a term whose connectives, outside brackets, bind at least as tightly as the one at index
   * `loosest`.
   */
  function term(loosest: number): Term {
    for (let left = operand(); ;) {
      const rank = LOOSEST_FIRST.findIndex((type, own) => own >= loosest && accepts(SIGNS[type]));
      if (rank < 0) return left;
      const type = LOOSEST_FIRST[rank];
      left = { type, left, right: term(type === 'implies' ? rank : rank + 1) };
    }
  }

  const root = term(0);
  if (at < tokens.length) throw expected('&, |, -> or the end of the formula');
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
