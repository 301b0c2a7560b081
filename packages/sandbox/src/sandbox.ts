import { fastify, type FastifyInstance } from 'fastify';
import { serveControls } from './controls.ts';
import { createCourier } from './courier.ts';
import { credentials } from './credentials.ts';
import { type SandboxGeocoder, serveGeocoder } from './geocoder.ts';
import { type InfobipAuth, serveInfobipAuth } from './infobip/auth.ts';
import { infobipReply, infobipReport } from './infobip/callbacks.ts';
import { refuse } from './infobip/errors.ts';
import { serveInfobipSms } from './infobip/sms.ts';
import { type Application, serveTwoFactorSetup } from './infobip/two-factor-setup.ts';
import { servePins } from './infobip/two-factor.ts';
import { serveInfobipVoice } from './infobip/voice.ts';
import { serveInfobipWhatsApp } from './infobip/whatsapp.ts';
import { type Api, createNetwork, type Fate, type Network, type ReceivedText } from './network.ts';
import { serveVonageMessages, vonageReply, vonageStatus } from './vonage/messages.ts';
import { serveVonageSms, vonageSmsReceipt, vonageSmsReply } from './vonage/sms.ts';
import { serveVonageVoice, vonageCallEvent } from './vonage/voice.ts';
import type { Callback } from './wire.ts';

/** The number that replies are sent to. It is in a range kept for fiction. */
const INBOUND_NUMBER = '447700900100';

const REPORTS = {
  infobip: infobipReport,
  'vonage-messages': (text: ReceivedText, fate: Fate, now: Date) =>
    (text.channel === 'voice' ? vonageCallEvent : vonageStatus)(text, fate, now),
  'vonage-sms': vonageSmsReceipt,
};

const REPLIES = {
  infobip: infobipReply,
  'vonage-messages': vonageReply,
  'vonage-sms': vonageSmsReply,
};

export interface SandboxOptions {
  /** Any free port, unless given. */
  port?: number;
  now?: () => Date;
  /** False leaves it to the caller to send reports, with `reportOf`. */
  sendsReports?: boolean;
}

export interface Sandbox {
  /** The base URL of both providers, and of the page of texts. */
  url: string;
  credentials: typeof credentials;
  /** All that the providers took, on any channel, oldest first. */
  texts: ReceivedText[];
  infobipAuth: InfobipAuth;
  geocoder: SandboxGeocoder;
  twoFactorApplications: Application[];
  /** Only what reached that phone. */
  textsTo(phone: string): ReceivedText[];
  /** Makes the provider's next sends go wrong: `times` of them, or all until it is set to null. */
  setFault: Network['setFault'];
  /** Where replies go, and the reports of sends that named no URL. Loopback only. */
  subscribe(origin: string): void;
  /** The request by which the provider would report on a text. */
  reportOf(text: ReceivedText, fate?: Fate): Promise<Callback>;
  /** The request by which the provider would pass on a reply. */
  replyOf(api: Api, from: string, text: string): Promise<Callback>;
  close(): Promise<void>;
}

function createServer(): FastifyInstance {
  const app = fastify({
    forceCloseConnections: true,
    routerOptions: { ignoreTrailingSlash: true },
  });

  app.addContentTypeParser(
    'application/x-www-form-urlencoded',
    { parseAs: 'string' },
    (_request, body, done) => done(null, Object.fromEntries(new URLSearchParams(String(body)))),
  );

  return app;
}

/** Starts Infobip and Vonage on one loopback port. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { port = 0, now = (): Date => new Date(), sendsReports = true } = options;
  const app = createServer();
  const courier = createCourier();

  const reportOf: Sandbox['reportOf'] = async (text, fate = text.fate) =>
    REPORTS[text.api](text, fate, now());
  const replyOf: Sandbox['replyOf'] = async (api, from, text) =>
    REPLIES[api](from.replace(/\D/g, ''), INBOUND_NUMBER, text, now());

  const network = createNetwork(now, (text) => {
    if (sendsReports) void reportOf(text).then((report) => courier.deliver(report));
  });

  const infobipAuth = serveInfobipAuth(app, now);

  app.addHook('onRequest', ({ url, headers }, reply, done) => {
    const needsInfobipAuth = /^\/((sms|whatsapp|tts)\/\d|2fa)\//.test(url);

    if (!needsInfobipAuth || infobipAuth.accepts(headers.authorization)) done();
    else refuse(reply, 401, 'Invalid login details');
  });

  const twoFactorApplications = serveTwoFactorSetup(app);
  servePins(app, network, twoFactorApplications);
  serveInfobipSms(app, network);
  serveInfobipWhatsApp(app, network);
  serveInfobipVoice(app, network);
  serveVonageMessages(app, network);
  serveVonageVoice(app, network);
  serveVonageSms(app, network);
  const geocoder = serveGeocoder(app);
  serveControls(app, network, async (...reply) => courier.deliver(await replyOf(...reply)));

  return {
    url: await app.listen({ host: '127.0.0.1', port }),
    credentials,
    texts: network.texts,
    infobipAuth,
    geocoder,
    twoFactorApplications,
    textsTo: (phone) =>
      network.texts.filter(({ to, fate }) => to === phone && fate === 'delivered'),
    setFault: (...order) => network.setFault(...order),
    subscribe: (origin) => courier.subscribe(origin),
    reportOf,
    replyOf,

    async close() {
      courier.stop();
      await app.close();
    },
  };
}
