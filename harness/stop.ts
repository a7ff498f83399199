/** Turns Ctrl-C, a kill and a hang-up into an abort, so that a command can tidy up first. */
import { setMaxListeners } from 'node:events';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
type StoppingSignal = (typeof SIGNALS)[number];

interface Stop {
  readonly signal: AbortSignal;
  readonly by: () => StoppingSignal | undefined;
  /** It also aborts whatever still runs. */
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
