import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import type { DayPlan, NewSkip } from '@fieldproof/shared/contracts/plans';
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { api, toApiError } from '../api/client.ts';
import { databaseOf } from './database.ts';
import { keepPlanDay, PLAN_LOCK } from './plan-copy.ts';
import { isJudgement } from './visit-queue.ts';

const KEEP_REFUSED_MS = 7 * DAY_MS;

export interface QueuedSkip extends NewSkip {
  status: 'waiting' | 'refused';
  /** Why the server would not take it. */
  refusal?: string;
}

interface Schema extends DBSchema {
  skips: { key: [string, string]; value: QueuedSkip };
}

/** One database a person, apart from their visits for the same reason as their proposals. */
async function withSkips<Answer>(
  userId: string,
  act: (database: IDBPDatabase<Schema>) => Promise<Answer>,
): Promise<Answer> {
  const database = await openDB<Schema>(`fieldproof-skips-${userId}`, 1, {
    upgrade: (created) =>
      void created.createObjectStore('skips', { keyPath: ['date', 'retailerId'] }),
  });

  return act(database).finally(() => database.close());
}

export function readSkips(userId: string): Promise<QueuedSkip[]> {
  return withSkips(userId, (database) => database.getAll('skips'));
}

export async function keepSkip(userId: string, skip: QueuedSkip): Promise<void> {
  await withSkips(userId, (database) => database.put('skips', skip));
}

function dropSkip(userId: string, { date, retailerId }: QueuedSkip): Promise<void> {
  return withSkips(userId, (database) => database.delete('skips', [date, retailerId]));
}

async function sendSkip(authorId: string, skip: QueuedSkip): Promise<void> {
  const { date, retailerId, reason } = skip;
  const day = await api.post<DayPlan>('/v1/plans/skips', { date, retailerId, reason, authorId });

  await keepPlanDay(await databaseOf(authorId), day);
  await dropSkip(authorId, skip);
}

export async function sendWaitingSkips(authorId: string): Promise<void> {
  await navigator.locks.request(PLAN_LOCK, async () => {
    for (const skip of await readSkips(authorId)) {
      try {
        if (skip.status === 'waiting') await sendSkip(authorId, skip);
        else if (Date.now() - Date.parse(skip.date) > KEEP_REFUSED_MS)
          await dropSkip(authorId, skip);
      } catch (thrown) {
        const { problem } = toApiError(thrown);

        // Someone else has signed in. The rest wait for their author.
        if (problem.code === 'wrong_author') return;
        if (!isJudgement(problem.status)) throw thrown;

        await keepSkip(authorId, {
          ...skip,
          status: 'refused',
          refusal: problem.message ?? problem.detail,
        });
      }
    }
  });
}
