import { HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import type { LastNotes } from '@fieldproof/shared/contracts/forms';
import { api } from '../api/client.ts';
import { dateOf } from '../ui/format.ts';
import { type Database, databaseOf } from './database.ts';
import { readPlanDays } from './plan-copy.ts';

/** Reps pay for data, and a form that is opened with a signal asks again anyway. */
const FRESH_MS = 12 * HOUR_MS;

export const notesPathOf = (storeId: string): string => `/v1/retailers/${storeId}/notes`;

/** Where `useKept` looks for them. */
export async function putNotes(
  database: Database,
  storeId: string,
  data: LastNotes,
): Promise<void> {
  const url = notesPathOf(storeId);

  await database.put('kept', { url, data, askedAtMs: Date.now() }, url);
}

/** Of today's planned stores, so that their forms show them with no signal. */
export async function copyPlannedNotes(userId: string): Promise<void> {
  const database = await databaseOf(userId);
  const today = (await readPlanDays(database)).find(({ date }) => date === dateOf(new Date()));

  for (const { retailerId } of today?.calls ?? []) {
    const path = notesPathOf(retailerId);
    const kept = (await database.get('kept', path)) as { askedAtMs?: number } | undefined;
    if (Date.now() - (kept?.askedAtMs ?? 0) < FRESH_MS) continue;

    await putNotes(database, retailerId, (await api.find<LastNotes>(path)) ?? { last: null });
  }
}
