import { type Static, Type } from 'typebox';
import { Body, Nullable, OneOf, Text } from './primitives.ts';

/** Each kind of SMS has the template of the same name. */
export const MESSAGE_KINDS = [
  'storeCode',
  'phoneCode',
  'signInCode',
  'reminder',
  'overdueReminder',
  'enrolmentLink',
  'invitation',
  'spotCheck',
  'help',
  'plain',
] as const;

export const MessageKind = OneOf(MESSAGE_KINDS);
export type MessageKind = Static<typeof MessageKind>;

/** The least that any of the providers takes in one message. */
export const MAX_SMS_LENGTH = 1000;

/** A name of up to 11 characters, or a number of up to 15 digits. */
export const SENDER_PATTERN = '^(\\+?\\d{3,15}|[A-Za-z0-9][A-Za-z0-9 ._-]{0,10})$';

export const DLT_ID_PATTERN = '^[A-Za-z0-9]{1,40}$';

export const Sender = Type.String({ pattern: SENDER_PATTERN, examples: ['FieldCo'] });
export const DltId = Type.String({ pattern: DLT_ID_PATTERN });
export const ValiditySeconds = Type.Integer({
  minimum: 60,
  maximum: 172_800,
  description: 'For how long, from its time, the text is worth delivering.',
});

export const Template = Body({
  text: Text(500),
  sender: Nullable(Sender),
  validitySeconds: Nullable(ValiditySeconds),
  dltEntityId: Nullable(DltId),
  dltTemplateId: Nullable(DltId),
  maxVariableLength: Nullable(
    Type.Integer({
      minimum: 10,
      maximum: 200,
      description: 'Where a name or list is cut. If null: 30 where DLT ids apply, or else 200.',
    }),
  ),
});
export type Template = Static<typeof Template>;

export function forEachKind<Value>(make: (kind: MessageKind) => Value): Record<MessageKind, Value> {
  const entries = MESSAGE_KINDS.map((kind) => [kind, make(kind)]);

  return Object.fromEntries(entries) as Record<MessageKind, Value>;
}

export const Templates = Type.Object(forEachKind(() => Template));
export type Templates = Static<typeof Templates>;

/** Names only the kinds, and the members, that change. */
export const TemplatesPatch = Body(
  forEachKind(() => Type.Optional(Type.Partial(Template, { additionalProperties: false }))),
);
export type TemplatesPatch = Static<typeof TemplatesPatch>;

const DEFAULT_TEXTS: Record<MessageKind, string> = {
  storeCode:
    '{code} is the code for a visit by {rep}. Give it only in person, in your shop, never by phone. It lasts {minutes} min.',
  phoneCode: '{code} is your verification code. It lasts {minutes} min.',
  signInCode:
    '{code} is your Fieldproof sign-in code. Share it with nobody. It lasts {minutes} min.',
  reminder: 'Follow up with {retailer} today. Products discussed: {products}',
  overdueReminder:
    'Overdue: your follow-up with {retailer} was due on {date}. Products discussed: {products}',
  enrolmentLink:
    'Set up visit codes for {retailer}: {link} The link works once. Do not pass it on, even to a rep.',
  invitation: 'Sign in to Fieldproof: {link} The link works once, and is for {name} alone.',
  spotCheck: 'Did {rep} come to {retailer} on {date}? Reply YES or NO, or tap {link}',
  help: 'This number sends codes for sales visits, and reminders. Reply STOP to get no more, or START to get them again.',
  plain: '{text}',
};

export const DEFAULT_TEMPLATES: Templates = forEachKind((kind) => ({
  text: DEFAULT_TEXTS[kind],
  sender: null,
  validitySeconds: null,
  dltEntityId: null,
  dltTemplateId: null,
  maxVariableLength: null,
}));
