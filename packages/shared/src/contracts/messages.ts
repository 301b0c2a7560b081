import { type Static, Type } from 'typebox';
import { CHANNELS } from './channels.ts';
import { pageQuery } from './pages.ts';
import { Body, Id, Instant, LocalDate, Nullable, OneOf, Phone, Text } from './primitives.ts';
import { DltId, MAX_SMS_LENGTH, MessageKind, Sender, ValiditySeconds } from './templates.ts';

export const PROVIDER_NAMES = ['infobip', 'vonage'] as const;
export const ProviderName = OneOf(PROVIDER_NAMES);
export type ProviderName = Static<typeof ProviderName>;

export const ChannelName = OneOf(CHANNELS);

export const MessageStatus = OneOf([
  'scheduled',
  'sending',
  'sent',
  'delivered',
  'failed',
  'cancelled',
  'unknown',
]);
export type MessageStatus = Static<typeof MessageStatus>;

/** A message's event stream ends at one of these. */
export const FINAL_STATUSES: readonly MessageStatus[] = ['delivered', 'failed', 'cancelled'];

export const Encoding = OneOf(['gsm7', 'ucs2']);
export type Encoding = Static<typeof Encoding>;

export const MessageErrorCode = OneOf([
  'invalid_number',
  'opted_out',
  'country_not_allowed',
  'undeliverable',
  'expired',
  'rejected',
  'throttled',
  'provider_error',
  'provider_unreachable',
  'account_fault',
  'no_provider',
  'no_answer',
]);
export type MessageErrorCode = Static<typeof MessageErrorCode>;

export const MessageError = Type.Object({
  code: MessageErrorCode,
  detail: Type.String(),
  providerCode: Nullable(Type.String({ description: "The provider's own name for it." })),
  providerReason: Type.Optional(
    Type.String({ description: "The provider's own words, with any number masked." }),
  ),
});
export type MessageError = Static<typeof MessageError>;

export const Price = Type.Object({ amount: Type.Number(), currency: Nullable(Type.String()) });
export type Price = Static<typeof Price>;

export const Message = Type.Object({
  id: Id,
  kind: MessageKind,
  channel: {
    ...ChannelName,
    description: 'Of its latest send. A code moves on when a channel fails.',
  },
  to: Type.String(),
  text: Nullable(Type.String({ description: 'A code or link is masked. Null once erased.' })),
  status: MessageStatus,
  sendAt: Instant,
  expiresAt: Instant,
  encoding: Encoding,
  segments: Type.Integer(),
  attempts: Type.Integer(),
  provider: Nullable(Type.String()),
  providerMessageId: Nullable(Type.String()),
  error: Nullable(MessageError),
  price: Nullable(Price),
  history: Type.Array(
    Type.Object({
      status: MessageStatus,
      at: Instant,
      provider: Nullable(Type.String()),
      channel: Type.Optional(ChannelName),
      error: Nullable(MessageError),
    }),
  ),
  createdAt: Instant,
});
export type Message = Static<typeof Message>;

export const MessageBody = Body({
  to: Phone,
  text: Text(MAX_SMS_LENGTH),
  sendAt: Type.Optional(Instant),
  sender: Type.Optional(Sender),
  validitySeconds: Type.Optional(ValiditySeconds),
  dltTemplateId: Type.Optional(DltId),
});
export type MessageBody = Static<typeof MessageBody>;

export const MessageHeaders = Type.Object({
  'idempotency-key': Type.Optional(Type.String({ minLength: 1, maxLength: 255 })),
});

export const MessagesQuery = Type.Object({
  ...pageQuery,
  status: Type.Optional(MessageStatus),
  kind: Type.Optional(MessageKind),
  to: Type.Optional(Phone),
});
export type MessagesQuery = Static<typeof MessagesQuery>;

export const RetryMessagesBody = Body({ from: Instant });
export const RetriedMessages = Type.Object({ retried: Type.Integer() });

export const ProviderState = Type.Object({
  name: ProviderName,
  ratePerSecond: Type.Number(),
  restsUntil: Nullable(Instant),
  channels: Type.Array(ChannelName),
  movedDown: Type.Array(
    Type.Object({ channel: ChannelName, country: Nullable(Type.String()), until: Instant }),
    {
      description: 'Where it is tried last for now. A null country is all of them.',
    },
  ),
  connection: Nullable(
    Type.Object(
      { status: OneOf(['connected', 'lapsed', 'none']), account: Nullable(Type.String()) },
      { description: 'Only for Infobip with `INFOBIP_AUTH=exchange`.' },
    ),
  ),
});
export type ProviderState = Static<typeof ProviderState>;

export const Approval = Type.Object({
  url: Type.String({ description: "Open it in a browser, as the Infobip account's owner." }),
});

export const ApprovalCallback = Type.Object({
  state: Type.Optional(Type.String()),
  code: Type.Optional(Type.String()),
});

export const WebhookReceipt = Type.Object({
  taken: Type.Integer({ description: 'How many entries could be read.' }),
});

export const CostQuery = Type.Object({
  from: Type.Optional(LocalDate),
  to: Type.Optional(LocalDate),
  format: Type.Optional(OneOf(['json', 'csv'])),
});
export type CostQuery = Static<typeof CostQuery>;

export const CostRow = Type.Object({
  date: LocalDate,
  channel: ChannelName,
  provider: Type.String(),
  country: Nullable(Type.String()),
  currency: Nullable(Type.String()),
  messages: Type.Integer({
    description: 'Sends that the provider took. One code may need several.',
  }),
  delivered: Type.Integer(),
  failed: Type.Integer(),
  deliveryRate: Type.Number({ description: 'Delivered for each one taken, from 0 to 1.' }),
  priced: Type.Integer({ description: 'How many the provider has told a price for.' }),
  price: Type.Number({ description: 'The sum of those prices.' }),
});
export type CostRow = Static<typeof CostRow>;

export const CostReport = Type.Object({
  from: LocalDate,
  to: LocalDate,
  data: Type.Array(CostRow),
});
export type CostReport = Static<typeof CostReport>;
