import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { type Static, Type } from 'typebox';
import { Check } from 'typebox/value';
import { refuse } from './errors.ts';
import { Regional } from './sms.ts';
import { SpeechRate } from './voice.ts';

const UNIT_MS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

const Limit = Type.String({ pattern: '^\\d+/\\d+(ms|s|m|h|d)$' });

const Configuration = Type.Object({
  pinAttempts: Type.Integer({ minimum: 1 }),
  allowMultiplePinVerifications: Type.Boolean(),
  pinTimeToLive: Type.String({ pattern: '^\\d+(ms|s|m|h|d)$' }),
  verifyPinLimit: Limit,
  sendPinPerApplicationLimit: Limit,
  sendPinPerPhoneNumberLimit: Limit,
});

const DEFAULTS: Static<typeof Configuration> = {
  pinAttempts: 10,
  allowMultiplePinVerifications: true,
  pinTimeToLive: '15m',
  verifyPinLimit: '1/3s',
  sendPinPerApplicationLimit: '10000/1d',
  sendPinPerPhoneNumberLimit: '3/1d',
};

const ApplicationRequest = Type.Object({
  name: Type.String({ minLength: 1 }),
  configuration: Type.Optional(Type.Partial(Configuration)),
});

const PIN_LANGUAGE =
  '^(ca|da|de|en|es|fi|fr|hr|it|ja|ko|nl|no|pl|pt-br|pt-pt|ro|ru|sl|sv|zh-cn|zh-tw)$';

const TemplateRequest = Type.Object({
  messageText: Type.String({ pattern: '\\{\\{pin\\}\\}' }),
  pinType: Type.Literal('NUMERIC'),
  pinLength: Type.Integer({ minimum: 1, maximum: 8 }),
  senderId: Type.Optional(Type.String()),
  language: Type.Optional(Type.String({ pattern: PIN_LANGUAGE })),
  speechRate: Type.Optional(SpeechRate),
  regional: Type.Optional(Regional),
});

export type Template = Static<typeof TemplateRequest> & { messageId: string };

export interface Application {
  applicationId: string;
  name: string;
  configuration: Static<typeof Configuration>;
  templates: Template[];
}

interface ApplicationRoute {
  Params: { applicationId: string };
}

/** Reads a length of time such as `15m`. */
export function durationMs(text: string): number {
  return Number.parseInt(text) * (UNIT_MS[text.replace(/\d/g, '')] ?? 0);
}

function describe({ applicationId, name, configuration }: Application): object {
  return { applicationId, name, configuration, enabled: true };
}

/** Serves 2FA applications and their templates, and gives the list that it keeps. */
export function serveTwoFactorSetup(app: FastifyInstance): Application[] {
  const applications: Application[] = [];
  const find = (id: string): Application | undefined =>
    applications.find(({ applicationId }) => applicationId === id);

  app.get('/2fa/2/applications', () => applications.map(describe));

  app.post('/2fa/2/applications', ({ body }, reply) => {
    if (!Check(ApplicationRequest, body)) return refuse(reply, 400, 'Bad request');

    const configuration = { ...DEFAULTS, ...body.configuration };
    const created = { applicationId: randomUUID(), name: body.name, configuration, templates: [] };
    applications.push(created);

    return reply.code(201).send(describe(created));
  });

  app.put<ApplicationRoute>('/2fa/2/applications/:applicationId', ({ params, body }, reply) => {
    const application = find(params.applicationId);
    if (!application) return refuse(reply, 404, 'No such application');
    if (!Check(ApplicationRequest, body)) return refuse(reply, 400, 'Bad request');

    application.name = body.name;
    application.configuration = { ...DEFAULTS, ...body.configuration };

    return describe(application);
  });

  const templatesPath = '/2fa/2/applications/:applicationId/messages';

  app.get<ApplicationRoute>(
    templatesPath,
    ({ params }, reply) =>
      find(params.applicationId)?.templates ?? refuse(reply, 404, 'No such application'),
  );

  app.post<ApplicationRoute>(templatesPath, ({ params, body }, reply) => {
    const application = find(params.applicationId);
    if (!application) return refuse(reply, 404, 'No such application');
    if (!Check(TemplateRequest, body)) return refuse(reply, 400, 'Bad request');

    const template = { ...body, messageId: randomUUID() };
    application.templates.push(template);

    return template;
  });

  return applications;
}
