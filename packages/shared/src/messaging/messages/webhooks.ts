import { secretsMatch } from '../../base/kernel/keys.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import type { ProviderName } from '../../contracts/messages.ts';
import type { DeliveryReport } from '../../contracts/sends.ts';
import { isFromInfobip } from '../providers/infobip/signatures.ts';
import { readInfobipDeliveryReports, readInfobipReplies } from '../providers/infobip/webhooks.ts';
import { parseJson } from '../providers/loose-json.ts';
import type { IncomingSms, Webhook } from '../providers/provider.ts';
import type { Sms, SmsDeps } from '../providers/sms.ts';
import { readVonageCallEvent } from '../providers/vonage/call-events.ts';
import { hasVonageSig, hasVonageToken, paramsOf } from '../providers/vonage/signatures.ts';
import {
  readVonageReceipt,
  readVonageReply,
  readVonageSmsReply,
  readVonageStatus,
} from '../providers/vonage/webhooks.ts';
import { takeDeliveryReports } from './late-failures.ts';
import { storeReplies } from './replies.ts';

/** Resolves only once everything is stored, with the number of entries that could be read. */
export type WebhookHandler = (
  deps: SmsDeps,
  webhook: Webhook,
) => Promise<Result<{ taken: number }>>;

/** How one of the providers' APIs proves who it is, and carries its payload. */
interface Source {
  provider: ProviderName;
  secretName: string;
  isGenuine(webhook: Webhook, sms: Sms): boolean | Promise<boolean>;
  payloadOf(webhook: Webhook): unknown;
}

const infobip: Source = {
  provider: 'infobip',
  secretName: 'INFOBIP_WEBHOOK_SECRET',
  isGenuine: (webhook, sms) => isFromInfobip(webhook, sms.webhookSecrets.infobip),
  payloadOf: ({ body }) => parseJson(body),
};

/** The token travels in a URL, so it is good for delivery reports only, never for an opt-out. */
const infobipOrItsDeliveryReportUrl: Source = {
  ...infobip,
  isGenuine: (webhook, sms) =>
    secretsMatch(webhook.query.get('token') ?? '', sms.deliveryReportToken) ||
    infobip.isGenuine(webhook, sms),
};

const vonageMessages: Source = {
  provider: 'vonage',
  secretName: 'VONAGE_SIGNATURE_SECRET',
  isGenuine: (webhook, sms) => hasVonageToken(webhook, sms.webhookSecrets.vonage),
  payloadOf: ({ body }) => parseJson(body),
};

const vonageSms: Source = {
  ...vonageMessages,
  isGenuine: (webhook, sms) => hasVonageSig(paramsOf(webhook), sms.webhookSecrets.vonage),
  payloadOf: paramsOf,
};

function handler(
  source: Source,
  store: (deps: SmsDeps, payload: unknown, webhook: Webhook) => Promise<number>,
): WebhookHandler {
  return async (deps, webhook) => {
    if (!(await source.isGenuine(webhook, deps.sms))) {
      return refuse(refusalFor('signature_invalid', { secretName: source.secretName }));
    }

    const payload = source.payloadOf(webhook);
    if (payload === undefined)
      return refuse(refusalFor('invalid_request.provider_body', { field: 'body' }));

    return ok({ taken: await store(deps, payload, webhook) });
  };
}

function deliveryReportsFrom(
  source: Source,
  read: (payload: unknown, webhook: Webhook) => DeliveryReport[],
): WebhookHandler {
  return handler(source, async (deps, payload, webhook) => {
    const deliveryReports = read(payload, webhook);
    await takeDeliveryReports(deps, source.provider, deliveryReports);

    return deliveryReports.length;
  });
}

function repliesFrom(source: Source, read: (payload: unknown) => IncomingSms[]): WebhookHandler {
  return handler(source, async (deps, payload) => {
    const replies = read(payload);
    await storeReplies(deps, source.provider, replies);

    return replies.length;
  });
}

export const takeInfobipDeliveryReports = deliveryReportsFrom(
  infobipOrItsDeliveryReportUrl,
  readInfobipDeliveryReports,
);
export const takeInfobipReplies = repliesFrom(infobip, readInfobipReplies);
export const takeVonageStatus = deliveryReportsFrom(vonageMessages, readVonageStatus);
export const takeVonageCallEvent = deliveryReportsFrom(vonageMessages, readVonageCallEvent);
export const takeVonageReply = repliesFrom(vonageMessages, readVonageReply);
export const takeVonageReceipt = deliveryReportsFrom(vonageSms, readVonageReceipt);
export const takeVonageSmsReply = repliesFrom(vonageSms, readVonageSmsReply);
