const SCIENTIFIC = /^(\d)(?:\.(\d+))?e(\d+)$/;

/**
 * Whether an integer begins as a paper printed it, as in `9.18e626`. Papers both round and cut off the
 * other digits, so either counts. The integer may be too large for a double.
 */
export function matchesLeadingDigits(integer: string, printed: string): boolean {
  const match = SCIENTIFIC.exec(printed);
  if (match === null || !/^\d+$/.test(integer)) return false;
  const fraction = match.at(2) ?? '';
  const unit = 10n ** BigInt(match[3]);
  const excess = BigInt(integer) * 10n ** BigInt(fraction.length) - BigInt(match[1] + fraction) * unit;
  return -unit <= 2n * excess && excess < unit;
}
