import { fastifyRateLimit, normalizeIP } from '@fastify/rate-limit';
import type { Deps } from '@fieldproof/shared/base/deps';
import { MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { refusalFor } from '@fieldproof/shared/base/kernel/result';
import type { Actor } from '@fieldproof/shared/org/people/actor';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { App } from '../app.ts';
import { refusalError } from './problems.ts';
import { createRateCounts } from './rate-counts.ts';

/** Each budget as a multiple of RATE_LIMIT_PER_MINUTE, with the status that refuses. */
const BUDGETS = {
  general: { share: 1, status: 429 },
  codes: { share: 0.2, status: 429 },
  'sign-in': { share: 0.1, status: 429 },
  providers: { share: 100, status: 429 },
  // Tracker apps drop a point on any 4xx.
  trackers: { share: 100, status: 503 },
};

/** `none` is for health checks and static files. */
export type Budget = keyof typeof BUDGETS | 'none';

type Limit = (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>;

function callerOf(request: FastifyRequest): string {
  return (request.actor as Actor | null)?.id ?? normalizeIP(request.ip);
}

/** Limits that count per user, or per address before sign-in. */
export async function createRateLimits(
  app: App,
  deps: Deps,
  perMinute: number,
): Promise<Partial<Record<Budget, Limit>>> {
  const counts = createRateCounts(deps);

  app.addHook('onClose', async () => counts.stop());

  await app.register(fastifyRateLimit, {
    global: false,
    timeWindow: MINUTE_MS,

    store: class Store {
      incr(
        key: string,
        done: (error: null, count: { current: number; ttl: number }) => void,
      ): void {
        done(null, counts.add(key));
      }

      child(): Store {
        return this;
      }
    },
  });

  const limits = Object.entries(BUDGETS).map(([name, { share, status }]): [string, Limit] => {
    const limit = app.rateLimit({
      max: Math.ceil(perMinute * share),
      keyGenerator: (request) => `${name}:${callerOf(request)}`,

      errorResponseBuilder: (_request, { max, ttl }) => {
        const waitSeconds = Math.max(1, Math.ceil(ttl / SECOND_MS));
        const refusal = refusalFor('rate_limited', { limit: max, waitSeconds });

        return refusalError({ ...refusal, status, retryAfterSeconds: waitSeconds });
      },
    });

    return [name, limit.bind(app)];
  });

  return Object.fromEntries(limits);
}
