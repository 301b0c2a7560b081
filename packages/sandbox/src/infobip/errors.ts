import type { FastifyReply } from 'fastify';

const ERROR_NAMES = {
  400: 'BAD_REQUEST',
  401: 'UNAUTHORIZED',
  404: 'NOT_FOUND',
  429: 'TOO_MANY_REQUESTS',
  500: 'GENERAL_ERROR',
};

/** Infobip has two error envelopes: one for `/sms/3`, and an older one for the rest. */
export function refuse(reply: FastifyReply, status: keyof typeof ERROR_NAMES, text: string): void {
  const body = reply.request.url.startsWith('/sms/3/')
    ? { errorCode: `E${status}`, description: text, action: text, violations: [], resources: [] }
    : { requestError: { serviceException: { messageId: ERROR_NAMES[status], text } } };

  void reply.code(status).send(body);
}
