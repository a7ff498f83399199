/** A program: unpacks standard input, as `xz` or `bzip2`, to standard output. */
import { writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Duplex } from 'node:stream';
import { buffer } from 'node:stream/consumers';

const require = createRequire(import.meta.url);
const XZ_START = Buffer.from('fd377a585a00', 'hex');
const XZ_END = 'YZ';

/** Files that were joined are one file to xz, but the library stops after the first. */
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

/** At once, and not through a stream that would hoard it: the process ends when its listener has had enough. */
function emit(chunk: Uint8Array): void {
  for (let at = 0; at < chunk.length;) at += writeSync(1, chunk, at);
}

async function unxz(bytes: Buffer): Promise<void> {
  const { XzReadableStream } = require('xz-decompress') as {
    XzReadableStream: new (packed: ReadableStream) => AsyncIterable<Uint8Array>;
  };
  for (const stream of xzStreams(bytes))
    for await (const chunk of new XzReadableStream(new Blob([stream]).stream())) emit(chunk);
}

function unbzip2(bytes: Buffer): void {
  (require('unbzip2-stream') as () => Duplex)().on('data', emit).end(bytes);
}

const packed = await buffer(process.stdin);
if (process.argv[2] === 'xz') await unxz(packed);
else unbzip2(packed);
