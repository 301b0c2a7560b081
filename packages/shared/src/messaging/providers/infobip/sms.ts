import { gather } from '../../../base/kernel/gather.ts';
import { indexBy } from '../../../base/kernel/lists.ts';
import type { Dlt } from '../../../contracts/sends.ts';
import type { InfobipConfig } from '../config.ts';
import { fieldsOf, listOf } from '../loose-json.ts';
import type { OutgoingSms, SendOutcome, SmsProvider } from '../provider.ts';
import type { InfobipClient } from './client.ts';
import { outcomeOf } from './statuses.ts';
import { readInfobipDeliveryReports } from './webhooks.ts';

const MAX_VALIDITY_MINUTES = 2880;

/** A lost answer leaves this many texts to be looked up. */
const MAX_TEXTS_PER_REQUEST = 50;

export function regionalOf(dlt: Dlt | null): object | undefined {
  if (!dlt) return undefined;

  return {
    indiaDlt: { principalEntityId: dlt.entityId, contentTemplateId: dlt.templateId ?? undefined },
  };
}

/** Infobip promises no order. A text that the answer leaves out may have gone. */
function outcomesOf(texts: OutgoingSms[], answer: unknown): SendOutcome[] {
  const results = listOf(fieldsOf(answer)['messages']);
  if (texts.length === 1) return [outcomeOf(results[0] ?? {})];

  const byReference = indexBy(results, (result) => result['messageId']);

  return texts.map(({ reference }) => outcomeOf(byReference.get(reference) ?? {}));
}

export function createInfobipSms(
  config: InfobipConfig,
  client: InfobipClient,
  deliveryReportPath: string,
): SmsProvider {
  // The SDK knows only the deprecated log, so its HTTP client asks for the current one.
  const readLog = (query: object): ReturnType<InfobipClient> =>
    client(({ sms }) => sms.http.get('/sms/3/logs', query));

  function messageOf(outgoing: OutgoingSms): object {
    const { reference, to, text, sender, validitySeconds, dlt, publicUrl } = outgoing;

    return {
      from: (sender ?? config.sender)?.replace(/^\+/, ''),
      destinations: [{ to: to.slice(1), messageId: reference }],
      text,
      validityPeriod: Math.min(Math.ceil(validitySeconds / 60), MAX_VALIDITY_MINUTES),
      notifyUrl: publicUrl + deliveryReportPath,
      notifyContentType: 'application/json',
      regional: regionalOf(dlt),
    };
  }

  async function sendTogether(texts: OutgoingSms[]): Promise<SendOutcome[]> {
    const answer = await client(({ sms }) => sms.send({ messages: texts.map(messageOf) }));

    if (answer.outcome === 'answered') return outcomesOf(texts, answer.data);
    if (answer.outcome !== 'permanent' || texts.length === 1) return texts.map(() => answer);

    // One malformed text has the whole request refused, so none has gone.
    return (await Promise.all(texts.map((text) => sendTogether([text])))).flat();
  }

  return {
    name: 'infobip',
    ratePerSecond: config.ratePerSecond,
    send: gather(sendTogether, MAX_TEXTS_PER_REQUEST),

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
