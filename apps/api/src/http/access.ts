import { type Refusal, refusalFor } from '@fieldproof/shared/base/kernel/result';
import type { Access } from '@fieldproof/shared/org/access/roles';
import type { Actor } from '@fieldproof/shared/org/people/actor';
import type { Services } from '@fieldproof/shared/workflows/services';
import type { FastifyContextConfig, RouteOptions } from 'fastify';
import type { ApiOptions, App } from '../app.ts';
import { createAuthenticator } from './authenticate.ts';
import { refusalError } from './problems.ts';
import { type Budget, createRateLimits } from './rate-limits.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    access?: Access;
    /** What to tell a role that is turned away. */
    denied?: Refusal;
    /** `general`, unless given. */
    budget?: Budget;
  }

  interface FastifyRequest {
    /** Set on every route that is not public. */
    actor: Actor;
  }
}

/** Declares access for the routes that a plugin adds inside `scope`. */
export function declareAccess(
  scope: App,
  configOf: (route: RouteOptions) => FastifyContextConfig,
): void {
  scope.addHook('onRoute', (route) => {
    route.config = { ...route.config, ...configOf(route) };
  });
}

function requireDeclarations(app: App): void {
  const routes: RouteOptions[] = [];

  app.addHook('onRoute', (route) => void routes.push(route));

  app.addHook('onReady', async () => {
    const silent = routes.find((route) => !route.config?.access);

    if (silent) throw new Error(`${String(silent.method)} ${silent.url} declares no access.`);
  });
}

/** Every request is identified, counted and let in here, before its body is read. */
export async function guardRoutes(app: App, deps: Services, options: ApiOptions): Promise<void> {
  const authenticate = createAuthenticator(deps, options.adminToken);
  const limits = await createRateLimits(app, deps, options.rateLimitPerMinute);

  app.decorateRequest('actor', null as never);
  requireDeclarations(app);

  app.addHook('onRequest', async (request, reply) => {
    const { access = 'public', denied, budget = 'general' } = request.routeOptions.config;

    if (access === 'public') return limits[budget]?.(request, reply);

    const actor = await authenticate(request);

    if (!actor) {
      await limits.general?.(request, reply);
      throw refusalError(refusalFor('unauthorized'));
    }

    request.actor = actor;
    await limits[budget]?.(request, reply);

    if (!access.includes(actor.role)) {
      throw refusalError(denied ?? refusalFor('forbidden.role', { roles: access }));
    }
  });
}
