import type { Static, TSchema } from 'typebox';
import type { QueueName } from '../../contracts/queues.ts';

/** Names and payloads are stored, so a later release must still be able to run them. */
export interface JobKind<Payload extends TSchema = TSchema> {
  name: string;
  queue: QueueName;
  /** Ids only: Redis and Bull Board must hold nothing secret or personal. */
  payload: Payload;
  /** A cron pattern in UTC, for a job that BullMQ repeats by itself with an empty payload. */
  repeats?: string;
  /** The job fails at once with these words, and runs only when someone retries it in Bull Board. */
  waitsForRetry?: string;
}

export type PayloadOf<Kind extends JobKind> = Static<Kind['payload']>;

export function defineJob<Payload extends TSchema>(kind: JobKind<Payload>): JobKind<Payload> {
  return kind;
}

/** What a BullMQ job carries. A repeating job has no outbox row, and so only a payload. */
export interface JobData {
  payload: unknown;
  dueAt?: string;
  requestIds?: string[];
}
