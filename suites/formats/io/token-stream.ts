/** The stream of tokens under every recursive-descent parser. Each parser brings its own tokens and grammar. */
import { quote } from '../../core/input-error.ts';

export interface Token {
  /** The text is empty only at the end of the stream. */
  readonly text: string;
  readonly line: number;
}

export interface Syntax {
  /** Throws the error for a place where `wanted`, such as `a number`, should have come. */
  readonly refuse: (wanted: string, found: Token) => never;
  /** Whether `sees`, `accept` and `expect` ignore the case of letters. */
  readonly ignoresCase?: boolean;
  /** The line to report if there are no tokens at all. */
  readonly line?: number;
}

/** Yields the matches of the global `pattern` in `text`. */
export function* matchTokens(text: string, pattern: RegExp, line = 1): Generator<Token, void> {
  for (const [match] of text.matchAll(pattern)) yield { text: match, line };
}

/** Words a refusal as in `expected ")", but found "b"`, with `end` for the end of the stream. */
export const describeUnexpected = (wanted: string, { text }: Token, end = 'it ends'): string =>
  `expected ${wanted}, but ${text === '' ? end : `found ${quote(text)}`}`;

/** It reads only two tokens ahead, so a large file is never held as tokens. */
export class TokenStream {
  current: Token;
  next: Token;
  readonly #rest: Iterator<Token, void>;
  readonly #syntax: Syntax;

  constructor(tokens: Iterable<Token, void>, syntax: Syntax) {
    this.#rest = tokens[Symbol.iterator]();
    this.#syntax = syntax;
    this.current = this.#read(syntax.line ?? 1);
    this.next = this.#read(this.current.line);
  }

  isAtEnd(): boolean {
    return this.current.text === '';
  }

  /** Returns the current token, and moves past it. */
  take(): Token {
    const { current } = this;
    this.current = this.next;
    this.next = this.#read(this.current.line);
    return current;
  }

  sees(...texts: readonly string[]): boolean {
    const { text } = this.current;
    return this.#syntax.ignoresCase === true
      ? texts.some((wanted) => wanted.toLowerCase() === text.toLowerCase())
      : texts.includes(text);
  }

  /** Moves past the current token if it is one of `texts`, and says whether it was. */
  accept(...texts: readonly string[]): boolean {
    if (!this.sees(...texts)) return false;
    this.take();
    return true;
  }

  /** Like `accept`, but refuses any other token. */
  expect(text: string, wanted = quote(text)): void {
    if (!this.accept(text)) this.refuse(wanted);
  }

  expectEnd(wanted: string): void {
    if (!this.isAtEnd()) this.refuse(wanted);
  }

  refuse(wanted: string): never {
    return this.#syntax.refuse(wanted, this.current);
  }

  #read(lastLine: number): Token {
    const { done, value } = this.#rest.next();
    return done === true ? { text: '', line: lastLine } : value;
  }
}
