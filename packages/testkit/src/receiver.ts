import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';

export interface ReceivedRequest {
  headers: Record<string, string>;
  body: string;
}

export interface ReceivedEvent {
  /** The `webhook-id`. */
  id: string;
  type: string;
  timestamp: string;
  data: Record<string, unknown>;
}

export type Answer = { status: number; headers?: Record<string, string>; body?: string } | 'hang';

/** Stands in for a company's other system, on loopback. */
export interface Receiver {
  url: string;
  /** Every request so far, whatever it was answered. */
  requests: ReceivedRequest[];
  /** How to answer from now on. It starts with 200. */
  answerWith(answer: Answer): void;
  /** Resolves once that many requests have arrived in all. */
  waitForRequests(count: number): Promise<void>;
  /** The requests as events, checked by the standardwebhooks library. Throws on a bad signature. */
  events(secret: string): ReceivedEvent[];
  stop(): Promise<void>;
}

export async function startReceiver(): Promise<Receiver> {
  const requests: ReceivedRequest[] = [];
  const arrivals = new EventEmitter();
  let answer: Answer = { status: 200 };

  const server = createServer((request, response) => {
    text(request).then(
      (body) => {
        requests.push({ headers: request.headers as Record<string, string>, body });
        if (answer !== 'hang') response.writeHead(answer.status, answer.headers).end(answer.body);
        arrivals.emit('request');
      },
      () => response.destroy(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/hooks`,
    requests,

    answerWith(next) {
      answer = next;
    },

    async waitForRequests(count) {
      while (requests.length < count) await once(arrivals, 'request');
    },

    events: (secret) => requests.map((request) => verifiedEvent(request, secret)),

    async stop() {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}

function verifiedEvent({ headers, body }: ReceivedRequest, secret: string): ReceivedEvent {
  const id = headers['webhook-id'] ?? '';
  const signedAt = new Date(Number(headers['webhook-timestamp']) * 1000);

  // The library's `verify` also compares with the wall clock, and tests set a clock of their own.
  const expected = new Webhook(secret).sign(id, signedAt, body);
  if (!headers['webhook-signature']?.split(' ').includes(expected)) {
    throw new Error(`Push ${id} is not signed with this secret.`);
  }

  return { id, ...(JSON.parse(body) as Omit<ReceivedEvent, 'id'>) };
}
