import { isDeepStrictEqual } from 'node:util';
import type { Dlt } from '../../../contracts/sends.ts';
import type { InfobipConfig } from '../config.ts';
import { failure } from '../failures.ts';
import { type Fields, fieldsOf, idOf, listOf } from '../loose-json.ts';
import { voiceOf } from '../spoken-code.ts';
import type { InfobipClient } from './client.ts';
import { type Answer, beforeSending } from './sign-in.ts';
import { regionalOf } from './sms.ts';
import type { PinTemplateIds } from './two-factor.ts';

const APPLICATION_NAME = 'Fieldproof';

const SPEECH_RATE = 0.7;

/** The 2FA API speaks fewer languages than a plain call, and refuses a template in any other. */
const PIN_LANGUAGES = 'de en es fr it ja ko nl pl pt-br pt-pt ru zh-cn zh-tw'.split(' ');

/** The tag that a PIN can be read out in: the one given, else its bare language, else English. */
export function pinLanguageOf(tag: string): string {
  const tags = [tag, tag.replace(/-.*/, '')];

  return tags.find((each) => PIN_LANGUAGES.includes(voiceOf(each).infobip)) ?? 'en';
}

export interface PinSetup {
  limits: { attempts: number; ttlSeconds: number; perPhonePerDay: number; perDay: number };
  /** With `{{pin}}`. */
  text: string;
  length: number;
  sender: string | null;
  dlt: Dlt | null;
  /** Infobip's name for the language that a call is read in. Null where no calls are made. */
  voice: string | null;
}

function idIn(answer: Answer, name: string): Answer<string> {
  if (answer.outcome !== 'answered') return beforeSending(answer);

  const id = idOf(fieldsOf(answer.data)[name]);
  return id ? { outcome: 'answered', data: id } : failure('provider_error', 'NO_ID');
}

/** Infobip adds members of its own, and gives null for those that we leave out. */
function includes(found: unknown, wanted: unknown): boolean {
  if (typeof wanted !== 'object') return isDeepStrictEqual(found ?? undefined, wanted);

  return Object.entries(fieldsOf(wanted)).every(([key, value]) =>
    includes(fieldsOf(found)[key], value),
  );
}

async function ensureApplication(
  client: InfobipClient,
  { attempts, ttlSeconds, perPhonePerDay, perDay }: PinSetup['limits'],
): Promise<Answer<string>> {
  const wanted = {
    name: APPLICATION_NAME,
    enabled: true,
    configuration: {
      pinAttempts: attempts,
      allowMultiplePinVerifications: false,
      pinTimeToLive: ttlSeconds % 60 ? `${ttlSeconds}s` : `${ttlSeconds / 60}m`,
      verifyPinLimit: `${attempts}/1s`,
      sendPinPerApplicationLimit: `${perDay}/1d`,
      sendPinPerPhoneNumberLimit: `${perPhonePerDay}/1d`,
    },
  };

  const listed = await client(({ twoFactor }) => twoFactor.getApplications());
  if (listed.outcome !== 'answered') return beforeSending(listed);

  const found = listOf(listed.data).find((each) => each['name'] === APPLICATION_NAME);
  const id = idOf(found?.['applicationId']);
  if (id && includes(found, wanted)) return { outcome: 'answered', data: id };

  const saved = await client(({ twoFactor }) =>
    id ? twoFactor.updateApplication(id, wanted) : twoFactor.createApplication(wanted),
  );

  return idIn(saved, 'applicationId');
}

async function ensureTemplate(
  client: InfobipClient,
  applicationId: string,
  { text, length, sender, dlt, voice }: PinSetup,
): Promise<Answer<string>> {
  const wanted: Fields = { messageText: text, pinType: 'NUMERIC', pinLength: length };
  if (sender) wanted['senderId'] = sender.replace(/^\+/, '');
  if (voice) Object.assign(wanted, { language: voice, speechRate: SPEECH_RATE, repeatDTMF: '1#' });
  if (dlt) wanted['regional'] = regionalOf(dlt);

  const listed = await client(({ twoFactor }) => twoFactor.getMessageTemplates(applicationId));
  if (listed.outcome !== 'answered') return beforeSending(listed);

  const found = listOf(listed.data).find((each) => includes(each, wanted));
  const answer: Answer = found
    ? { outcome: 'answered', data: found }
    : await client(({ twoFactor }) => twoFactor.createMessageTemplate(applicationId, wanted));

  return idIn(answer, 'messageId');
}

/** Looks before it creates, so callers must take turns. Ids that the operator gave are left alone. */
export async function findOrCreatePinTemplate(
  client: InfobipClient,
  given: InfobipConfig['twoFactor'],
  setup: PinSetup,
): Promise<Answer<PinTemplateIds>> {
  const application: Answer<string> = given.applicationId
    ? { outcome: 'answered', data: given.applicationId }
    : await ensureApplication(client, setup.limits);
  if (application.outcome !== 'answered') return application;

  const template: Answer<string> = given.messageId
    ? { outcome: 'answered', data: given.messageId }
    : await ensureTemplate(client, application.data, setup);
  if (template.outcome !== 'answered') return template;

  return {
    outcome: 'answered',
    data: { applicationId: application.data, messageId: template.data },
  };
}
