import { AsyncLocalStorage } from 'node:async_hooks';

const storage = new AsyncLocalStorage<string[]>();

/**
 * Runs `work` on behalf of these requests. Its log lines and the jobs that it schedules carry
 * their ids. There are several when requests that arrived together are served as one set.
 */
export function withRequestIds<Value>(requestIds: string[], work: () => Value): Value {
  return storage.run(requestIds, work);
}

export function currentRequestIds(): string[] {
  return storage.getStore() ?? [];
}
