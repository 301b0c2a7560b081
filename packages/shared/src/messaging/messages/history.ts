import { type SQL, sql } from 'drizzle-orm';
import { type HistoryEntry, messages } from '../../base/db/schema/messages.ts';
import type { MessageStatus } from '../../contracts/messages.ts';
import type { Cause } from '../../contracts/sends.ts';

interface Change {
  status: MessageStatus;
  cause: Cause | null;
  history: SQL;
  endedAt: Date | null;
  lookUpAt: null;
}

/** The columns that every change of status sets, for an UPDATE. */
export function changeTo(
  status: MessageStatus,
  now: Date,
  {
    provider = null,
    cause = null,
    channel,
  }: Pick<HistoryEntry, 'provider' | 'cause' | 'channel'> = {},
): Change {
  const entry: HistoryEntry = {
    status,
    at: now.toISOString(),
    provider,
    cause,
    ...(channel !== 'sms' && { channel }),
  };

  return {
    status,
    cause,
    history: sql`${messages.history} || ${JSON.stringify([entry])}::jsonb`,
    endedAt: status === 'failed' ? now : null,
    lookUpAt: null,
  };
}
