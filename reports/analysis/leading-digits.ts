const SCIENTIFIC = /^(\d)(?:\.(\d+))?e(\d+)$/;

/**
 * Tests whether an integer matches one that a paper printed in scientific notation, such as `9.18e626`.
 * Some papers round and others truncate, so either counts. The integer may be too large for a double.
 */
export function matchesLeadingDigits(integer: string, printed: string): boolean {
  const match = SCIENTIFIC.exec(printed);
  if (match === null || !/^\d+$/.test(integer)) return false;
  const fraction = match.at(2) ?? '';
  const unit = 10n ** BigInt(match[3]);
  const excess = BigInt(integer) * 10n ** BigInt(fraction.length) - BigInt(match[1] + fraction) * unit;
  return -unit <= 2n * excess && excess < unit;
}
