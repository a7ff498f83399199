/**
 * A set of words as a Boolean function (Bryant, "Chain Reduction for Binary and Zero-Suppressed
 * Decision Diagrams"). Each character position has a block of variables, the first at the top, and
 * short words are padded with code 0.
 */
export interface WordList {
  readonly type: 'word-list';
  readonly words: readonly string[];
  /**
   * `binary` uses the bits of the code. `one-hot` uses one variable per code, and none for padding. The
   * highest is on top.
   */
  readonly encoding: 'binary' | 'one-hot';
  /** `compact` numbers the characters that occur, in order, from 1. `full` uses ASCII codes. */
  readonly alphabet: 'compact' | 'full';
  /** If this is set, the function is true on every assignment that is not one of the words. */
  readonly complemented?: boolean;
}

export const LAST_ASCII_CODE = 127;

export interface WordCode {
  readonly variables: number;
  /** Returns the variables that are 1 for `word`, in ascending order. */
  readonly onesOf: (word: string) => number[];
}

export function wordCode({ words, encoding, alphabet }: WordList): WordCode {
  const characters = new Set<string>();
  let positions = 0;
  for (const word of words) {
    let length = 0;
    for (const character of word) {
      characters.add(character);
      length++;
    }
    positions = Math.max(positions, length);
  }
  const codePoint = (character: string) => character.codePointAt(0) ?? 0;
  const inOrder = [...characters].sort((a, b) => codePoint(a) - codePoint(b));
  const highestCode = alphabet === 'full' ? LAST_ASCII_CODE : inOrder.length;
  const width = encoding === 'binary' ? 32 - Math.clz32(highestCode) : highestCode;

  const offsetsOf = (code: number) =>
    encoding === 'one-hot'
      ? [width + 1 - code]
      : Array.from({ length: width }, (_, bit) => bit + 1).filter((offset) => (code >> (width - offset)) & 1);
  const offsets = new Map(
    inOrder.map((character, rank) => [
      character,
      offsetsOf(alphabet === 'full' ? codePoint(character) : rank + 1),
    ]),
  );

  function onesOf(word: string): number[] {
    const ones: number[] = [];
    let blockStart = 0;
    for (const character of word) {
      for (const offset of offsets.get(character) ?? []) ones.push(blockStart + offset);
      blockStart += width;
    }
    return ones;
  }

  return { variables: positions * width, onesOf };
}
