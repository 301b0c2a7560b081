import type { Price } from '../../../contracts/messages.ts';
import type { DeliveryReport } from '../../../contracts/sends.ts';
import {
  type Fields,
  fieldsOf,
  idOf,
  instantOf,
  listOf,
  numberOf,
  phoneOf,
  priceOf,
  textOf,
} from '../loose-json.ts';
import type { IncomingSms } from '../provider.ts';
import { verdictOf } from './statuses.ts';

/** Reads delivery reports and log entries, of every version. What makes no sense is left out. */
export function readInfobipDeliveryReports(payload: unknown): DeliveryReport[] {
  return listOf(fieldsOf(payload)['results']).flatMap((result) => {
    const id = idOf(result['messageId']);
    const verdict = verdictOf(result);
    if (!id || !verdict) return [];

    return { providerMessageId: id, reference: id, ...verdict, price: priceIn(result) };
  });
}

/** A call is priced by the second. */
function priceIn(result: Fields): Price | null {
  const { pricePerMessage, pricePerSecond, currency } = fieldsOf(result['price']);
  const { chargedDuration, duration } = fieldsOf(result['voiceCall']);
  const perSecond = numberOf(pricePerSecond);

  return priceOf(
    perSecond === null ? pricePerMessage : perSecond * (numberOf(chargedDuration ?? duration) ?? 0),
    currency,
  );
}

export function readInfobipReplies(payload: unknown): IncomingSms[] {
  return listOf(fieldsOf(payload)['results']).flatMap((result) => {
    const providerMessageId = idOf(result['messageId']);
    const from = phoneOf(result['from']);
    if (!providerMessageId || !from) return [];

    return {
      providerMessageId,
      from,
      to: idOf(result['to']),
      // Not `cleanText`, which has the keyword taken out.
      text: textOf(result['text']) ?? '',
      part: null,
      receivedAt: instantOf(result['receivedAt']),
    };
  });
}
