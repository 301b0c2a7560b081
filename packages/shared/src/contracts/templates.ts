import { type Static, Type } from 'typebox';
import { Body, Language, Nullable, OneOf, Text } from './primitives.ts';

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

const Translation = Type.Pick(Template, ['text', 'dltEntityId', 'dltTemplateId']);

/** A plain message is the caller's own words, so it has no translation. */
export const TRANSLATED_KINDS = MESSAGE_KINDS.filter((kind) => kind !== 'plain');

function byLanguageAndKind<Each extends Type.TSchema>(
  each: Each,
): Type.TRecord<string, Type.TRecord<string, Each>> {
  const byKind = Type.Record(Type.String(), each, { propertyNames: { enum: TRANSLATED_KINDS } });

  return Type.Record(Type.String(), byKind, {
    propertyNames: Language,
    maxProperties: 50,
    description: 'By language, then by kind. The sender and the limits are those of `templates`.',
  });
}

export const TemplatesByLanguage = byLanguageAndKind(Translation);
export type TemplatesByLanguage = Static<typeof TemplatesByLanguage>;

/** Names only what changes. Null removes a translation. */
export const TemplatesByLanguagePatch = byLanguageAndKind(
  Nullable(Type.Partial(Translation, { additionalProperties: false })),
);
export type TemplatesByLanguagePatch = Static<typeof TemplatesByLanguagePatch>;

export const TemplateSize = Type.Object(
  { encoding: OneOf(['gsm7', 'ucs2']), segments: Type.Integer() },
  { description: 'With names of a usual length filled in. Each segment is billed.' },
);
export type TemplateSize = Static<typeof TemplateSize>;

export const TemplateInUse = Type.Object({
  kind: MessageKind,
  source: OneOf(['language', 'base', 'default']),
  template: Template,
  size: TemplateSize,
  defaultText: Type.String({ description: 'In this language.' }),
});
export type TemplateInUse = Static<typeof TemplateInUse>;

export const TemplatesInUse = Type.Object({
  languages: Type.Array(Type.String(), { description: 'Those shipped, and those with an edit.' }),
  data: Type.Array(TemplateInUse),
});
export type TemplatesInUse = Static<typeof TemplatesInUse>;
