import type { Dlt } from '../../../contracts/sends.ts';
import type { InfobipConfig } from '../config.ts';
import { fieldsOf, listOf } from '../loose-json.ts';
import type { SmsProvider } from '../provider.ts';
import type { InfobipClient } from './client.ts';
import { outcomeOf } from './statuses.ts';
import { readInfobipDeliveryReports } from './webhooks.ts';

const MAX_VALIDITY_MINUTES = 2880;

export function regionalOf(dlt: Dlt | null): object | undefined {
  if (!dlt) return undefined;

  return {
    indiaDlt: { principalEntityId: dlt.entityId, contentTemplateId: dlt.templateId ?? undefined },
  };
}

export function createInfobipSms(
  config: InfobipConfig,
  client: InfobipClient,
  deliveryReportPath: string,
): SmsProvider {
  // The SDK knows only the deprecated log, so its HTTP client asks for the current one.
  const readLog = (query: object): ReturnType<InfobipClient> =>
    client(({ sms }) => sms.http.get('/sms/3/logs', query));

  return {
    name: 'infobip',
    ratePerSecond: config.ratePerSecond,

    async send({ reference, to, text, sender, validitySeconds, dlt, publicUrl }) {
      const message = {
        from: (sender ?? config.sender)?.replace(/^\+/, ''),
        destinations: [{ to: to.slice(1), messageId: reference }],
        text,
        validityPeriod: Math.min(Math.ceil(validitySeconds / 60), MAX_VALIDITY_MINUTES),
        notifyUrl: publicUrl + deliveryReportPath,
        notifyContentType: 'application/json',
        regional: regionalOf(dlt),
      };

      const answer = await client(({ sms }) => sms.send({ messages: [message] }));
      if (answer.outcome !== 'answered') return answer;

      return outcomeOf(listOf(fieldsOf(answer.data)['messages'])[0] ?? {});
    },

    async lookUp(references) {
      const answer = await readLog({ messageId: references.join(','), limit: 1000 });

      return answer.outcome === 'answered' ? readInfobipDeliveryReports(answer.data) : [];
    },

    async checkCredentials() {
      const answer = await readLog({ limit: 1 });

      return answer.outcome === 'answered' ? null : answer.cause;
    },
  };
}
