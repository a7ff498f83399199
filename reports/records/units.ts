/**
 * Formats numbers for people. The output is the same on every machine, since the user's locale is ignored.
 */
import type { Metric } from '../../suites/core/metrics.ts';
import type { Value } from './values.ts';

export const MEBIBYTE = 2 ** 20;
const MAX_INTEGER_DIGITS = 21;

const threeDigits = new Intl.NumberFormat('en-US', {
  minimumSignificantDigits: 3,
  maximumSignificantDigits: 3,
});
const grouped = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const fractional = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 6 });
const precise = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 10 });
const SMALLEST_IN_FULL = 1e-5;

/** An answer is shown with as many digits as it is compared on. */
function formatFraction(value: number, { name }: Metric): string {
  const isAnswer = name.startsWith('answer.');
  if (Math.abs(value) < SMALLEST_IN_FULL) return value.toExponential(isAnswer ? 9 : 1).replace(/\.?0*e/, 'e');
  return (isAnswer ? precise : fractional).format(value);
}

/** Rounds to three significant digits, but keeps all of the integer part. */
export const formatRounded = (value: number): string =>
  (Math.abs(value) >= 100 ? grouped : threeDigits).format(value);

/** Formats a value in full with thousands separators, unless it is too long to read. */
function formatExact(value: Value, metric: Metric): string {
  const text = String(value);
  if (!/^-?\d+$/.test(text)) return typeof value === 'number' ? formatFraction(value, metric) : text;
  if (text.length <= MAX_INTEGER_DIGITS) return grouped.format(BigInt(text));
  const [sign, digits] = text.startsWith('-') ? ['-', text.slice(1)] : ['', text];
  return `${sign}${digits[0]}.${digits.slice(1, 4)}…e${digits.length - 1}`;
}

const SYMBOLS = { seconds: 's', bytes: 'MiB', count: undefined };

export const inShownUnit = (value: number, { unit }: Metric): number =>
  unit === 'bytes' ? value / MEBIBYTE : value;

/** Formats a value in the unit that `heading` names. */
export function formatValue(value: Value, metric: Metric): string {
  return metric.unit === 'count' || typeof value !== 'number'
    ? formatExact(value, metric)
    : formatRounded(inShownUnit(value, metric));
}

export function withUnit(value: Value, metric: Metric): string {
  return [formatValue(value, metric), SYMBOLS[metric.unit]].join(' ').trim();
}

export function heading({ label, unit }: Metric): string {
  return unit === 'count' ? label : `${label} (${SYMBOLS[unit]})`;
}

export function formatBytes(bytes: number): string {
  const [amount, symbol] =
    bytes >= 1024 * MEBIBYTE ? [bytes / 1024 / MEBIBYTE, 'GiB'] : [bytes / MEBIBYTE, 'MiB'];
  return `${Number(amount.toFixed(1))} ${symbol}`;
}

export const pluralize = (count: number, noun: string): string =>
  `${grouped.format(count)} ${noun}${count === 1 ? '' : 's'}`;
