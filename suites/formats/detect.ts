import { extname } from 'node:path';
import type { Format } from './format.ts';
import type { Source } from './source.ts';

/** By the extension, else by the content. */
export function detectFormat(source: Source, formats: readonly Format[]): Format {
  const extension = extname(source.path).toLowerCase();
  const format =
    formats.find(({ extensions }) => extensions.includes(extension)) ??
    formats.find((candidate) => candidate.recognizes(source));
  if (format !== undefined) return format;
  if (source.bytes.length === 0) throw source.error('is empty');
  const names = formats.map(({ name }) => name).join('|');
  throw source.error(`neither its extension nor its content tells its format; give --set format=${names}`);
}
