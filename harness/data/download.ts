/** Downloads one URL into memory, and retries after transient faults. */
import { setTimeout as pause } from 'node:timers/promises';
import { messageOf } from '../../suites/core/input-error.ts';
import { MAX_BYTES, TOO_LARGE } from '../../suites/formats/io/limits.ts';

export interface RetryPolicy {
  readonly retries: number;
  /** The longest time for which a server may send nothing. */
  readonly timeoutSeconds: number;
  readonly onRetry: (address: string, cause: string) => void;
}

/** A `transient` fault may be gone at the next attempt. */
export type Download =
  | { readonly bytes: Buffer }
  | { readonly cause: string; readonly transient: boolean; readonly waitSeconds?: number };

const FIRST_WAIT_SECONDS = 0.5;
const MAX_WAIT_SECONDS = 60;
const MAX_TIMER_MILLISECONDS = 2 ** 31 - 1;

async function attempt(address: string, timeoutSeconds: number): Promise<Download> {
  const controller = new AbortController();
  const silence = setTimeout(
    () => {
      controller.abort(new Error(`the server sent nothing for ${timeoutSeconds} s`));
    },
    Math.min(MAX_TIMER_MILLISECONDS, timeoutSeconds * 1000),
  );
  try {
    const { ok, status, headers, body } = await fetch(address, { signal: controller.signal });
    if (!ok) {
      const transient = status >= 500 || status === 408 || status === 429;
      return {
        cause: `the server answered ${status}`,
        transient,
        waitSeconds: Number(headers.get('retry-after')) || undefined,
      };
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
      silence.refresh();
      if ((size += chunk.length) > MAX_BYTES) return { cause: `it is ${TOO_LARGE}`, transient: false };
      chunks.push(chunk);
    }
    return { bytes: Buffer.concat(chunks) };
  } catch (error) {
    // The message of fetch itself is only "fetch failed".
    return { cause: messageOf((error as Error).cause ?? error) || messageOf(error), transient: true };
  } finally {
    clearTimeout(silence);
    controller.abort();
  }
}

export async function download(
  address: string,
  { retries, timeoutSeconds, onRetry }: RetryPolicy,
): Promise<Download> {
  for (let tried = 0; ; tried++) {
    const result = await attempt(address, timeoutSeconds);
    if ('bytes' in result || !result.transient || tried === retries) return result;
    onRetry(address, result.cause);
    await pause(1000 * Math.min(MAX_WAIT_SECONDS, result.waitSeconds ?? FIRST_WAIT_SECONDS * 2 ** tried));
  }
}
