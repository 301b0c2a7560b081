import type { Deps } from '../../base/deps.ts';
import type { Channel } from '../../contracts/channels.ts';
import type { InfobipConfig, SmsConfig, VonageConfig } from './config.ts';
import { createInfobipClient } from './infobip/client.ts';
import { createInfobipCodeChannels } from './infobip/code-channels.ts';
import { createExchange, type Exchange } from './infobip/exchange.ts';
import { createPinService, type PinService } from './infobip/pin-service.ts';
import { type SignIn, signInByClientCredentials, signInByKey } from './infobip/sign-in.ts';
import { createInfobipSms } from './infobip/sms.ts';
import { createPacer, type Pacer } from './pacer.ts';
import type { SmsProvider } from './provider.ts';
import { createVonageCodeChannels } from './vonage/code-channels.ts';
import { createVonageMessagesApi } from './vonage/messages-api.ts';
import { createVonageSmsApi } from './vonage/sms-api.ts';

export interface PacedProvider extends SmsProvider {
  pacer: Pacer;
}

export interface Sms extends Omit<SmsConfig, 'providers'> {
  /** In the order of failover. */
  providers: PacedProvider[];
  /** In the delivery report URL of each Infobip send, since those come unsigned. */
  deliveryReportToken: string;
  /** Infobip's 2FA API. There whenever Infobip is, so that live codes outlast a change of engine. */
  pins: PinService | null;
  exchange: Exchange | null;
}

export interface SmsDeps extends Deps {
  sms: Sms;
}

/** Infobip's 2FA API reads out a code of its own, and has no WhatsApp. */
export function carries(
  provider: SmsProvider,
  channel: Channel,
  engine: SmsConfig['otpEngine'] = 'local',
): boolean {
  if (engine === 'infobip') return provider.name === 'infobip' && channel !== 'whatsapp';

  return channel === 'sms' || (channel === 'voice' ? 'call' : 'sendWhatsApp') in provider;
}

/** Those of CODE_CHANNELS that some provider can send a code by. */
export function codeChannelsOf(sms: Sms, engine = sms.otpEngine): Channel[] {
  return sms.codeChannels.filter((channel) =>
    sms.providers.some((provider) => carries(provider, channel, engine)),
  );
}

function connectInfobip(
  deps: Deps,
  config: InfobipConfig,
  deliveryReportToken: string,
): { provider: SmsProvider; pins: PinService; exchange: Exchange | null } {
  const { auth } = config;
  let exchange: Exchange | null = null;
  let signIn: SignIn;

  if (auth.method === 'exchange') {
    exchange = createExchange(deps, auth, config.timeoutMs);
    signIn = exchange.signIn;
  } else if (auth.method === 'oauth') {
    signIn = signInByClientCredentials(config, auth, deps.clock);
  } else {
    signIn = signInByKey(auth.apiKey);
  }

  const client = createInfobipClient(config, signIn);
  const deliveryReportPath = `/webhooks/infobip/reports?token=${deliveryReportToken}`;

  return {
    provider: {
      ...createInfobipSms(config, client, deliveryReportPath),
      ...createInfobipCodeChannels(config, client, deliveryReportPath),
    },
    pins: createPinService(deps, config, client),
    exchange,
  };
}

function connectVonage(config: VonageConfig): SmsProvider {
  const texts =
    config.api === 'sms'
      ? createVonageSmsApi(config, '/webhooks/vonage/sms/receipts')
      : createVonageMessagesApi(config, '/webhooks/vonage/status');

  return { ...texts, ...createVonageCodeChannels(config) };
}

/** Builds the adapters. Nothing is called until there is something to send. */
export function createSms(deps: Deps, config: SmsConfig): Sms {
  const deliveryReportToken = deps.keys.derive('report-url', 'infobip').toString('base64url');
  const sms: Sms = { ...config, providers: [], deliveryReportToken, pins: null, exchange: null };
  const add = (provider: SmsProvider): number =>
    sms.providers.push({ ...provider, pacer: createPacer(deps.db, provider) });

  for (const each of config.providers) {
    if (each.name === 'vonage') {
      add(connectVonage(each));
    } else {
      const { provider, ...extras } = connectInfobip(deps, each, deliveryReportToken);

      add(provider);
      Object.assign(sms, extras);
    }
  }

  return sms;
}
