import type { InfobipConfig } from '../config.ts';
import { fieldsOf, listOf } from '../loose-json.ts';
import type { OutgoingCode, SendOutcome, SmsProvider } from '../provider.ts';
import { scriptOf, voiceOf } from '../spoken-code.ts';
import type { InfobipClient } from './client.ts';
import type { Answer } from './sign-in.ts';
import { outcomeOf } from './statuses.ts';

const RING_SECONDS = 30;

/** Each comma is half a second. */
const PAUSE = ',, ';

function firstOutcomeIn(answer: Answer): SendOutcome {
  if (answer.outcome !== 'answered') return answer;

  return outcomeOf(listOf(fieldsOf(answer.data)['messages'])[0] ?? {});
}

export function createInfobipCodeChannels(
  { whatsApp, voiceFrom }: InfobipConfig,
  client: InfobipClient,
  deliveryReportPath: string,
): Pick<SmsProvider, 'sendWhatsApp' | 'call'> {
  async function sendWhatsApp({
    reference,
    to,
    code,
    language,
    publicUrl,
  }: OutgoingCode): Promise<SendOutcome> {
    const message = {
      from: whatsApp?.sender,
      to: to.slice(1),
      messageId: reference,
      notifyUrl: publicUrl + deliveryReportPath,
      content: {
        templateName: whatsApp?.template,
        language: voiceOf(language).whatsApp,
        // Meta's template has the code in its text, and again behind its button.
        templateData: {
          body: { placeholders: [code] },
          buttons: [{ type: 'URL', parameter: code }],
        },
      },
    };

    return firstOutcomeIn(
      await client((sdk) => sdk.whatsApp.send({ type: 'template', messages: [message] })),
    );
  }

  async function call({
    reference,
    to,
    code,
    language,
    validitySeconds,
    publicUrl,
  }: OutgoingCode): Promise<SendOutcome> {
    const message = {
      from: voiceFrom,
      destinations: [{ to: to.slice(1), messageId: reference }],
      text: scriptOf(language, code.split('').join(PAUSE)),
      language: voiceOf(language).infobip,
      notifyUrl: publicUrl + deliveryReportPath,
      notifyContentType: 'application/json',
      validityPeriod: Math.ceil(validitySeconds / 60),
      ringTimeout: RING_SECONDS,
      machineDetection: 'hangup',
    };

    // The SDK has no voice channel, so its HTTP client makes the request.
    return firstOutcomeIn(
      await client(({ sms }) => sms.http.post('/tts/3/advanced', { messages: [message] })),
    );
  }

  return { ...(whatsApp && { sendWhatsApp }), ...(voiceFrom && { call }) };
}
