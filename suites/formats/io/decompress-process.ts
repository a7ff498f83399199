/** A child process that decompresses standard input, as `xz` or `bzip2`, to standard output. */
import { createHash } from 'node:crypto';
import { writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { MAX_BYTES, TOO_LARGE_STATUS } from './limits.ts';
import { splitXz } from './xz-container.ts';

const require = createRequire(import.meta.url);
const CHUNK_BYTES = 2 ** 16;
let written = 0;

/** Writes synchronously instead of buffering in a stream, so that memory stays flat. */
function emit(chunk: Uint8Array): void {
  if ((written += chunk.length) > MAX_BYTES) process.exit(TOO_LARGE_STATUS);
  for (let at = 0; at < chunk.length;) at += writeSync(1, chunk, at);
}

async function unxz(file: Buffer): Promise<void> {
  const { XzReadableStream } = require('xz-decompress') as {
    XzReadableStream: new (compressed: ReadableStream) => AsyncIterable<Uint8Array>;
  };
  const streams = splitXz(file);
  if (streams.reduce((sum, { size }) => sum + size, 0) > MAX_BYTES) process.exit(TOO_LARGE_STATUS);
  for (const { bytes, sha256 } of streams) {
    const hash = sha256 && createHash('sha256');
    for await (const chunk of new XzReadableStream(new Blob([bytes]).stream())) {
      hash?.update(chunk);
      emit(chunk);
    }
    if (sha256 !== undefined && hash?.digest().equals(sha256) !== true) throw new Error('the check fails');
  }
}

interface BitReader {
  readonly bytesRead: number;
}

interface Bzip2 {
  /** Returns the size of the stream's blocks, in units of 100,000 bytes. */
  header(bits: BitReader): number;
  /** Decodes one block and returns the running checksum, or null at the end of the stream. */
  decompress(
    bits: BitReader,
    put: (byte: number) => void,
    work: Int32Array,
    size: number,
    crc: number,
  ): number | null;
}

/**
 * Calls the library's decoder directly. Its stream collects each block in an array of numbers first, and one
 * block can hold 45 MB.
 */
function unbzip2(file: Buffer): void {
  const bzip2 = require('unbzip2-stream/lib/bzip2') as Bzip2;
  const pieces = [file];
  const bits = (require('unbzip2-stream/lib/bit_iterator') as (next: () => Buffer | undefined) => BitReader)(
    () => pieces.pop(),
  );
  const chunk = Buffer.alloc(CHUNK_BYTES);
  let filled = 0;
  function put(byte: number): void {
    chunk[filled++] = byte;
    if (filled < CHUNK_BYTES) return;
    emit(chunk);
    filled = 0;
  }
  while (bits.bytesRead < file.length) {
    const size = 100_000 * bzip2.header(bits);
    for (let crc: number | null = 0; crc !== null;)
      crc = bzip2.decompress(bits, put, new Int32Array(size), size, crc);
  }
  emit(chunk.subarray(0, filled));
}

const compressed = await buffer(process.stdin);
if (process.argv[2] === 'xz') await unxz(compressed);
else unbzip2(compressed);
