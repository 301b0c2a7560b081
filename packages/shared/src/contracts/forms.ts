import { type Static, Type } from 'typebox';
import { QUESTION_TYPES } from './answers.ts';
import { Body, Instant, Language, Nullable, OneOf, Text } from './primitives.ts';
import { forEachVisitText } from './visit-fields.ts';

export const MAX_QUESTIONS = 50;

const QUESTION_KEY_PATTERN = '^[A-Za-z][A-Za-z0-9_-]{0,63}$';

const Words = Text(200);

export const Label = Type.Unsafe<string | Record<string, string>>({
  ...Words,
  type: ['string', 'object'],
  propertyNames: Language,
  additionalProperties: Words,
  minProperties: 1,
  maxProperties: 30,
  description: 'A text, or one for each language.',
});
export type Label = Static<typeof Label>;

export const Option = Type.Unsafe<string | { value: string; label: Label }>({
  ...Words,
  ...Body({ value: Words, label: Label }),
  type: ['string', 'object'],
  description: 'The value that is stored, with a label if it is shown as something else.',
});
export type Option = Static<typeof Option>;

const Bound = Type.Optional(
  Type.Number({ description: 'Of a number, of a text’s length, or of how many are chosen.' }),
);

export const Question = Body({
  key: Type.String({ pattern: QUESTION_KEY_PATTERN, examples: ['orderValue'] }),
  label: Label,
  type: OneOf(QUESTION_TYPES),
  required: Type.Optional(Type.Boolean()),
  options: Type.Optional(Type.Array(Option, { maxItems: 100 })),
  min: Bound,
  max: Bound,
  showIf: Type.Optional(
    Body({
      key: Type.String({
        maxLength: 64,
        description: 'An earlier question, `shopOpen` or `orderPlaced`.',
      }),
      equals: Type.Unsafe<string | number | boolean>({ type: ['string', 'number', 'boolean'] }),
    }),
  ),
});
export type Question = Static<typeof Question>;

export const FormVersion = Type.Integer({ minimum: 0, maximum: 1_000_000_000 });

export const NewForm = Body({
  questions: Type.Array(Question, { maxItems: MAX_QUESTIONS }),
  version: Type.Optional({
    ...FormVersion,
    description: 'Ignored, so that a form can be put back.',
  }),
});

export const VisitForm = Type.Object({
  version: { ...FormVersion, description: '0 until there is a form.' },
  questions: Type.Array(Question),
});
export type VisitForm = Static<typeof VisitForm>;

export const EverAsked = Type.Object({ data: Type.Array(Question) });
export type EverAsked = Static<typeof EverAsked>;

export const FormQuery = Type.Object({ version: Type.Optional(FormVersion) });

export type Answer = string | number | boolean | string[];

export const Answers = Type.Unsafe<Record<string, Answer>>({
  type: 'object',
  additionalProperties: true,
  description: 'By key. A photo is answered with the SHA-256 of one of the visit’s `photos`.',
});
export type Answers = Static<typeof Answers>;

export const LastNotes = Type.Object({
  last: Nullable(
    Type.Object({
      capturedAt: Instant,
      repName: Type.String(),
      ...forEachVisitText(() => Nullable(Type.String())),
    }),
  ),
});
export type LastNotes = Static<typeof LastNotes>;
