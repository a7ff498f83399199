/**
 * The container around xz's compressed blocks ("The .xz File Format", sections 2 to 4). The decompressor knows
 * neither several streams in one file nor SHA-256 checks, so those are handled here.
 */
import { crc32 } from 'node:zlib';

const [HEADER_BYTES, FOOTER_BYTES] = [12, 12];
const SHA256 = 10;
const SHA256_BYTES = 32;

/** A stream that the decompressor can read. */
export interface XzStream {
  readonly bytes: Buffer;
  /** The size that its index announces. */
  readonly size: number;
  /** The check that was taken out of it, if any. */
  readonly sha256?: Buffer;
}

interface Block {
  /** The size in the file, without the padding before its check. */
  readonly unpadded: number;
  readonly size: number;
}

const padded = (size: number) => 4 * Math.ceil(size / 4);

function withCrc(bytes: Buffer): Buffer {
  const crc = Buffer.alloc(4);
  crc.writeUInt32LE(crc32(bytes));
  return Buffer.concat([bytes, crc]);
}

/** Numbers have seven bits per byte, the least significant first. */
function readIndex(index: Buffer): Block[] {
  if (!withCrc(index.subarray(0, -4)).equals(index)) throw new Error('the index is damaged');
  let at = 1;
  function readNumber(): number {
    for (let value = 0, weight = 1; ; weight *= 128) {
      const byte = index.readUInt8(at++);
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
  }
  const blocks: Block[] = [];
  for (let left = readNumber(); left > 0; left--) blocks.push({ unpadded: readNumber(), size: readNumber() });
  return blocks;
}

const writeNumber = (value: number): number[] =>
  value < 128 ? [value] : [128 + (value % 128), ...writeNumber(Math.floor(value / 128))];

/** Wraps one block, less its check, in a stream that announces no check. */
function withoutCheck(header: Buffer, block: Buffer, { unpadded, size }: Block): XzStream {
  const flags = Buffer.alloc(2);
  const record = Buffer.from([0, 1, ...writeNumber(unpadded - SHA256_BYTES), ...writeNumber(size)]);
  const index = withCrc(Buffer.concat([record], padded(record.length)));
  const footer = Buffer.alloc(FOOTER_BYTES);
  footer.writeUInt32LE(index.length / 4 - 1, 4);
  footer.writeUInt32LE(crc32(footer.subarray(4, 10)));
  footer.write('YZ', 10);
  const parts = [header.subarray(0, 6), withCrc(flags), block.subarray(0, -SHA256_BYTES), index, footer];
  return { bytes: Buffer.concat(parts), size, sha256: block.subarray(-SHA256_BYTES) };
}

/** Walks from the end of the file, since only a stream's index says where it begins. */
export function splitXz(file: Buffer): XzStream[] {
  const streams: XzStream[][] = [];
  for (let end = file.length; end > 0;) {
    while (file[end - 1] === 0) end--;
    const indexEnd = end - FOOTER_BYTES;
    const indexStart = indexEnd - 4 * (file.readUInt32LE(indexEnd + 4) + 1);
    const blocks = readIndex(file.subarray(Math.max(0, indexStart), indexEnd));
    const start = blocks.reduce((at, { unpadded }) => at - padded(unpadded), indexStart) - HEADER_BYTES;
    if (start < 0) throw new Error('the stream is truncated');
    const stream = file.subarray(start, end);
    let at = HEADER_BYTES;
    streams.push(
      stream[7] === SHA256
        ? blocks.map((block) =>
            withoutCheck(stream, stream.subarray(at, (at += padded(block.unpadded))), block),
          )
        : [{ bytes: stream, size: blocks.reduce((sum, { size }) => sum + size, 0) }],
    );
    end = start;
  }
  return streams.reverse().flat();
}
