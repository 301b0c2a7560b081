import type { MessageErrorCode, Price } from './messages.ts';

// What is stored of a message's sends, in the same shape for every provider.

export interface Dlt {
  entityId: string;
  templateId: string | null;
}

/**
 * All that leaves an adapter of a failure. The SDKs' errors hold credentials and the text, and a
 * provider's free text may quote the number, so neither is kept.
 */
export interface Cause {
  code: MessageErrorCode;
  providerCode: string | null;
}

export interface DeliveryReport {
  providerMessageId: string;
  reference: string | null;
  status: 'sent' | 'delivered' | 'failed';
  cause: Cause | null;
  price: Price | null;
}
