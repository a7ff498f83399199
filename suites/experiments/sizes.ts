/** Lists of generated instances. */
export const atSizes = (family: string, sizes: readonly number[]): string[] =>
  sizes.map((size) => `${family}:${size}`);

export function steps(first: number, last: number, stride = 1): number[] {
  return Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, at) => first + at * stride);
}
