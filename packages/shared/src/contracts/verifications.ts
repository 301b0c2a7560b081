import { type Static, Type } from 'typebox';
import { ChannelName } from './messages.ts';
import { Body, Id, Instant, OneOf, Phone, Text } from './primitives.ts';

const TypedCode = Text(32, { description: 'Spaces are ignored.', examples: ['048213'] });

export const VerificationBody = Body(
  {
    retailerId: Type.Optional(Id),
    to: Type.Optional(Phone),
    channel: Type.Optional({
      ...ChannelName,
      description: 'By default, the first of CODE_CHANNELS that suits the number.',
    }),
  },
  { description: '`retailerId` for a store code, or (admins) `to` to verify any phone.' },
);
export type VerificationBody = Static<typeof VerificationBody>;

export const Verification = Type.Object({
  id: Id,
  sentTo: Type.String({ description: 'Masked.' }),
  expiresAt: Instant,
  attemptsRemaining: Type.Integer(),
  messageId: Id,
  channel: ChannelName,
  resendAt: Type.String({
    format: 'date-time',
    description: 'Asking by the same channel before this sends nothing.',
  }),
});
export type Verification = Static<typeof Verification>;

export const CheckBody = Body({ code: TypedCode });

export const PhoneCheckBody = Body({ to: Phone, code: TypedCode });
export type PhoneCheckBody = Static<typeof PhoneCheckBody>;

export const CodeCheck = Type.Object({
  result: OneOf(['used', 'locked', 'expired', 'invalid', 'valid']),
  attemptsRemaining: Type.Integer(),
});
export type CodeCheck = Static<typeof CodeCheck>;

export const SignInCodeBody = Body({ phone: Phone });
export const SignInCodeAsked = Type.Object({}, { description: 'The same for every number.' });

export const SignInCheckBody = Body({ phone: Phone, code: TypedCode });
export type SignInCheckBody = Static<typeof SignInCheckBody>;
