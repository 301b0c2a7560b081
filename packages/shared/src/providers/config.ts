import { createPrivateKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { PROVIDER_NAMES, type ProviderName } from '../contracts/messages.ts';
import { SENDER_PATTERN } from '../contracts/templates.ts';
import { type CountryCode, isCountryCode } from '../kernel/phone.ts';
import { createEnvReader, type Env, type EnvReader } from './env-reader.ts';

/** A send that has not been answered by then is `unknown`. */
const DEFAULT_TIMEOUT_MS = 10_000;
const MAX_TIMEOUT_MS = 60_000;

export interface ExchangeConfig {
  method: 'exchange';
  url: string;
  clientId: string;
  /** Without one, PKCE proves who we are. */
  clientSecret: string | null;
  scope: string | null;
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
  twoFactor: { applicationId: string | null; messageId: string | null };
}

export interface VonageConfig {
  name: 'vonage';
  api: 'messages' | 'sms';
  credentials:
    | { applicationId: string; privateKey: string }
    | { apiKey: string; apiSecret: string };
  from: string;
  apiHost: string;
  restHost: string;
  ratePerSecond: number;
  timeoutMs: number;
}

/** Apart from the providers, so that reports still land after one is taken out of use. */
export interface WebhookSecrets {
  infobip: { secret: string | null; signatureHeader: string; username: string | null };
  vonage: string | null;
}

export interface SmsConfig {
  /** In the order of failover. */
  providers: (InfobipConfig | VonageConfig)[];
  otpEngine: 'local' | 'infobip';
  /** Empty allows all. */
  allowedCountries: CountryCode[];
  timeoutMs: number;
  webhookSecrets: WebhookSecrets;
}

function checkSender(env: EnvReader, name: string): string | null {
  const sender = env.optional(name);
  if (sender && !new RegExp(SENDER_PATTERN).test(sender)) {
    env.mistakes.push(`${name} must be up to 11 letters and digits, or a number.`);
  }

  return sender;
}

function readInfobipAuth(env: EnvReader): InfobipConfig['auth'] {
  const method = env.choice('INFOBIP_AUTH', ['key', 'oauth', 'exchange']);
  const why = `with INFOBIP_AUTH=${method}`;

  if (method === 'key') return { method, apiKey: env.required('INFOBIP_API_KEY', why) };

  const clientId = env.required('INFOBIP_CLIENT_ID', why);
  if (method === 'oauth') {
    return { method, clientId, clientSecret: env.required('INFOBIP_CLIENT_SECRET', why) };
  }

  return {
    method,
    clientId,
    clientSecret: env.optional('INFOBIP_CLIENT_SECRET'),
    url: env.baseUrl('INFOBIP_EXCHANGE_URL', 'https://oneapi.infobip.com'),
    scope: env.optional('INFOBIP_SCOPE'),
  };
}

function readInfobip(env: EnvReader, timeoutMs: number): InfobipConfig {
  const messageId = env.optional('INFOBIP_2FA_MESSAGE_ID');
  if (messageId) env.required('INFOBIP_2FA_APPLICATION_ID', 'with INFOBIP_2FA_MESSAGE_ID');

  return {
    name: 'infobip',
    baseUrl: env.baseUrl('INFOBIP_BASE_URL'),
    auth: readInfobipAuth(env),
    sender: checkSender(env, 'INFOBIP_SENDER'),
    ratePerSecond: env.positive('INFOBIP_RATE_PER_SECOND', 100),
    timeoutMs,
    twoFactor: { applicationId: env.optional('INFOBIP_2FA_APPLICATION_ID'), messageId },
  };
}

function readPrivateKey(env: EnvReader): string {
  const path = env.optional('VONAGE_PRIVATE_KEY_PATH');
  const inline = env.optional('VONAGE_PRIVATE_KEY')?.replaceAll('\\n', '\n');

  try {
    const pem = inline ?? readFileSync(path ?? '', 'utf8');
    if (createPrivateKey(pem).asymmetricKeyType === 'rsa') return pem;
  } catch {
    // A missing file and a bad key get the same advice.
  }

  env.mistakes.push(
    "VONAGE_PRIVATE_KEY, or a readable file at VONAGE_PRIVATE_KEY_PATH, must hold the application's RSA key as PEM.",
  );
  return '';
}

function readVonage(env: EnvReader, timeoutMs: number): VonageConfig {
  const api = env.choice('VONAGE_API', ['messages', 'sms']);
  const applicationId = api === 'messages' && env.optional('VONAGE_APPLICATION_ID');
  const why = api === 'sms' ? 'with VONAGE_API=sms' : 'unless VONAGE_APPLICATION_ID is set';

  return {
    name: 'vonage',
    api,
    credentials: applicationId
      ? { applicationId, privateKey: readPrivateKey(env) }
      : {
          apiKey: env.required('VONAGE_API_KEY', why),
          apiSecret: env.required('VONAGE_API_SECRET', why),
        },
    from: checkSender(env, 'VONAGE_FROM') ?? env.required('VONAGE_FROM', 'as the sender'),
    // Either setting stands for both, so that a test host never leaves the other one real.
    apiHost: env.baseUrl('VONAGE_API_HOST', env.optional('VONAGE_REST_HOST') ?? 'api.nexmo.com'),
    restHost: env.baseUrl('VONAGE_REST_HOST', env.optional('VONAGE_API_HOST') ?? 'rest.nexmo.com'),
    ratePerSecond: env.positive('VONAGE_RATE_PER_SECOND', 30),
    timeoutMs,
  };
}

function readProviderNames(env: EnvReader): ProviderName[] {
  const given = new Set(env.list('SMS_PROVIDERS').map((name) => name.toLowerCase()));
  const names = [...given].flatMap((name) => PROVIDER_NAMES.filter((known) => known === name));
  if (names.length < given.size) env.mistakes.push('SMS_PROVIDERS may list infobip and vonage.');

  return names;
}

function readCountries(env: EnvReader): CountryCode[] {
  const given = env.list('SMS_ALLOWED_COUNTRIES').map((code) => code.toUpperCase());

  for (const code of given.filter((each) => !isCountryCode(each))) {
    env.mistakes.push(`SMS_ALLOWED_COUNTRIES takes two-letter codes such as GB, not ${code}.`);
  }

  return given.filter(isCountryCode);
}

/** The configuration is good only when there are no mistakes. */
export function readSmsConfig(variables: Env): { config: SmsConfig; mistakes: string[] } {
  const env = createEnvReader(variables);
  const names = readProviderNames(env);
  const otpEngine = env.choice('OTP_ENGINE', ['local', 'infobip']);
  const timeoutMs = Math.ceil(env.positive('SMS_TIMEOUT_MS', DEFAULT_TIMEOUT_MS));

  if (timeoutMs > MAX_TIMEOUT_MS) env.mistakes.push(`SMS_TIMEOUT_MS is ${MAX_TIMEOUT_MS} at most.`);
  if (otpEngine === 'infobip' && !names.includes('infobip')) {
    env.mistakes.push('OTP_ENGINE=infobip needs infobip in SMS_PROVIDERS.');
  }

  const config: SmsConfig = {
    providers: names.map((name) => (name === 'infobip' ? readInfobip : readVonage)(env, timeoutMs)),
    otpEngine,
    allowedCountries: readCountries(env),
    timeoutMs,
    webhookSecrets: {
      infobip: {
        secret: env.optional('INFOBIP_WEBHOOK_SECRET'),
        signatureHeader:
          env.optional('INFOBIP_SIGNATURE_HEADER')?.toLowerCase() ?? 'x-infobip-signature',
        username: env.optional('INFOBIP_WEBHOOK_USERNAME'),
      },
      vonage: env.optional('VONAGE_SIGNATURE_SECRET'),
    },
  };

  return { config, mistakes: env.mistakes };
}
