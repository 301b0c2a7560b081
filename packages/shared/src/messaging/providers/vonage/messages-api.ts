import type { VonageConfig } from '../config.ts';
import { UNREADABLE_ANSWER } from '../failures.ts';
import { idOf } from '../loose-json.ts';
import type { SmsProvider } from '../provider.ts';
import { failureOf, statusOfError } from './errors.ts';
import { vonageSdk } from './sdk.ts';

const MIN_TTL_SECONDS = 20;

export function createVonageMessagesApi(
  config: VonageConfig,
  deliveryReportPath: string,
): SmsProvider {
  const loadSdk = vonageSdk(config);
  const envelope = { messageType: 'text', channel: 'sms' };

  return {
    name: 'vonage',
    ratePerSecond: config.ratePerSecond,

    async send({ reference, to, text, encoding, sender, validitySeconds, dlt, publicUrl }) {
      const { messages } = await loadSdk();

      try {
        const { messageUUID } = await messages.send({
          ...envelope,
          to: to.slice(1),
          from: (sender ?? config.from).replace(/^\+/, ''),
          text,
          clientRef: reference,
          webhookUrl: publicUrl + deliveryReportPath,
          webhookVersion: 'v1',
          ttl: Math.max(validitySeconds, MIN_TTL_SECONDS),
          sms: {
            encodingType: encoding === 'ucs2' ? 'unicode' : 'text',
            entityId: dlt?.entityId,
            contentId: dlt?.templateId ?? undefined,
          },
        });
        const providerMessageId = idOf(messageUUID);

        return providerMessageId ? { outcome: 'accepted', providerMessageId } : UNREADABLE_ANSWER;
      } catch (error) {
        return failureOf(error);
      }
    },

    /** This API has nothing to read, so it is given a message to nobody: a 422 means signed in. */
    async checkCredentials() {
      const { messages } = await loadSdk();
      const refusal = await messages.send({ ...envelope, to: '', from: '', text: '' }).then(
        () => null,
        (error: unknown) => (statusOfError(error) === 422 ? null : failureOf(error)),
      );

      return refusal && refusal.outcome !== 'permanent' ? refusal.cause : null;
    },
  };
}
