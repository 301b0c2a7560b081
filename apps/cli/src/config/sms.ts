import { createPrivateKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { unique } from '@fieldproof/shared/base/kernel/lists';
import { type CountryCode, isCountryCode } from '@fieldproof/shared/base/kernel/phone';
import { PROVIDER_NAMES, type ProviderName } from '@fieldproof/shared/contracts/messages';
import { SENDER_PATTERN } from '@fieldproof/shared/contracts/templates';
import type {
  InfobipConfig,
  SmsConfig,
  VonageConfig,
} from '@fieldproof/shared/messaging/providers/config';
import { readCodeChannels, readOwnNumber, readWhatsApp } from './channels.ts';
import type { EnvReader } from './env.ts';

const MAX_RATE_PER_SECOND = 1_000_000;

/** The portals show a host without its scheme. */
function readBaseUrl(read: EnvReader, name: string): string | null {
  return read.parsed(name, 'a host, or an http or https URL', (text) => {
    const url = URL.parse(text.includes('://') ? text : `https://${text}`);

    return url && /^https?:$/.test(url.protocol) ? url.href.replace(/\/+$/, '') : null;
  });
}

function readSender(read: EnvReader, name: string): string | null {
  return read.parsed(name, 'up to 11 letters and digits, or a number', (text) =>
    new RegExp(SENDER_PATTERN).test(text) ? text : null,
  );
}

/** Infobip requires a scope, and refuses any call outside it. */
function scopeInUse(read: EnvReader): string {
  return [
    'sms:message:send sms:logs:read',
    read.text('INFOBIP_WHATSAPP_SENDER') && 'whatsapp:message:send',
    read.text('INFOBIP_VOICE_FROM') && 'voice-message:message:send',
    read.text('OTP_ENGINE')?.toLowerCase() === 'infobip' && '2fa:pin:send 2fa:manage',
  ]
    .filter(Boolean)
    .join(' ');
}

function readInfobipAuth(read: EnvReader): InfobipConfig['auth'] {
  const method = read.oneOf('INFOBIP_AUTH', ['key', 'oauth', 'exchange']) ?? 'key';
  const why = `with INFOBIP_AUTH=${method}`;

  if (method === 'key') return { method, apiKey: read.required('INFOBIP_API_KEY', why) };

  const clientId = read.required('INFOBIP_CLIENT_ID', why);
  if (method === 'oauth') {
    return { method, clientId, clientSecret: read.required('INFOBIP_CLIENT_SECRET', why) };
  }

  return {
    method,
    clientId,
    clientSecret: read.text('INFOBIP_CLIENT_SECRET'),
    url: readBaseUrl(read, 'INFOBIP_EXCHANGE_URL') ?? 'https://oneapi.infobip.com',
    scope: read.text('INFOBIP_SCOPE') ?? scopeInUse(read),
  };
}

function readInfobip(read: EnvReader, timeoutMs: number): InfobipConfig {
  const messageId = read.text('INFOBIP_2FA_MESSAGE_ID');
  if (messageId) read.required('INFOBIP_2FA_APPLICATION_ID', 'with INFOBIP_2FA_MESSAGE_ID');

  return {
    name: 'infobip',
    baseUrl:
      readBaseUrl(read, 'INFOBIP_BASE_URL') ?? read.required('INFOBIP_BASE_URL', 'for Infobip'),
    auth: readInfobipAuth(read),
    sender: readSender(read, 'INFOBIP_SENDER'),
    ratePerSecond: read.integer('INFOBIP_RATE_PER_SECOND', 1, MAX_RATE_PER_SECOND) ?? 100,
    timeoutMs,
    whatsApp: readWhatsApp(read, 'INFOBIP_WHATSAPP_SENDER'),
    voiceFrom: readOwnNumber(read, 'INFOBIP_VOICE_FROM'),
    twoFactor: { applicationId: read.text('INFOBIP_2FA_APPLICATION_ID'), messageId },
  };
}

function readPrivateKey(read: EnvReader): string {
  const inline = read.text('VONAGE_PRIVATE_KEY')?.replaceAll('\\n', '\n');

  try {
    const pem = inline ?? readFileSync(read.text('VONAGE_PRIVATE_KEY_PATH') ?? '', 'utf8');
    if (createPrivateKey(pem).asymmetricKeyType === 'rsa') return pem;
  } catch {
    // A missing file and a bad key get the same advice.
  }

  read.mistakes.push(
    "VONAGE_PRIVATE_KEY, or a readable file at VONAGE_PRIVATE_KEY_PATH, must hold the application's RSA key as PEM.",
  );

  return '';
}

function readVonage(read: EnvReader, timeoutMs: number): VonageConfig {
  const api = read.oneOf('VONAGE_API', ['messages', 'sms']) ?? 'messages';
  const applicationId = api === 'messages' && read.text('VONAGE_APPLICATION_ID');
  const why = api === 'sms' ? 'with VONAGE_API=sms' : 'unless VONAGE_APPLICATION_ID is set';
  const voiceFrom = readOwnNumber(read, 'VONAGE_VOICE_FROM');

  if (voiceFrom && !applicationId)
    read.mistakes.push(
      'VONAGE_VOICE_FROM needs VONAGE_APPLICATION_ID and VONAGE_API=messages: calls take no key and secret.',
    );

  const apiHost = readBaseUrl(read, 'VONAGE_API_HOST');
  const restHost = readBaseUrl(read, 'VONAGE_REST_HOST');

  return {
    name: 'vonage',
    api,
    credentials: applicationId
      ? { applicationId, privateKey: readPrivateKey(read) }
      : {
          apiKey: read.required('VONAGE_API_KEY', why),
          apiSecret: read.required('VONAGE_API_SECRET', why),
        },
    from: readSender(read, 'VONAGE_FROM') ?? read.required('VONAGE_FROM', 'as the sender'),
    whatsApp: readWhatsApp(read, 'VONAGE_WHATSAPP_FROM'),
    voiceFrom,
    // Either setting stands for both, so that a test host never leaves the other one real.
    apiHost: apiHost ?? restHost ?? 'https://api.nexmo.com',
    restHost: restHost ?? apiHost ?? 'https://rest.nexmo.com',
    ratePerSecond: read.integer('VONAGE_RATE_PER_SECOND', 1, MAX_RATE_PER_SECOND) ?? 30,
    timeoutMs,
  };
}

function readProviderNames(read: EnvReader): ProviderName[] {
  const given = unique(read.list('SMS_PROVIDERS').map((name) => name.toLowerCase()));
  const names = given.flatMap((name) => PROVIDER_NAMES.filter((known) => known === name));
  if (names.length < given.length) read.mistakes.push('SMS_PROVIDERS may list infobip and vonage.');

  return names;
}

function readCountries(read: EnvReader): CountryCode[] {
  const given = read.list('SMS_ALLOWED_COUNTRIES').map((code) => code.toUpperCase());

  for (const code of given.filter((each) => !isCountryCode(each))) {
    read.mistakes.push(`SMS_ALLOWED_COUNTRIES takes two-letter codes such as GB, not ${code}.`);
  }

  return given.filter(isCountryCode);
}

export function readSmsConfig(read: EnvReader): SmsConfig {
  const names = readProviderNames(read);
  const otpEngine = read.oneOf('OTP_ENGINE', ['local', 'infobip']) ?? 'local';
  const timeoutMs = read.integer('SMS_TIMEOUT_MS', 100, 60_000) ?? 10_000;

  if (otpEngine === 'infobip' && !names.includes('infobip')) {
    read.mistakes.push('OTP_ENGINE=infobip needs infobip in SMS_PROVIDERS.');
  }

  const providers = names.map((name) =>
    (name === 'infobip' ? readInfobip : readVonage)(read, timeoutMs),
  );

  return {
    providers,
    codeChannels: readCodeChannels(read, { providers, otpEngine }),
    otpEngine,
    allowedCountries: readCountries(read),
    timeoutMs,
    webhookSecrets: {
      infobip: {
        secret: read.text('INFOBIP_WEBHOOK_SECRET'),
        signatureHeader: read.text('INFOBIP_SIGNATURE_HEADER')?.toLowerCase() ?? null,
        username: read.text('INFOBIP_WEBHOOK_USERNAME'),
      },
      vonage: read.text('VONAGE_SIGNATURE_SECRET'),
    },
  };
}
