import type { Channel } from './channels.ts';
import type { MessageErrorCode, Price, ProviderName } from './messages.ts';

// What is stored of a message's sends, in the same shape for every provider.

export interface Dlt {
  entityId: string;
  templateId: string | null;
}

/**
 * All that leaves an adapter of a failure. The SDKs' errors hold credentials and the text, so they
 * are not kept.
 */
export interface Cause {
  code: MessageErrorCode;
  providerCode: string | null;
  providerReason?: string;
}

export interface DeliveryReport {
  providerMessageId: string;
  reference: string | null;
  status: 'sent' | 'delivered' | 'failed' | 'unknown';
  cause: Cause | null;
  price: Price | null;
  /** A call's end says nothing against an earlier failure, such as an answering machine. */
  isWeak?: boolean;
}

/** A send that a provider took and then failed, after which the message was sent again. */
export interface EarlierSend extends Partial<Price> {
  attempt?: number;
  provider: ProviderName | null;
  channel: Channel;
}
