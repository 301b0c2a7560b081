import { setTimeout as sleep } from 'node:timers/promises';
import type { Callback } from './wire.ts';

const LOOPBACK_HOSTS = new Set(['localhost', '127.0.0.1', '[::1]']);
const RETRY_DELAYS_MS = [500, 1000, 2000, 4000, 8000, 16_000, 30_000];
const TIMEOUT_MS = 15_000;

/** Takes callbacks to the customer, and tries again as a provider would. */
export interface Courier {
  subscribe(origin: string): void;
  /** Whether it was answered with a 2xx in the end. Never rejects. */
  deliver(callback: Callback): Promise<boolean>;
  stop(): void;
}

export function createCourier(): Courier {
  const stopping = new AbortController();
  let subscriber: string | undefined;

  async function statusOf(url: URL, { method, headers, body }: Callback): Promise<number | null> {
    const signal = AbortSignal.any([stopping.signal, AbortSignal.timeout(TIMEOUT_MS)]);

    try {
      const response = await fetch(url, { method, headers, body, signal, redirect: 'manual' });
      await response.arrayBuffer();
      return response.status;
    } catch {
      return null;
    }
  }

  return {
    subscribe(origin) {
      subscriber = origin;
    },

    async deliver(callback) {
      const url = URL.parse(callback.url, subscriber);
      if (!url || !LOOPBACK_HOSTS.has(url.hostname)) return false;

      for (const delayMs of RETRY_DELAYS_MS) {
        const status = await statusOf(url, callback);
        if (status !== null && status < 500 && status !== 429) return status < 300;
        if (stopping.signal.aborted) return false;

        await sleep(delayMs, undefined, { ref: false });
      }

      return false;
    },

    stop: () => stopping.abort(),
  };
}
