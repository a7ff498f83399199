/**
 * Thrown when a place holds more tokens than a search allows, which is how the search of an unbounded net
 * ends.
 */
export class TokenLimitError extends Error {
  override name = 'TokenLimitError';
  readonly place: number;

  constructor(place: number) {
    super(`place ${place} passed the limit on tokens`);
    this.place = place;
  }
}

/** Thrown when the net has a feature that this variant cannot represent. */
export class UnsupportedNetError extends Error {
  override name = 'UnsupportedNetError';
}
