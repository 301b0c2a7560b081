import type { Deps } from '@fieldproof/shared/base/deps';
import { may } from '@fieldproof/shared/org/access/permissions';
import type { Actor } from '@fieldproof/shared/org/people/actor';
import { recordAction } from '@fieldproof/shared/org/people/audit';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { App } from '../app.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Unless given: a change that no rep may make, and any download. */
    isAudited?: (request: FastifyRequest) => boolean;
  }
}

function needsAudit(request: FastifyRequest, reply: FastifyReply): boolean {
  const { access = 'public', isAudited } = request.routeOptions.config;
  if (isAudited) return isAudited(request);

  const isChange = request.method !== 'GET' && request.method !== 'HEAD';

  return (isChange && !access.includes('rep')) || reply.hasHeader('content-disposition');
}

/** What the path names, or else what the answer has made. */
function targetOf({ params }: FastifyRequest, answer: unknown): string | null {
  const named = Object.values(params as object).join('/');
  const made = typeof answer === 'string' ? /^\{"id":"([\w-]+)"/.exec(answer)?.[1] : undefined;

  return named || (made ?? null);
}

/** Only what a schema has checked: anything else could make the entry impossible to store. */
function fieldsOf({ body, query, routeOptions: { schema } }: FastifyRequest): object {
  if (schema?.body) return body as object;

  return schema?.querystring ? (query as object) : {};
}

/** Records each administrative action that succeeds, before it is answered. */
export function auditActions(app: App, deps: Deps): void {
  app.addHook('onSend', (request, reply, answer, done) => {
    const actor = request.actor as Actor | null;
    const isOfAuditedRole = actor !== null && may(actor, 'beAudited');

    if (!isOfAuditedRole || reply.statusCode >= 400 || !needsAudit(request, reply)) return done();

    const action = {
      actorId: request.actor.id,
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
