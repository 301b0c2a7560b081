import { count, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { messages } from '../../base/db/schema/messages.ts';
import type { RollOutProgress } from '../../contracts/roll-outs.ts';

type Stage = keyof RollOutProgress;

/** The columns of a query that joins each recipient to their live link, and that to its message. */
export function progressColumns(
  isDone: SQLWrapper,
  hasLink: SQLWrapper,
): { stage: SQL.Aliased<Stage>; recipients: SQL<number> } {
  const stage = sql<Stage>`case
    when ${isDone} then 'done'
    when not ${hasLink} or ${messages.status} = 'cancelled' then 'noLink'
    when ${messages.status} is null then 'handedOut'
    when ${messages.status} in ('scheduled', 'sending') then 'waiting'
    when ${messages.status} in ('delivered', 'failed') then ${messages.status}
    else 'sent' end`;

  return { stage: stage.as('stage'), recipients: count() };
}

export function progressOf(rows: { stage: Stage; recipients: number }[]): RollOutProgress {
  const progress = {
    done: 0,
    waiting: 0,
    sent: 0,
    delivered: 0,
    failed: 0,
    handedOut: 0,
    noLink: 0,
  };

  for (const { stage, recipients } of rows) progress[stage] = recipients;

  return progress;
}
