/**
 * Resolves at the first Ctrl-C or SIGTERM. Later ones are ignored: npm passes on a signal that
 * the terminal has already sent, and stopping has time limits of its own.
 */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => resolve());
  });
}
