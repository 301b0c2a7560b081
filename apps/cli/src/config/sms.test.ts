import { vonageApplicationEnvironment } from '@fieldproof/sandbox/environment';
import { expect, test } from 'vitest';
import { type Env, EnvReader } from './env.ts';
import { readSmsConfig } from './sms.ts';

function readFrom(env: Env) {
  const read = new EnvReader(env);

  return { config: readSmsConfig(read), mistakes: read.mistakes };
}

const VONAGE = { SMS_PROVIDERS: 'vonage', VONAGE_FROM: 'FieldCo' };

test('no settings mean no provider, and no mistake', () => {
  expect(readFrom({})).toMatchObject({ config: { providers: [] }, mistakes: [] });
});

test('every mistake is named at once, and no value is quoted', () => {
  const { mistakes } = readFrom({
    SMS_PROVIDERS: 'infobip, Vonage, pigeon',
    SMS_ALLOWED_COUNTRIES: 'gb,UK',
    INFOBIP_AUTH: 'oauth',
    INFOBIP_BASE_URL: 'ftp://example.com',
    INFOBIP_CLIENT_ID: 'client',
    INFOBIP_RATE_PER_SECOND: '0',
    VONAGE_APPLICATION_ID: 'application',
    VONAGE_PRIVATE_KEY: 'hunter2',
  });

  expect(mistakes.map((mistake) => /^\w+/.exec(mistake)![0])).toEqual([
    'SMS_PROVIDERS',
    'INFOBIP_BASE_URL',
    'INFOBIP_CLIENT_SECRET',
    'INFOBIP_RATE_PER_SECOND',
    'VONAGE_PRIVATE_KEY',
    'VONAGE_FROM',
    'SMS_ALLOWED_COUNTRIES',
  ]);
  expect(mistakes.join()).not.toContain('hunter2');
});

test("Infobip's engine needs Infobip", () => {
  expect(readFrom({ OTP_ENGINE: 'infobip' }).mistakes).toEqual([
    'OTP_ENGINE=infobip needs infobip in SMS_PROVIDERS.',
  ]);
});

test('a host as the portal shows it, and a key on one line, are understood', () => {
  const application = vonageApplicationEnvironment();
  const privateKey = application['VONAGE_PRIVATE_KEY']!;
  const { config, mistakes } = readFrom({
    ...VONAGE,
    ...application,
    VONAGE_PRIVATE_KEY: privateKey.replaceAll('\n', '\\n'),
    VONAGE_API_HOST: 'api.example.com/',
  });

  expect(mistakes).toEqual([]);
  expect(config.providers).toMatchObject([
    { apiHost: 'https://api.example.com', credentials: { privateKey } },
  ]);
});
