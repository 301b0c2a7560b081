import type { Visit } from '@fieldproof/shared/contracts/visits';
import { collectDefaultMetrics, Counter, Histogram, Registry } from 'prom-client';
import type { App } from '../app.ts';

declare module 'fastify' {
  interface FastifyInstance {
    metrics: RequestMetrics;
  }
}

/** What only this process has seen. */
export interface RequestMetrics {
  registry: Registry;
  /** For a refusal inside a batch. A refused request is counted by itself. */
  countRefusal(code: string): void;
  countVisit(accepted: { visit: Visit; isNew: boolean }): void;
  /** Gives the check back, so that a route can answer with it. */
  countCodeCheck<Check extends { result: string }>(check: Check): Check;
}

const CODE_RESULTS = ['valid', 'invalid', 'expired', 'locked', 'used'];

export function measureRequests(app: App): void {
  const registry = new Registry();
  const registers = [registry];

  const durations = new Histogram({
    name: 'fieldproof_http_request_duration_seconds',
    help: 'Requests, by route pattern and status.',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.25, 1, 5],
    registers,
  });
  const refusals = new Counter({
    name: 'fieldproof_refusals_total',
    help: 'Refused requests and batch items, by the code of their problem.',
    labelNames: ['code'],
    registers,
  });
  const codeChecks = new Counter({
    name: 'fieldproof_code_checks_total',
    help: 'Codes that were checked, by themselves or inside a visit.',
    labelNames: ['result'],
    registers,
  });

  // A series that appears with its first event hides that event from `increase`.
  for (const result of CODE_RESULTS) codeChecks.inc({ result }, 0);
  collectDefaultMetrics({ register: registry });

  const metrics: RequestMetrics = {
    registry,

    countRefusal(code) {
      refusals.inc({ code });

      const result = CODE_RESULTS.find((known) => code === `code_${known}`);
      if (result) codeChecks.inc({ result });
    },

    countVisit({ visit, isNew }) {
      if (isNew && visit.proof.verifiedAt) codeChecks.inc({ result: 'valid' });
    },

    countCodeCheck(check) {
      codeChecks.inc({ result: check.result });

      return check;
    },
  };

  app.decorate('metrics', metrics);

  app.addHook('onResponse', ({ method, routeOptions }, reply, done) => {
    // The pattern, never the URL: a label's values must be few.
    const labels = { method, route: routeOptions.url ?? 'none', status: reply.statusCode };

    durations.observe(labels, reply.elapsedTime / 1000);
    if (reply.refusalCode) metrics.countRefusal(reply.refusalCode);
    done();
  });
}
