/** A user's file as readers see it: its bytes, its lines, and errors that point into it. */
import { constants } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { fileProblem, InputError } from '../input-error.ts';
import { decode } from './decode.ts';

export interface Line {
  /** Counted from 1. */
  readonly number: number;
  /** Without the space around it, and never empty. */
  readonly text: string;
}

export class Source {
  readonly path: string;
  readonly bytes: Buffer;
  #text: string | undefined;

  constructor(path: string, bytes: Buffer) {
    this.path = path;
    this.bytes = bytes;
  }

  static read(path: string): Source {
    try {
      return new Source(path, readFileSync(path));
    } catch (error) {
      throw new InputError(`${path}: ${fileProblem(error)}`);
    }
  }

  get text(): string {
    if (this.#text !== undefined) return this.#text;
    if (this.bytes.length > constants.MAX_STRING_LENGTH) throw this.error('is larger than 512 MB');
    const text = decode(this.bytes);
    if (text.includes('\0')) throw this.error('is not a text file; if it is packed, unpack it first');
    return (this.#text = text);
  }

  /** The lines that hold something, once whatever follows `commentMark` is cut off. */
  *lines(commentMark?: string): Generator<Line, void> {
    const { text } = this;
    for (let start = 0, number = 1; start < text.length; number++) {
      const newline = text.indexOf('\n', start);
      const end = newline < 0 ? text.length : newline;
      const whole = text.slice(start, end);
      const content = (commentMark === undefined ? whole : whole.split(commentMark, 1)[0]).trim();
      if (content !== '') yield { number, text: content };
      start = end + 1;
    }
  }

  error(cause: string, line?: number): InputError {
    return new InputError(`${this.path}${line === undefined ? '' : `:${line}`}: ${cause}`);
  }
}
