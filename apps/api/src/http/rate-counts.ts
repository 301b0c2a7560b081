import type { Deps } from '@fieldproof/shared/base/deps';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';

const SHARE_EVERY_MS = 200;

/** Adds each count to its key, and answers each total with the time that its window has left. */
const ADD_COUNTS = `
  local answers = {}
  for index, key in ipairs(KEYS) do
    local total = redis.call('INCRBY', key, ARGV[index])
    if redis.call('PTTL', key) < 0 then redis.call('PEXPIRE', key, ${MINUTE_MS}) end
    answers[index] = { total, redis.call('PTTL', key) }
  end
  return answers`;

interface Window {
  count: number;
  /** How much of `count` Redis has not been told. */
  unshared: number;
  endsAtMs: number;
}

export interface RateCounts {
  add(key: string): { current: number; ttl: number };
  /** Trades counts with the other processes. Runs by itself five times a second. */
  share(): Promise<void>;
  stop(): void;
}

/**
 * Counts in memory and shares through Redis in the background. A request never waits for Redis,
 * and while Redis is away each process goes on counting alone.
 */
export function createRateCounts(deps: Pick<Deps, 'clock' | 'queues' | 'log'>): RateCounts {
  const { clock, queues, log } = deps;
  const windows = new Map<string, Window>();
  const touched = new Map<string, Window>();

  function forgetEnded(): void {
    const nowMs = clock.now().getTime();

    for (const [key, window] of windows) {
      if (window.endsAtMs <= nowMs) windows.delete(key);
    }
  }

  async function share(): Promise<void> {
    const entries = [...touched];
    touched.clear();

    if (!queues.redis || !queues.isReachable() || entries.length === 0) return;

    const { client, prefix } = queues.redis;
    const keys = entries.map(([key]) => `${prefix}:rate:${key}`);
    const counts = entries.map(([, window]) => String(window.unshared));

    for (const [, window] of entries) window.unshared = 0;

    const totals = (await client.call('EVAL', [ADD_COUNTS, keys.length, ...keys, ...counts])) as [
      number,
      number,
    ][];

    entries.forEach(([, window], index) => {
      const [total = 0, ttlMs = 0] = totals[index] ?? [];
      if (total + window.unshared <= window.count) return;

      window.count = total + window.unshared;
      window.endsAtMs = clock.now().getTime() + ttlMs;
    });
  }

  const timers = [
    setInterval(forgetEnded, MINUTE_MS),
    setInterval(() => {
      share().catch((err: unknown) => log.debug({ err }, 'rate counts not shared'));
    }, SHARE_EVERY_MS),
  ].map((timer) => timer.unref());

  return {
    share,
    stop: () => timers.forEach(clearInterval),

    add(key) {
      const nowMs = clock.now().getTime();
      let window = windows.get(key);

      if (!window || window.endsAtMs <= nowMs) {
        window = { count: 0, unshared: 0, endsAtMs: nowMs + MINUTE_MS };
        windows.set(key, window);
      }

      window.count += 1;
      window.unshared += 1;
      touched.set(key, window);

      return { current: window.count, ttl: window.endsAtMs - nowMs };
    },
  };
}
