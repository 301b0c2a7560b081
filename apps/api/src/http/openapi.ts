import { fastifySwagger } from '@fastify/swagger';
import { fastifySwaggerUi } from '@fastify/swagger-ui';
import { Problem } from '@fieldproof/shared/contracts/primitives';
import type { App } from '../app.ts';
import { declareAccess } from './access.ts';
import { LIBRARY_PAGE_POLICY, setContentPolicy } from './security-headers.ts';

const PROBLEM_ANSWER = {
  description: 'A problem. Branch on its `code`.',
  content: { 'application/problem+json': { schema: Problem } },
};

/** The OpenAPI document, made from the routes' own schemas and access rules, and its reader. */
export async function describeApi(app: App): Promise<void> {
  await app.register(fastifySwagger, {
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'Fieldproof',
        version: '1',
        description: 'Visits proved by a code from the store and a GPS fix inside its geofence.',
      },
      components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
    },

    transform({ schema, url, route }) {
      const access = route.config?.access ?? 'public';
      const response = { ...(schema?.response as object), default: PROBLEM_ANSWER };
      const security = access === 'public' ? [] : [{ bearer: [...access] }];

      return { url, schema: { ...schema, response, security } };
    },
  });

  await app.register(async (scope: App) => {
    declareAccess(scope, () => ({ access: 'public' }));
    setContentPolicy(scope, LIBRARY_PAGE_POLICY);

    scope.get('/openapi.json', { schema: { hide: true } }, async () => app.swagger());
    await scope.register(fastifySwaggerUi, { routePrefix: '/docs' });
  });
}
