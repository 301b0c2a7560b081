// How long the product may take over a failure of its servers.
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Part, Server } from './ledger.ts';

/** From when a server is reachable until visits are accepted and codes are texted. */
export const SERVICE_RETURN_MS: Record<Server, number> = {
  Postgres: 30 * SECOND_MS,
  Redis: 60 * SECOND_MS,
};

/** From when things work until every process says so. */
export const HEALTH_RETURN_MS = 20 * SECOND_MS;

/** How long a health answer may stay good after a part has stopped working. */
export const NOTICE_MS: Record<Part, number> = {
  Postgres: 10 * SECOND_MS,
  Redis: 10 * SECOND_MS,
  'the workers': 30 * SECOND_MS,
};

/** A request that takes longer has hung. */
export const ANSWER_MS = 20 * SECOND_MS;
