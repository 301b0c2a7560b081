import { type Static, Type } from 'typebox';
import { ProviderName } from './messages.ts';
import { pageQuery } from './pages.ts';
import { Body, Id, Instant, Nullable, OneOf, Phone, Text } from './primitives.ts';

export type Keyword = 'stop' | 'start' | 'help';

export const ReplyPart = Type.Object(
  { reference: Type.String(), index: Type.Integer(), total: Type.Integer() },
  { description: 'Set when a long text came in parts, which share a reference.' },
);
export type ReplyPart = Static<typeof ReplyPart>;

export const Reply = Type.Object({
  id: Id,
  provider: ProviderName,
  from: Type.String(),
  to: Nullable(Type.String()),
  text: Nullable(Type.String({ description: 'Null once erased.' })),
  keyword: Nullable(Type.String({ description: '`stop`, `start` or `help`.' })),
  part: Nullable(ReplyPart),
  receivedAt: Instant,
});
export type Reply = Static<typeof Reply>;

export const RepliesQuery = Type.Object({ ...pageQuery, from: Type.Optional(Phone) });
export type RepliesQuery = Static<typeof RepliesQuery>;

export const OptOut = Type.Object({
  phone: Type.String(),
  source: OneOf(['reply', 'admin']),
  note: Nullable(Type.String()),
  createdAt: Instant,
});
export type OptOut = Static<typeof OptOut>;

export const OptOutBody = Body({ phone: Phone, note: Type.Optional(Text(500)) });
export type OptOutBody = Static<typeof OptOutBody>;

export const OptOutParams = Type.Object({ phone: Phone });

export const OptOutsQuery = Type.Object({ ...pageQuery, phone: Type.Optional(Phone) });
export type OptOutsQuery = Static<typeof OptOutsQuery>;
