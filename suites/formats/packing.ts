/** Packed files. The first bytes tell the packing, so a file that kept `.gz` after unpacking is read too. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { packageRoot } from '../package-root.ts';
import { MOST_BYTES, TOO_LARGE } from './limits.ts';

export const PACKED_EXTENSION = /\.(gz|xz|bz2)$/i;

/** The libraries are streams, and a reader cannot wait. A process can be waited for, and takes its garbage with it. */
const inProcess = (packing: string) => (input: Buffer) => {
  const script = join(packageRoot(), 'dist', 'suites', 'formats', 'unpacker.js');
  const { status, stdout, error } = spawnSync(process.execPath, [script, packing], {
    input,
    maxBuffer: MOST_BYTES,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  if (error !== undefined) throw error;
  if (status !== 0) throw new Error(`${packing} failed`);
  return stdout;
};

/** `start` is matched against the first bytes, in hexadecimal. */
const PACKINGS: readonly { name: string; start: RegExp; unpack?: (bytes: Buffer) => Buffer }[] = [
  { name: 'gzip', start: /^1f8b08/, unpack: (bytes) => gunzipSync(bytes, { maxOutputLength: MOST_BYTES }) },
  { name: 'xz with a SHA-256 check', start: /^fd377a585a00000a/ },
  { name: 'xz', start: /^fd377a585a00/, unpack: inProcess('xz') },
  { name: 'bzip2', start: /^425a683[1-9](314159265359|177245385090)/, unpack: inProcess('bzip2') },
  { name: 'zip', start: /^504b0304/ },
  { name: 'zstd', start: /^28b52ffd/ },
  { name: '7z', start: /^377abcaf271c/ },
  { name: 'compress', start: /^1f9d/ },
];

const packingOf = (bytes: Buffer) => PACKINGS.find(({ start }) => start.test(bytes.toString('hex', 0, 10)));

export const isTar = (bytes: Buffer): boolean => /^ustar(\0| {2}\0)/.test(bytes.toString('latin1', 257, 265));

export function unpacked(saved: Buffer, refuse: (cause: string) => Error): Buffer {
  const packing = packingOf(saved);
  let bytes = saved;
  if (packing !== undefined) {
    if (packing.unpack === undefined) throw refuse(`is packed by ${packing.name}; unpack it first`);
    try {
      bytes = packing.unpack(saved);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOBUFS' || code === 'ERR_BUFFER_TOO_LARGE')
        throw refuse(`is ${TOO_LARGE} when unpacked`);
      throw refuse(`cannot be unpacked as ${packing.name}: it is cut short or damaged`);
    }
    if (packingOf(bytes) !== undefined) throw refuse('is packed twice; unpack it first');
  }
  return bytes;
}
