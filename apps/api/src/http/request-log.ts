import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { withRequestIds } from '@fieldproof/shared/base/kernel/request-ids';
import type { Actor } from '@fieldproof/shared/org/people/actor';
import type { App } from '../app.ts';

declare module 'fastify' {
  interface FastifyReply {
    /** The `code` of the problem that was answered. */
    refusalCode: string | undefined;
  }
}

const SAFE_REQUEST_ID = /^[\w.-]{1,64}$/;

/** The caller's own id, when it is safe to log and to send back. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];

  return typeof given === 'string' && SAFE_REQUEST_ID.test(given) ? given : randomUUID();
}

/** One line a request, and its id on the answer and on every job that follows from it. */
export function traceRequests(app: App): void {
  app.decorateReply('refusalCode', undefined);

  app.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id);
    done();
  });

  app.addHook('preHandler', (request, _reply, done) => withRequestIds([request.id], done));

  app.addHook('onResponse', (request, reply, done) => {
    const line = {
      method: request.method,
      // The pattern, never the URL, which may hold a secret or a phone number.
      route: request.routeOptions.url,
      status: reply.statusCode,
      code: reply.refusalCode,
      userId: (request.actor as Actor | null)?.id,
      durationMs: Math.round(reply.elapsedTime),
    };

    withRequestIds([request.id], () => app.log.info(line, 'request'));
    done();
  });
}
