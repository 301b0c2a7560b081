import type { FastifyInstance } from 'fastify';
import { Type } from 'typebox';
import { Check } from 'typebox/value';
import { APIS, type Api, FAULTS, type Network, PROVIDERS } from './network.ts';
import { controlsPage, textsPage } from './page.ts';

const FaultOrder = Type.Object({
  provider: Type.Enum(PROVIDERS),
  fault: Type.Enum([...FAULTS, 'none']),
  times: Type.Optional(Type.Integer({ minimum: 1 })),
});

const ReplyOrder = Type.Object({
  from: Type.String(),
  text: Type.String(),
  api: Type.Optional(Type.Enum(APIS)),
});

type SendReply = (api: Api, from: string, text: string) => Promise<boolean>;

/** The pages, and the same switches for a person or another process. */
export function serveControls(app: FastifyInstance, network: Network, sendReply: SendReply): void {
  app.get('/', (_request, reply) => reply.type('text/html').send(textsPage(network.texts)));
  app.get('/controls', (_request, reply) => reply.type('text/html').send(controlsPage()));
  app.get('/texts', () => network.texts);

  app.post('/controls/faults', ({ body }, reply) => {
    if (!Check(FaultOrder, body)) {
      return reply.code(400).send(`Give a provider, and a fault: none, ${FAULTS.join(', ')}.`);
    }

    network.setFault(body.provider, body.fault === 'none' ? null : body.fault, body.times);
    return reply.redirect('/', 303);
  });

  app.post('/controls/replies', async ({ body }, reply) => {
    if (!Check(ReplyOrder, body)) return reply.code(400).send('Give from and text.');

    const wasTaken = await sendReply(body.api ?? 'infobip', body.from, body.text);
    return wasTaken ? reply.redirect('/', 303) : reply.code(502).send('No subscriber took it.');
  });
}
