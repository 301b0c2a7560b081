import type { FastifyReply } from 'fastify';
import type { Network, Submission } from '../network.ts';
import { answerSend } from '../wire.ts';
import { STATUSES } from './callbacks.ts';
import { refuse } from './errors.ts';

/** Answers a well-formed send, which Infobip does alike for every channel. */
export function takeSends(network: Network, reply: FastifyReply, sends: Submission[]): void {
  const fault = network.takeFault('infobip');
  if (fault === 'error') return refuse(reply, 500, 'Something went wrong');
  if (fault === 'throttle') return refuse(reply, 429, 'Too many requests');

  // Infobip refuses a message under HTTP 200.
  const isRefused = fault === 'no-credit' || fault === 'reject';
  const status = isRefused ? STATUSES[fault] : STATUSES.pending;

  if (!isRefused) for (const send of sends) network.carry(send, fault);

  return answerSend(reply, fault, {
    messages: sends.map(({ id, to }) => ({ messageId: id, to: to.slice(1), status })),
  });
}
