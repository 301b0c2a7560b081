import { fastifySSE } from '@fastify/sse';
import { MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { type Refusal, refusalFor } from '@fieldproof/shared/base/kernel/result';
import { FINAL_STATUSES } from '@fieldproof/shared/contracts/messages';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import { readMessage } from '@fieldproof/shared/messaging/messages/read';
import { createMessageWatcher } from '@fieldproof/shared/messaging/messages/watch';
import { EVERYONE } from '@fieldproof/shared/org/access/roles';
import type { Routes } from '../app.ts';
import { createAuthenticator } from '../http/authenticate.ts';
import { refusalError, unwrap } from '../http/problems.ts';

const HEARTBEAT_MS = 15 * SECOND_MS;
const RECONNECT_MS = 2 * SECOND_MS;

/** Frees the place of a client that has vanished. One that is still there reconnects. */
const STREAM_LIFE_MS = 5 * MINUTE_MS;

const MAX_STREAMS = 5000;
const MAX_STREAMS_PER_USER = 20;

const TOO_MANY_STREAMS: Refusal = { ...refusalFor('too_many_streams'), retryAfterSeconds: 5 };

export const messageEventRoutes: Routes = async (app, deps, { adminToken }) => {
  const authenticate = createAuthenticator(deps, adminToken);
  const watch = createMessageWatcher(deps);
  const userByStream = new Map<AbortController, string>();

  function openStream(userId: string): AbortController {
    const held = [...userByStream.values()].filter((holder) => holder === userId).length;

    if (held >= MAX_STREAMS_PER_USER || userByStream.size >= MAX_STREAMS) {
      throw refusalError(TOO_MANY_STREAMS);
    }

    const stream = new AbortController();
    userByStream.set(stream, userId);

    return stream;
  }

  await app.register(fastifySSE, { heartbeatInterval: HEARTBEAT_MS });

  app.addHook('preClose', async () => {
    for (const stream of userByStream.keys()) stream.abort();
  });

  app.get(
    '/v1/messages/:id/events',
    {
      sse: 'manual',
      exposeHeadRoute: false,
      config: { access: EVERYONE },
      schema: {
        tags: ['Messages'],
        summary: 'Follow a message as server-sent events',
        description: 'Each `data` is the message. 204 once `Last-Event-ID` has seen its end.',
        params: IdParams,
        produces: ['text/event-stream'],
      },
    },
    async (request, reply) => {
      const message = unwrap(await readMessage(deps, request.actor, request.params.id));
      const latest = message.history.length;
      const lastSeen = Number(reply.sse.lastEventId);
      const isResuming = Number.isInteger(lastSeen) && lastSeen > 0 && lastSeen <= latest;
      const seen = isResuming ? lastSeen : latest - 1;

      // The one answer that stops a browser from reconnecting.
      if (seen === latest && FINAL_STATUSES.includes(message.status)) return reply.code(204).send();

      const stream = openStream(request.actor.id);
      const deadline = setTimeout(() => stream.abort(), STREAM_LIFE_MS);

      try {
        reply.sse.onClose(() => stream.abort());
        if (!reply.sse.isConnected) stream.abort();

        reply.sse.sendHeaders();
        reply.raw.write(`retry: ${RECONNECT_MS}\n\n`);

        for await (const { revision, message: data } of watch(message, seen, stream.signal)) {
          // A token that was revoked, or a role that was taken away, gets no further event.
          if ((await authenticate(request))?.role !== request.actor.role) break;

          await reply.sse.send({ id: String(revision), data });
        }
      } catch (err) {
        // Too late for a problem. The client reconnects, and gets one then.
        request.log.warn({ err }, 'event stream ended early');
      } finally {
        clearTimeout(deadline);
        userByStream.delete(stream);
        reply.sse.close();
      }

      return reply;
    },
  );
};
