/** One address into memory, tried again where that can help. */
import { setTimeout as pause } from 'node:timers/promises';
import { MOST_BYTES, TOO_LARGE } from '../../suites/formats/limits.ts';
import { messageOf } from '../../suites/input-error.ts';

export interface Patience {
  readonly retries: number;
  /** The longest that a server may send nothing. */
  readonly timeoutSeconds: number;
  readonly onRetry: (address: string, cause: string) => void;
}

/** `passing` is a fault that may be gone at the next try. */
export type Download =
  | { readonly bytes: Buffer }
  | { readonly cause: string; readonly passing: boolean; readonly waitSeconds?: number };

const FIRST_WAIT_SECONDS = 0.5;
const LONGEST_WAIT_SECONDS = 60;
const LONGEST_TIMER = 2 ** 31 - 1;

async function attempt(address: string, timeoutSeconds: number): Promise<Download> {
  const stopper = new AbortController();
  const silence = setTimeout(
    () => {
      stopper.abort(new Error(`the server sent nothing for ${timeoutSeconds} s`));
    },
    Math.min(LONGEST_TIMER, timeoutSeconds * 1000),
  );
  try {
    const { ok, status, headers, body } = await fetch(address, { signal: stopper.signal });
    if (!ok) {
      const passing = status >= 500 || status === 408 || status === 429;
      return {
        cause: `the server answered ${status}`,
        passing,
        waitSeconds: Number(headers.get('retry-after')) || undefined,
      };
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      silence.refresh();
      if ((size += chunk.length) > MOST_BYTES) return { cause: `it is ${TOO_LARGE}`, passing: false };
      chunks.push(chunk);
    }
    return { bytes: Buffer.concat(chunks) };
  } catch (error) {
    // The message of fetch itself is only "fetch failed".
    return { cause: messageOf((error as Error).cause ?? error) || messageOf(error), passing: true };
  } finally {
    clearTimeout(silence);
    stopper.abort();
  }
}

export async function download(
  address: string,
  { retries, timeoutSeconds, onRetry }: Patience,
): Promise<Download> {
  for (let tried = 0; ; tried++) {
    const result = await attempt(address, timeoutSeconds);
    if ('bytes' in result || !result.passing || tried === retries) return result;
    onRetry(address, result.cause);
    await pause(1000 * Math.min(LONGEST_WAIT_SECONDS, result.waitSeconds ?? FIRST_WAIT_SECONDS * 2 ** tried));
  }
}
