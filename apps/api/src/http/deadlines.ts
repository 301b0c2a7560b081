import { type DeadlineName, withDeadline } from '@fieldproof/shared/base/db/deadlines';
import type { App } from '../app.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** For each of the handler's statements. `ordinary`, unless given. */
    deadline?: DeadlineName;
  }
}

export function applyDeadlines(app: App): void {
  app.addHook('onRoute', (route) => {
    const { handler } = route;
    const deadline = route.config?.deadline;
    if (!deadline) return;

    route.handler = function (request, reply) {
      return withDeadline(deadline, () => handler.call(this, request, reply));
    };
  });
}
