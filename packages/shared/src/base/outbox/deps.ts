import type { Pool } from 'pg';
import type { Clock } from '../kernel/clock.ts';
import type { Log } from '../kernel/log.ts';
import type { Queues } from './queues.ts';

/** All that it takes to commit work and hand it to BullMQ. */
export interface OutboxDeps {
  pool: Pool;
  queues: Queues;
  clock: Clock;
  log: Log;
}
