import type { CountryCode } from '../../base/kernel/phone.ts';
import type { Channel } from '../../contracts/channels.ts';

export interface ExchangeConfig {
  method: 'exchange';
  url: string;
  clientId: string;
  /** Without one, PKCE proves who we are. */
  clientSecret: string | null;
  scope: string;
}

export interface WhatsAppConfig {
  sender: string;
  /** An approved template of the AUTHENTICATION category. */
  template: string;
}

export interface InfobipConfig {
  name: 'infobip';
  baseUrl: string;
  auth:
    | { method: 'key'; apiKey: string }
    | { method: 'oauth'; clientId: string; clientSecret: string }
    | ExchangeConfig;
  sender: string | null;
  ratePerSecond: number;
  timeoutMs: number;
  whatsApp: WhatsAppConfig | null;
  voiceFrom: string | null;
  twoFactor: { applicationId: string | null; messageId: string | null };
}

export interface VonageConfig {
  name: 'vonage';
  api: 'messages' | 'sms';
  credentials:
    | { applicationId: string; privateKey: string }
    | { apiKey: string; apiSecret: string };
  from: string;
  whatsApp: WhatsAppConfig | null;
  /** Needs an application's credentials. */
  voiceFrom: string | null;
  apiHost: string;
  restHost: string;
  ratePerSecond: number;
  timeoutMs: number;
}

/** Apart from the providers, so that delivery reports still land after one is taken out of use. */
export interface WebhookSecrets {
  infobip: { secret: string | null; signatureHeader: string | null; username: string | null };
  vonage: string | null;
}

export interface SmsConfig {
  /** In the order of failover. */
  providers: (InfobipConfig | VonageConfig)[];
  /** In the order in which a code tries them. */
  codeChannels: Channel[];
  otpEngine: 'local' | 'infobip';
  /** Empty allows all. */
  allowedCountries: CountryCode[];
  /** A send that has not been answered by then is `unknown`. */
  timeoutMs: number;
  webhookSecrets: WebhookSecrets;
}
