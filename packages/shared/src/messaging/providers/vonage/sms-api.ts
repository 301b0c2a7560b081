import type { Vonage } from '@vonage/server-sdk';
import type { VonageConfig } from '../config.ts';
import { failure, UNREADABLE_ANSWER } from '../failures.ts';
import { type Fields, fieldsOf, idOf, listOf, numberOf } from '../loose-json.ts';
import type { SendFailure, SendOutcome, SmsProvider } from '../provider.ts';
import { failureOf } from './errors.ts';
import { vonageSdk } from './sdk.ts';

const MIN_TTL_MS = 20_000;
const MAX_CALLBACK_LENGTH = 100;
const QUEUED = '0';
const ACCOUNT_FAULTS = ['4', '8', '9', '11', '14', '15', '29', '32'];

/** The SDK's enum, which its main package does not export. */
type TextType = NonNullable<Parameters<Vonage['sms']['send']>[0]>['type'];

function refusalOf(status: string, words: unknown): SendFailure {
  const providerCode = `STATUS_${status}`;

  if (status === '1' || status === '10') return failure('throttled', providerCode, words);
  if (status === '5') return failure('provider_error', providerCode, words);
  if (status === '33') return failure('invalid_number', providerCode, words);
  if (ACCOUNT_FAULTS.includes(status)) return failure('account_fault', providerCode, words);

  return failure('rejected', providerCode, words);
}

/** This API refuses under HTTP 200, with one entry for each part of the text. */
function outcomeOf(parts: Fields[]): SendOutcome {
  const statuses = parts.map((part) => idOf(part['status']));
  const refused = statuses.find((status) => status !== QUEUED);

  if (parts.length === 0 || refused === null) return UNREADABLE_ANSWER;
  if (refused) {
    const { outcome, cause } = refusalOf(refused, parts[statuses.indexOf(refused)]?.['error-text']);

    // Another try would repeat the parts that did go out.
    return { outcome: statuses.includes(QUEUED) ? 'permanent' : outcome, cause };
  }

  const amount = parts.reduce((sum, part) => sum + (numberOf(part['message-price']) ?? 0), 0);

  return {
    outcome: 'accepted',
    providerMessageId: idOf(parts[0]?.['message-id']),
    price: { amount, currency: null },
  };
}

export function createVonageSmsApi(config: VonageConfig, deliveryReportPath: string): SmsProvider {
  const loadSdk = vonageSdk(config);

  return {
    name: 'vonage',
    ratePerSecond: config.ratePerSecond,

    async send({ reference, to, text, encoding, sender, validitySeconds, dlt, publicUrl }) {
      const deliveryReportUrl = publicUrl + deliveryReportPath;
      const { sms } = await loadSdk();

      try {
        const answer = await sms.send({
          to: to.slice(1),
          from: (sender ?? config.from).replace(/^\+/, ''),
          text,
          // Unless told, this API turns every character outside GSM into a question mark.
          type: (encoding === 'ucs2' ? 'unicode' : 'text') as TextType,
          ttl: Math.max(validitySeconds * 1000, MIN_TTL_MS),
          clientRef: reference,
          statusReportReq: true,
          // A longer URL would be refused. Receipts then go to the one in the dashboard.
          callback: deliveryReportUrl.length <= MAX_CALLBACK_LENGTH ? deliveryReportUrl : undefined,
          entityId: dlt?.entityId,
          contentId: dlt?.templateId ?? undefined,
        });

        return outcomeOf(listOf(answer.messages));
      } catch (error) {
        const { messages } = fieldsOf(fieldsOf(error)['response']);

        return messages ? outcomeOf(listOf(messages)) : failureOf(error);
      }
    },

    async checkCredentials() {
      const { accounts } = await loadSdk();

      return accounts.getBalance().then(
        () => null,
        async (error: unknown) => (await failureOf(error)).cause,
      );
    },
  };
}
