/** Decodes bytes to text, in whatever encoding an editor saved them. Every reader uses this decoder. */
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type iconv from 'iconv-lite';

/** The longest marks come first, because the mark of UTF-32LE begins with that of UTF-16LE. */
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

const SAMPLE_BYTES = 4096;
const CHUNK_CHARACTERS = 2 ** 16;

function detectEncoding(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked !== undefined) return marked[1];

  // Without a byte-order mark, UTF-16 is recognized by the zero byte in each ASCII character.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [even, odd] = [0, 1].map((side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length);
  if (odd > sample.length / 4 && even < odd / 8) return 'utf-16le';
  if (even > sample.length / 4 && odd < even / 8) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/**
 * Works in chunks, because `replace` keeps all its matches in memory at once, and a large file has too
 * many.
 */
function normalizeLineEnds(text: string): string {
  if (!/[\r\ufeff]/.test(text)) return text;
  const chunks: string[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = start + CHUNK_CHARACTERS;
    if (text[end - 1] === '\r') end += /^\r?\n|^/.exec(text.slice(end, end + 2))?.[0].length ?? 0;
    chunks.push(
      text
        .slice(start, end)
        .split(/\r\r?\n|\r/)
        .join('\n')
        .split('\ufeff')
        .join(''),
    );
  }
  return chunks.join('');
}

/** Returns the text with `\n` as its line ends, and without byte-order marks or the DOS end-of-file mark. */
export function decode(bytes: Buffer): string {
  const encoding = detectEncoding(bytes);
  // Loading iconv-lite takes longer than a small cell, and nearly every file is UTF-8.
  const text =
    encoding === 'utf-8'
      ? bytes.toString('utf8')
      : (createRequire(import.meta.url)('iconv-lite') as typeof iconv).decode(bytes, encoding);
  const plain = normalizeLineEnds(text);
  return plain.endsWith('\x1a') ? plain.slice(0, -1) : plain;
}
