const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The listener is gone by now, so the signal has its usual effect. */
function raiseAgain(signal: NodeJS.Signals): void {
  process.kill(process.pid, signal);
}

/**
 * From now on, Ctrl+C waits for synchronous work to end before it stops the process. The listeners
 * stay, since Node drops a signal whose listener is removed before the event loop has come to it.
 */
export function deferSignals(): void {
  for (const signal of SIGNALS) {
    if (!process.listeners(signal).includes(raiseAgain)) process.once(signal, raiseAgain);
  }
}
