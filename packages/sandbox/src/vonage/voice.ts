import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { Type } from 'typebox';
import { Compile } from 'typebox/compile';
import type { Fate, Network, ReceivedText, Submission } from '../network.ts';
import { CALL_SECONDS, type Callback, Msisdn } from '../wire.ts';
import { isApplicationJwt } from './auth.ts';
import { refuse, signed, takeSend } from './wire.ts';

const Phone = Type.Object({ type: Type.Literal('phone'), number: Msisdn });

const Talk = Type.Object({
  action: Type.Literal('talk'),
  text: Type.String({ minLength: 1, maxLength: 1500 }),
  language: Type.Optional(Type.String({ pattern: '^(ar|[a-z]{2,3}-[A-Z]{2}(-[A-Z]+)?)$' })),
  loop: Type.Optional(Type.Integer({ minimum: 0 })),
});

const callRequest = Compile(
  Type.Object({
    to: Type.Tuple([Phone]),
    from: Phone,
    ncco: Type.Array(Talk, { minItems: 1 }),
    event_url: Type.Optional(Type.Tuple([Type.String({ format: 'uri' })])),
    ringing_timer: Type.Optional(Type.Integer({ minimum: 1, maximum: 120 })),
    length_timer: Type.Optional(Type.Integer({ minimum: 1, maximum: 86_400 })),
    machine_detection: Type.Optional(Type.Enum(['continue', 'hangup'])),
  }),
);

/** No event is published for a lack of credit. `cannot_route` is the one that blames the account. */
const EVENTS: Record<Fate, object> = {
  pending: { status: 'ringing' },
  delivered: {
    status: 'completed',
    duration: String(CALL_SECONDS),
    rate: '0.18000000',
    price: '0.06000000',
  },
  failed: { status: 'unanswered', detail: 'unavailable' },
  'no-credit': { status: 'failed', detail: 'cannot_route' },
};

export function serveVonageVoice(app: FastifyInstance, network: Network): void {
  app.post('/v1/calls', async ({ headers, body }, reply) => {
    if (!(await isApplicationJwt(headers.authorization))) return refuse(reply, 401, 'Unauthorized');
    if (!callRequest.Check(body)) return refuse(reply, 400, 'Bad Request');

    const call: Submission = {
      api: 'vonage-messages',
      channel: 'voice',
      id: randomUUID(),
      // A call has no `client_ref`, so a reference can only travel in the event's URL.
      reference: URL.parse(body.event_url?.[0] ?? '')?.searchParams.get('reference') ?? undefined,
      to: `+${body.to[0].number}`,
      from: body.from.number,
      text: body.ncco
        .map(({ text, loop = 1 }) => `${text} `.repeat(loop))
        .join('')
        .trim(),
      language: body.ncco[0]?.language,
      reportUrl: body.event_url?.[0],
    };

    return takeSend(network, reply, call, {
      status: 201,
      body: { ...idsOf(call), status: 'started' },
    });
  });
}

function idsOf({ id }: Submission): object {
  return { uuid: id, conversation_uuid: `CON-${id}`, direction: 'outbound' };
}

export function vonageCallEvent(call: ReceivedText, fate: Fate, now: Date): Promise<Callback> {
  const event = { ...idsOf(call), from: call.from, to: call.to.slice(1), ...EVENTS[fate] };

  return signed(call.reportUrl ?? '/webhooks/vonage/voice', event, now);
}
