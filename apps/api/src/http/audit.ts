import type { Deps } from '@fieldproof/shared/deps';
import type { Actor } from '@fieldproof/shared/people/actor';
import { recordAction } from '@fieldproof/shared/people/audit';
import type { FastifyRequest } from 'fastify';
import type { App } from '../app.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Unless given: true for a change that no rep may make. */
    audited?: boolean;
  }
}

function isAudited({ method, routeOptions }: FastifyRequest): boolean {
  const { access = 'public', audited } = routeOptions.config;
  const isChange = method !== 'GET' && method !== 'HEAD';

  return audited ?? (isChange && access !== 'public' && !access.includes('rep'));
}

/** What the path names, or else what the answer has made. */
function targetOf({ params }: FastifyRequest, answer: unknown): string | null {
  const named = Object.values(params as object).join('/');
  const made = typeof answer === 'string' ? /^\{"id":"([\w-]+)"/.exec(answer)?.[1] : undefined;

  return named || (made ?? null);
}

/** A JSON body's fields. An upload has none, and its options are in the query. */
function fieldsOf({ body, query }: FastifyRequest): object {
  return body?.constructor === Object ? (body as object) : (query as object);
}

/** Records each administrative action that succeeds, before it is answered. */
export function auditActions(app: App, deps: Deps): void {
  app.addHook('onSend', (request, reply, answer, done) => {
    const role = (request.actor as Actor | null)?.role ?? 'rep';

    if (role === 'rep' || reply.statusCode >= 400 || !isAudited(request)) return done();

    const action = {
      actorEmail: request.actor.email,
      action: `${request.method} ${request.routeOptions.url}`,
      target: targetOf(request, answer),
      fields: fieldsOf(request),
      status: reply.statusCode,
    };

    // The action is committed by now, so its answer must go out whatever happens here.
    void recordAction(deps, action)
      .catch((err: unknown) => request.log.error({ err, action: action.action }, 'not audited'))
      .then(() => done());
  });
}
