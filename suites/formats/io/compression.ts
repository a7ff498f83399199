/**
 * Decompresses files. The compression is detected from the magic bytes, so a plain file that is still
 * named `.gz` is read too.
 */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { packageRoot } from '../../core/package-root.ts';
import { MAX_BYTES, TOO_LARGE, TOO_LARGE_STATUS } from './limits.ts';

export const COMPRESSED_EXTENSION = /\.(gz|xz|bz2)$/i;

/**
 * The xz and bzip2 libraries are asynchronous and readers are synchronous, so they run in a child process.
 * That also frees their memory at once.
 */
const inChildProcess = (compression: string) => (input: Buffer) => {
  const script = join(packageRoot(), 'dist', 'suites', 'formats', 'io', 'decompress-process.js');
  const { status, stdout, error } = spawnSync(process.execPath, [script, compression], {
    input,
    maxBuffer: MAX_BYTES,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  if (error !== undefined) throw error;
  if (status === TOO_LARGE_STATUS) throw Object.assign(new Error(TOO_LARGE), { code: 'ENOBUFS' });
  if (status !== 0) throw new Error(`${compression} failed`);
  return stdout;
};

/** `start` is matched against the first bytes, in hexadecimal. */
interface Compression {
  name: string;
  start: RegExp;
  decompress?: (bytes: Buffer) => Buffer;
}

const COMPRESSIONS: readonly Compression[] = [
  {
    name: 'gzip',
    start: /^1f8b08/,
    decompress: (bytes) => gunzipSync(bytes, { maxOutputLength: MAX_BYTES }),
  },
  { name: 'xz', start: /^fd377a585a00/, decompress: inChildProcess('xz') },
  { name: 'bzip2', start: /^425a683[1-9](314159265359|177245385090)/, decompress: inChildProcess('bzip2') },
  { name: 'zip', start: /^504b0304/ },
  { name: 'zstd', start: /^28b52ffd/ },
  { name: '7z', start: /^377abcaf271c/ },
  { name: 'LZW', start: /^1f9d/ },
];

const detectCompression = (bytes: Buffer) =>
  COMPRESSIONS.find(({ start }) => start.test(bytes.toString('hex', 0, 10)));

export const isTar = (bytes: Buffer): boolean => /^ustar(\0| {2}\0)/.test(bytes.toString('latin1', 257, 265));

export function decompress(saved: Buffer, refuse: (cause: string) => Error): Buffer {
  const compression = detectCompression(saved);
  let bytes = saved;
  if (compression !== undefined) {
    if (compression.decompress === undefined)
      throw refuse(`is ${compression.name}-compressed; decompress it first`);
    try {
      bytes = compression.decompress(saved);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOBUFS' || code === 'ERR_BUFFER_TOO_LARGE')
        throw refuse(`is ${TOO_LARGE} when decompressed`);
      throw refuse(`cannot be decompressed as ${compression.name}: it is truncated or damaged`);
    }
    if (detectCompression(bytes) !== undefined) throw refuse('is compressed twice; decompress it first');
  }
  return bytes;
}
