/** A child process that decompresses standard input, as `xz` or `bzip2`, to standard output. */
import { writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Duplex } from 'node:stream';
import { buffer } from 'node:stream/consumers';

const require = createRequire(import.meta.url);
const XZ_START = Buffer.from('fd377a585a00', 'hex');
const XZ_END = 'YZ';

/**
 * Splits concatenated xz streams. The tool xz reads them as one file, but the library stops after the
 * first.
 */
function* xzStreams(bytes: Buffer): Generator<Buffer, void> {
  let start = 0;
  for (let next = bytes.indexOf(XZ_START, 1); next >= 0; next = bytes.indexOf(XZ_START, next + 1)) {
    let end = next;
    while (bytes[end - 1] === 0) end--;
    if (bytes.toString('latin1', end - XZ_END.length, end) !== XZ_END) continue;
    yield bytes.subarray(start, end);
    start = next;
  }
  yield bytes.subarray(start);
}

/**
 * Writes synchronously instead of buffering in a stream, so that the process ends as soon as its reader
 * stops at the size limit.
 */
function emit(chunk: Uint8Array): void {
  for (let at = 0; at < chunk.length;) at += writeSync(1, chunk, at);
}

async function unxz(bytes: Buffer): Promise<void> {
  const { XzReadableStream } = require('xz-decompress') as {
    XzReadableStream: new (compressed: ReadableStream) => AsyncIterable<Uint8Array>;
  };
  for (const stream of xzStreams(bytes))
    for await (const chunk of new XzReadableStream(new Blob([stream]).stream())) emit(chunk);
}

function unbzip2(bytes: Buffer): void {
  (require('unbzip2-stream') as () => Duplex)().on('data', emit).end(bytes);
}

const compressed = await buffer(process.stdin);
if (process.argv[2] === 'xz') await unxz(compressed);
else unbzip2(compressed);
