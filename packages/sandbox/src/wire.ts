import type { FastifyReply } from 'fastify';
import { Type } from 'typebox';
import type { Fault } from './network.ts';

/** International digits, with no `+` or `00`. */
export const Msisdn = Type.String({ pattern: '^[1-9]\\d{6,14}$' });

/** A request that a provider makes of its customer. */
export interface Callback {
  method: 'GET' | 'POST';
  /** Absolute when the send named a URL; otherwise a path on the subscriber. */
  url: string;
  headers: Record<string, string>;
  body?: string;
}

/** How long every answered call lasts. */
export const CALL_SECONDS = 20;

export const JSON_HEADERS = { 'content-type': 'application/json' };

/** Answers a send that was taken, unless the fault is that the answer gets lost. */
export function answerSend(reply: FastifyReply, fault: Fault | undefined, body: object): void {
  if (fault === 'hang' || fault === 'swallow') {
    reply.hijack();
  } else if (fault === 'reset') {
    reply.hijack();
    reply.raw.destroy();
  } else {
    void reply.send(body);
  }
}
