/**
 * The propositional part of Prolog: facts `a.`, rules `q :- a, b.` and one query `?- q, n.`. Atoms are
 * numbered as they first appear. Any construct beyond Horn clauses is rejected with a message that names
 * it.
 */
import { MAX_VARIABLES } from '../../../variants/diagrams/boolean/forest.ts';
import type { HornProgram, HornRule } from '../../../variants/problems/horn-program.ts';
import { quote } from '../../core/input-error.ts';
import type { Format } from '../format.ts';
import { MAX_OPERANDS, MAX_WORD_LENGTH } from '../io/limits.ts';
import type { Source } from '../io/source.ts';
import { type Token, TokenStream } from '../io/token-stream.ts';

const SKIPPED = /\s+|%.*|\/\*[^]*?\*\//y;
const TOKEN = new RegExp(
  String.raw`\/\*|'(?:[^'\\\n]|''|\\.){0,${MAX_WORD_LENGTH}}'|[\p{L}\p{M}\p{N}_]{1,${MAX_WORD_LENGTH}}|:-|\?-|\\\+|[^]`,
  'uy',
);
const ATOM = /^(?:[\p{Ll}\p{Lo}]|'.*'$)/u;
const VARIABLE = /^[\p{Lu}_]/u;
/** These directives do not change what follows from a program. */
const DECLARATIONS = ['dynamic', 'discontiguous', 'table'];
const NEVER_TRUE = ['fail', 'false'];
const REASONS = new Map([
  ['(', 'only atoms without arguments are read'],
  [';', 'write a rule for each alternative'],
  ['\\+', 'a Horn clause has no negation'],
  ['!', 'a Horn clause has no cut'],
  ['/*', 'this comment is never closed'],
  ["'", 'this quote is never closed'],
]);

function* tokenize(source: Source): Generator<Token, void> {
  let [line, count] = [1, 0];
  for (let start = 0; start < source.text.length;) {
    SKIPPED.lastIndex = TOKEN.lastIndex = start;
    const skipped = SKIPPED.exec(source.text);
    const [text] = skipped ?? TOKEN.exec(source.text) ?? [''];
    start += text.length;
    if (skipped !== null) {
      for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) line++;
      continue;
    }
    source.limit(++count, 'atoms and signs', line, MAX_OPERANDS);
    yield { text, line };
  }
}

function read(source: Source): HornProgram {
  const tokens = new TokenStream(tokenize(source), {
    refuse(wanted, { text, line }) {
      const reason = VARIABLE.test(text) ? 'that is a variable, and only atoms are read' : REASONS.get(text);
      const found = text === '' ? 'the end of the file' : quote(text);
      throw source.error(
        `expected ${wanted}, not ${found}${reason === undefined ? '' : `: ${reason}`}`,
        line,
      );
    },
  });
  const numbers = new Map<string, number>();
  const rules: HornRule[] = [];
  let query: number[] | undefined;

  function atom(): number {
    if (!ATOM.test(tokens.current.text)) tokens.refuse('an atom');
    const name = tokens
      .take()
      .text.replace(/^'(.*)'$/, '$1')
      .replaceAll("''", "\\'")
      .normalize();
    const number = numbers.get(name) ?? numbers.size + 1;
    source.limit(numbers.set(name, number).size, 'atoms', tokens.current.line, MAX_VARIABLES);
    return number;
  }

  function body(): number[] {
    const atoms: number[] = [];
    do if (!tokens.accept('true')) atoms.push(atom());
    while (tokens.accept(','));
    tokens.expect('.', '"," or "."');
    return atoms.slice();
  }

  function skipDeclaration(line: number): void {
    if (!tokens.accept(...DECLARATIONS))
      throw source.error('this directive is not read; a query begins with "?-"', line);
    while (!tokens.accept('.')) {
      if (['', ':-', '?-', '/*', "'"].includes(tokens.current.text)) tokens.refuse('"."');
      tokens.take();
    }
  }

  while (!tokens.isAtEnd()) {
    const { text, line } = tokens.current;
    source.limit(rules.length, 'rules', line);
    if (tokens.accept('?-')) {
      if (query !== undefined) throw source.error('a second query; join the two with ","', line);
      query = body();
    } else if (tokens.accept(':-')) skipDeclaration(line);
    else if (text === 'true' || NEVER_TRUE.includes(text))
      throw source.error(`${quote(text)} is built in, and cannot be defined`, line);
    else {
      const head = atom();
      if (tokens.accept('.')) rules.push({ head, body: [] });
      else if (tokens.accept(':-')) rules.push({ head, body: body() });
      else tokens.refuse('":-" or "."');
    }
  }
  if (query === undefined) throw source.error('has no query, such as "?- q, n."');
  return { type: 'horn-program', atoms: numbers.size, rules, query };
}

function write({ rules, query }: HornProgram): string {
  const all = (atoms: readonly number[]) => atoms.map((atom) => `a${atom}`).join(', ') || 'true';
  const lines = rules.map(({ head, body }) => `a${head}${body.length === 0 ? '' : ` :- ${all(body)}`}.\n`);
  return `${lines.join('')}?- ${all(query)}.\n`;
}

export const prolog: Format = {
  name: 'prolog',
  summary: 'a propositional Prolog program with one query',
  extensions: ['.pl'],
  problemType: 'horn-program',
  recognizes: (source) => /^[ \t]*\?-[^.?]+\./m.test(source.text),
  read,
  write: (problem) => (problem.type === 'horn-program' ? write(problem) : undefined),
};
