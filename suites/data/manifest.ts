/**
 * The manifest of the public benchmark files. Each line holds a file's name, SHA-256, address and archive
 * member.
 */
import { join } from 'node:path';
import { cacheFolder } from '../core/cache-folder.ts';
import { quote } from '../core/input-error.ts';
import { packageRoot } from '../core/package-root.ts';
import { Source } from '../formats/io/source.ts';

export interface PublicFile {
  /** Its path in the data folder, with `/`. */
  readonly name: string;
  /** The checksum of the file itself, not of its archive. */
  readonly sha256: string;
  readonly address: string;
  /** Its path in the tar archive, if the address is one. */
  readonly member?: string;
}

const LINE = /^(\S+)\s+([\da-f]{64})\s+(https?:\/\/\S+)(?:\s+(\S+))?$/i;

/** The folder that `data fetch` fills, and the last one that experiments search. */
export const dataCache = (): string => join(cacheFolder(), 'data');

/** Tests whether `part` is this file or one of its parent folders. */
export const isIn = (name: string, part: string): boolean =>
  `${name}/`.startsWith(`${part.replace(/\/$/, '')}/`);

export function readManifest(path = join(packageRoot(), 'suites', 'data', 'manifest.txt')): PublicFile[] {
  const source = Source.read(path);
  const files = new Map<string, PublicFile>();
  for (const { text, number } of source.lines()) {
    if (text.startsWith('#')) continue;
    const match = LINE.exec(text);
    if (match === null || !URL.canParse(match[3]))
      throw source.error(`expected a name, a SHA-256 and a web address, not ${quote(text)}`, number);
    const [, name, sha256, address] = match;
    if (name.split('/').some((step) => /^\.*$|[\\:]/.test(step)))
      throw source.error(`${quote(name)} is not a path inside the data folder`, number);
    if (files.has(name)) throw source.error(`${quote(name)} is listed twice`, number);
    files.set(name, { name, sha256: sha256.toLowerCase(), address, member: match.at(4) });
  }
  if (files.size === 0) throw source.error('lists no file');
  return [...files.values()];
}
