/** Turns SIGINT, SIGTERM and SIGHUP into an abort signal, so that a command can clean up before it exits. */
import { setMaxListeners } from 'node:events';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
type StoppingSignal = (typeof SIGNALS)[number];

interface Stop {
  readonly signal: AbortSignal;
  readonly by: () => StoppingSignal | undefined;
  /** Removes the signal handlers, and aborts whatever still runs. */
  readonly close: () => void;
}

export function listenForStop(): Stop {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  let received: StoppingSignal | undefined;
  function onSignal(signal: StoppingSignal): void {
    received = signal;
    controller.abort();
  }
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return {
    signal: controller.signal,
    by: () => received,
    close() {
      controller.abort();
      for (const signal of SIGNALS) process.off(signal, onSignal);
    },
  };
}
