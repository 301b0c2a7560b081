import { fastifySwagger } from '@fastify/swagger';
import { fastifySwaggerUi } from '@fastify/swagger-ui';
import type { App } from '../app.ts';
import { NAMED_SCHEMAS, referToNamedSchemas } from '../openapi/components.ts';
import { describeRoute } from '../openapi/operations.ts';
import { declareAccess } from './access.ts';
import { LIBRARY_PAGE_POLICY, setContentPolicy } from './security-headers.ts';

const INTRODUCTION = `Visits proved by a code from the store and a GPS fix inside its geofence.

- Send \`Authorization: Bearer TOKEN\`. A record that you may not read answers 404.
- Instants are RFC 3339 with an offset, and dates are \`YYYY-MM-DD\`. Bodies are not coerced.
- A list is \`{data, pagination}\`. Pass its \`endCursor\` as \`after\` for the next page.
- An error is an RFC 9457 problem with a stable \`code\`. A malformed request is 400 \
\`invalid_request\` and names its \`field\`, a refusal by a rule is usually 422, and 429 and 503 \
carry \`Retry-After\`.`;

/** The OpenAPI document, made from the routes' own schemas and access rules, and its reader. */
export async function describeApi(app: App): Promise<void> {
  await app.register(fastifySwagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Fieldproof', version: '1', description: INTRODUCTION },
      components: {
        securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
        schemas: NAMED_SCHEMAS,
      },
    },

    transform: ({ url, route }) => ({
      url,
      schema: describeRoute(route.schema ?? {}, route.config?.access ?? 'public'),
    }),

    transformObject: (made) =>
      'openapiObject' in made ? referToNamedSchemas(made.openapiObject) : made.swaggerObject,
  });

  await app.register(async (scope: App) => {
    declareAccess(scope, () => ({ access: 'public' }));
    setContentPolicy(scope, LIBRARY_PAGE_POLICY);

    scope.get('/openapi.json', { schema: { hide: true } }, async () => app.swagger());
    await scope.register(fastifySwaggerUi, { routePrefix: '/docs' });
  });
}
