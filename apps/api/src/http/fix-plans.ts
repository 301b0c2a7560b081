import type { Deps } from '@fieldproof/shared/base/deps';
import { fixAllDueDays } from '@fieldproof/shared/field/plans/fix';
import type { App } from '../app.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The route may change a store, a person, a region or the time zone, of which plans are made. */
    bearsOnPlans?: boolean;
  }
}

/** Days that have begun or passed are fixed before such a change, however late the worker is. */
export function fixPlansFirst(app: App, deps: Deps): void {
  app.addHook('onRoute', (route) => {
    const { handler } = route;
    if (!route.config?.bearsOnPlans) return;

    route.handler = async function (request, reply) {
      await fixAllDueDays(deps);

      return handler.call(this, request, reply);
    };
  });
}
