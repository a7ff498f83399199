/** A user's file as the readers see it: its bytes, its lines, and errors that name a position in it. */
import { readFileSync, statSync } from 'node:fs';
import { describeFileError } from '../../core/file-error.ts';
import { InputError } from '../../core/input-error.ts';
import { decompress, isTar } from './compression.ts';
import { decode } from './decode.ts';
import { MAX_BYTES, MAX_LINE_LENGTH, MAX_PARTS, MAX_UNMENTIONED_PORTS, TOO_LARGE } from './limits.ts';

/** A fault in one file, which need not stop the other files from running. */
export class FileError extends InputError {
  readonly path: string;

  constructor(path: string, cause: string, line?: number) {
    super(`${path}${line === undefined ? '' : `:${line}`}: ${cause}`);
    this.path = path;
  }
}

export interface Line {
  /** Lines count from 1. */
  readonly number: number;
  /** The text is trimmed, and never empty. */
  readonly text: string;
}

export class Source {
  readonly path: string;
  /** The bytes as they are on disk. */
  readonly saved: Buffer;
  /** The bytes after decompression. */
  readonly bytes: Buffer;
  #text: string | undefined;
  /** The notices of the current reading, each with the first line and the number of places that it concerns. */
  #notices = new Map<string, { line?: number; places: number }>();

  constructor(path: string, saved: Buffer) {
    this.path = path;
    this.saved = saved;
    this.bytes = decompress(saved, (cause) => this.error(cause));
    if (isTar(this.bytes)) throw this.error('is a tar archive; extract it, and give the folder');
  }

  static read(path: string): Source {
    let saved: Buffer | undefined;
    try {
      if (statSync(path).size <= MAX_BYTES) saved = readFileSync(path);
    } catch (error) {
      throw new FileError(path, describeFileError(error));
    }
    if (saved === undefined) throw new FileError(path, `is ${TOO_LARGE}`);
    return new Source(path, saved);
  }

  get text(): string {
    if (this.#text !== undefined) return this.#text;
    const text = decode(this.bytes);
    if (text.includes('\0')) throw this.error('is not a text file');
    return (this.#text = text);
  }

  /** Yields the lines that are not empty once any comment, starting at `commentMark`, is removed. */
  *lines(commentMark?: string): Generator<Line, void> {
    const { text } = this;
    for (let start = 0, number = 1; start < text.length; number++) {
      const newline = text.indexOf('\n', start);
      const end = newline < 0 ? text.length : newline;
      if (end - start > MAX_LINE_LENGTH)
        throw this.error(`a line has at most ${MAX_LINE_LENGTH} characters`, number);
      const whole = text.slice(start, end);
      const comment = commentMark === undefined ? -1 : whole.indexOf(commentMark);
      const content = (comment < 0 ? whole : whole.slice(0, comment)).trim();
      if (content !== '') yield { number, text: content };
      start = end + 1;
    }
  }

  /** Rejects the file if `count` exceeds `max`. `parts` names what is counted. */
  limit(count: number, parts: string, line?: number, max = MAX_PARTS): void {
    if (count > max) throw this.error(`has more than ${max} ${parts}`, line);
  }

  /** Rejects the file if it announces far more ports than it can mention. `parts` names what is counted. */
  limitAnnounced(count: number, parts: string, line?: number): void {
    if (count > MAX_UNMENTIONED_PORTS + this.bytes.length)
      throw this.error(`announces ${count} ${parts}, far more than a file of this size can use`, line);
  }

  /**
   * Tells the user of something that bears on the answer, and that the reader leaves out or has to guess.
   * Notices with the same text are merged.
   */
  notice(text: string, line?: number): void {
    const earlier = this.#notices.get(text);
    if (earlier === undefined) this.#notices.set(text, { line, places: 1 });
    else earlier.places++;
  }

  /** Returns the result of `read`, and the notices that it gave. */
  withNotices<Result>(read: () => Result): [result: Result, notices: string[]] {
    this.#notices = new Map();
    const result = read();
    const notices = [...this.#notices].map(([text, { line, places }]) =>
      line === undefined ? text : `${text} (line ${line}${places > 1 ? `, and ${places - 1} more` : ''})`,
    );
    return [result, notices];
  }

  error(cause: string, line?: number): FileError {
    return new FileError(this.path, cause, line);
  }
}
