import type { Encoding, Price, ProviderName } from '../../contracts/messages.ts';
import type { ReplyPart } from '../../contracts/replies.ts';
import type { Cause, DeliveryReport, Dlt } from '../../contracts/sends.ts';

export interface OutgoingSms {
  /** Ours, and echoed in delivery reports, so one can be matched before the send is answered. */
  reference: string;
  /** E.164. */
  to: string;
  text: string;
  encoding: Encoding;
  /** Null for the account's own sender. */
  sender: string | null;
  validitySeconds: number;
  dlt: Dlt | null;
  /** Where the provider reaches us with its delivery report. */
  publicUrl: string;
}

/** For the channels that carry nothing but a code. */
export interface OutgoingCode extends Pick<
  OutgoingSms,
  'reference' | 'to' | 'validitySeconds' | 'publicUrl'
> {
  code: string;
  language: string;
}

export interface SendFailure {
  /**
   * - `retry`: not taken, and may be later. `permanent`: this message never will be.
   * - `account_fault`: no message will be, until someone mends the account.
   * - `unknown`: it may have gone out, so it must not be sent again.
   */
  outcome: 'retry' | 'account_fault' | 'permanent' | 'unknown';
  cause: Cause;
  retryAfterSeconds?: number;
}

export type SendOutcome =
  | { outcome: 'accepted'; providerMessageId: string | null; price?: Price }
  | SendFailure;

export interface IncomingSms {
  providerMessageId: string;
  /** E.164. */
  from: string;
  to: string | null;
  text: string;
  part: ReplyPart | null;
  receivedAt: Date | null;
}

export interface SmsProvider {
  name: ProviderName;
  ratePerSecond: number;
  /** Never rejects for anything that the provider or the network does. */
  send(sms: OutgoingSms): Promise<SendOutcome>;
  /** These two are there when the provider has been set up for them, and likewise never reject. */
  sendWhatsApp?(code: OutgoingCode): Promise<SendOutcome>;
  call?(code: OutgoingCode): Promise<SendOutcome>;
  /** What the provider's log says of these sends. Silence proves nothing. */
  lookUp?(references: string[]): Promise<DeliveryReport[]>;
  /** Signs in without sending anything. Null when that worked. */
  checkCredentials(): Promise<Cause | null>;
}

/** A provider's request to us, as it came. */
export interface Webhook {
  headers: Record<string, string | string[] | undefined>;
  query: URLSearchParams;
  body: Buffer;
}
