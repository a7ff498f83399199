import { extname } from 'node:path';
import { rejectForeignFormat } from './foreign.ts';
import type { Format } from './format.ts';
import { COMPRESSED_EXTENSION } from './io/compression.ts';
import type { Source } from './io/source.ts';

export function formatByExtension(path: string, formats: readonly Format[]): Format | undefined {
  const extension = extname(path.replace(COMPRESSED_EXTENSION, '')).toLowerCase();
  return formats.find(({ extensions }) => extensions.includes(extension));
}

/** Detects the format from the extension, or else from the content. */
export function detectFormat(source: Source, formats: readonly Format[]): Format {
  const format =
    formatByExtension(source.path, formats) ?? formats.find((candidate) => candidate.recognizes(source));
  if (format !== undefined) return format;
  if (source.bytes.length === 0) throw source.error('is empty');
  rejectForeignFormat(source);
  const names = formats.map(({ name }) => name).join('|');
  throw source.error(`neither its extension nor its content tells its format; give --set format=${names}`);
}
