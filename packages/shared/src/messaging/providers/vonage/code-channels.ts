import type { Vonage } from '@vonage/server-sdk';
import type { VonageConfig } from '../config.ts';
import { UNREADABLE_ANSWER } from '../failures.ts';
import { idOf } from '../loose-json.ts';
import type { OutgoingCode, SendOutcome, SmsProvider } from '../provider.ts';
import { scriptOf, voiceOf } from '../spoken-code.ts';
import { failureOf } from './errors.ts';
import { vonageSdk } from './sdk.ts';

const RING_SECONDS = 30;
const LONGEST_CALL_SECONDS = 60;

/** The SDK's types know only its own enums for these. */
type Call = Parameters<Vonage['voice']['createOutboundCall']>[0];
type Message = Parameters<Vonage['messages']['send']>[0];

function acceptedAs(id: unknown): SendOutcome {
  return idOf(id) ? { outcome: 'accepted', providerMessageId: idOf(id) } : UNREADABLE_ANSWER;
}

export function createVonageCodeChannels(
  config: VonageConfig,
): Pick<SmsProvider, 'sendWhatsApp' | 'call'> {
  const { whatsApp, voiceFrom } = config;
  const loadSdk = vonageSdk(config);

  async function sendWhatsApp({
    reference,
    to,
    code,
    language,
    publicUrl,
  }: OutgoingCode): Promise<SendOutcome> {
    const parameters = [{ type: 'text', text: code }];

    // Only the `custom` type can carry the button that Meta's template has.
    const message = {
      channel: 'whatsapp',
      messageType: 'custom',
      to: to.slice(1),
      from: whatsApp?.sender,
      clientRef: reference,
      webhookUrl: `${publicUrl}/webhooks/vonage/status`,
      webhookVersion: 'v1',
      custom: {
        type: 'template',
        template: {
          name: whatsApp?.template,
          language: { policy: 'deterministic', code: voiceOf(language).whatsApp },
          components: [
            { type: 'body', parameters },
            { type: 'button', subType: 'url', index: '0', parameters },
          ],
        },
      },
    };

    return (await loadSdk()).messages
      .send(message as Message)
      .then(({ messageUUID }) => acceptedAs(messageUUID), failureOf);
  }

  async function call({
    reference,
    to,
    code,
    language,
    publicUrl,
  }: OutgoingCode): Promise<SendOutcome> {
    const request = {
      to: [{ type: 'phone', number: to.slice(1) }],
      from: { type: 'phone', number: voiceFrom },
      ncco: [
        {
          action: 'talk',
          text: scriptOf(language, code.split('').join(', ')),
          language: voiceOf(language).vonage,
        },
      ],
      // A call has no `client_ref`.
      eventUrl: [`${publicUrl}/webhooks/vonage/voice?reference=${reference}`],
      ringingTimer: RING_SECONDS,
      lengthTimer: LONGEST_CALL_SECONDS,
      machineDetection: 'hangup',
    };

    return (await loadSdk()).voice
      .createOutboundCall(request as Call)
      .then(({ uuid }) => acceptedAs(uuid), failureOf);
  }

  return { ...(whatsApp && { sendWhatsApp }), ...(voiceFrom && { call }) };
}
