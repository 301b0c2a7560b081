import { fastifyCookie } from '@fastify/cookie';
import { fastifyCors } from '@fastify/cors';
import { fastifySensible } from '@fastify/sensible';
import type { TypeBoxTypeProvider } from '@fastify/type-provider-typebox';
import type { Services } from '@fieldproof/shared/workflows/services';
import { fastify, type FastifyBaseLogger, LogController } from 'fastify';
import type { ApiOptions, App, Routes } from './app.ts';
import { guardRoutes } from './http/access.ts';
import { auditActions } from './http/audit.ts';
import { answerBrokenRequest } from './http/broken-requests.ts';
import { applyDeadlines } from './http/deadlines.ts';
import { fixPlansFirst } from './http/fix-plans.ts';
import { dropForwardedPorts } from './http/forwarded-for.ts';
import { measureRequests } from './http/metrics.ts';
import { describeApi } from './http/openapi.ts';
import { answerError, answerNotFound } from './http/problems.ts';
import { requestIdOf, traceRequests } from './http/request-log.ts';
import { addSecurityHeaders } from './http/security-headers.ts';
import { compileSerializer } from './http/serializer.ts';
import { acceptJson, compileValidator } from './http/validation.ts';
import { ALL_ROUTES } from './routes.ts';

/** A route that needs more, such as an import, says so itself. */
const MAX_BODY_BYTES = 1024 * 1024;

/** Long enough to upload a store list over a poor line. */
const REQUEST_TIMEOUT_MS = 5 * 60_000;

/** The whole API, not yet listening. */
export async function buildApi(
  deps: Services,
  options: ApiOptions,
  extraRoutes: Routes[] = [],
): Promise<App> {
  const app = fastify({
    loggerInstance: deps.log as FastifyBaseLogger,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: requestIdOf,
    trustProxy: options.trustProxy,
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: REQUEST_TIMEOUT_MS,
    routerOptions: { maxParamLength: 1000 },
    frameworkErrors: answerError,
    clientErrorHandler: answerBrokenRequest,
    return503OnClosing: false,
  }).withTypeProvider<TypeBoxTypeProvider>();

  app.setValidatorCompiler(compileValidator);
  app.setSerializerCompiler(compileSerializer);
  app.setErrorHandler(answerError);
  app.setNotFoundHandler(answerNotFound);
  acceptJson(app);
  if (options.trustProxy) dropForwardedPorts(app);
  traceRequests(app);
  measureRequests(app);
  addSecurityHeaders(app, deps.site.publicUrl);

  await app.register(fastifySensible);
  await app.register(fastifyCookie, { hook: false });

  // No credentials: another origin signs its requests with a token, never with the cookie.
  if (options.corsOrigins.length > 0) {
    await app.register(fastifyCors, {
      origin: options.corsOrigins,
      methods: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'],
      exposedHeaders: ['*'],
      maxAge: 3600,
    });
  }

  await guardRoutes(app, deps, options);
  fixPlansFirst(app, deps);
  applyDeadlines(app);
  auditActions(app, deps);
  await describeApi(app);

  for (const routes of [...ALL_ROUTES, ...extraRoutes]) {
    await app.register(async (scope: App) => routes(scope, deps, options));
  }

  await app.ready();

  return app;
}
