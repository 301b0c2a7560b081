import {
  type Static,
  type TObject,
  type TObjectOptions,
  type TProperties,
  type TSchema,
  type TSchemaOptions,
  type TString,
  type TStringOptions,
  type TUnsafe,
  Type,
} from 'typebox';

export const Id = Type.String({ format: 'uuid' });

/** RFC 3339 with an offset, in the years 1900 to 2999. */
export const Instant = Type.String({ format: 'date-time' });

export const LocalDate = Type.String({ format: 'date' });
export const LocalTime = Type.String({ format: 'wall-time', examples: ['09:00'] });
export const TimeZone = Type.String({
  format: 'time-zone',
  maxLength: 64,
  examples: ['Europe/Berlin'],
});

export const Language = Type.String({ format: 'language', maxLength: 35, examples: ['pt-BR'] });

/** Checked as typed. The domain trims and lower-cases it. */
export const Email = Type.String({ format: 'email', maxLength: 320 });

/** As people type it. The domain turns it into E.164. */
export const Phone = Type.String({ maxLength: 64, examples: ['+44 7700 900123'] });

export const Latitude = Type.Number({ minimum: -90, maximum: 90 });
export const Longitude = Type.Number({ minimum: -180, maximum: 180 });

/** Text with at least one visible character. */
export function Text(maxLength: number, options: TStringOptions = {}): TString {
  return Type.String({ format: 'visible-text', maxLength, ...options });
}

/** A list of types, not `anyOf`: errors name one cause, and serialising needs no validation. */
export function Nullable<Schema extends TSchema & { type: string }>(
  schema: Schema,
): TUnsafe<Static<Schema> | null> {
  return Type.Unsafe<Static<Schema> | null>({ ...schema, type: [schema.type, 'null'] });
}

export function OneOf<const Values extends readonly string[]>(
  values: Values,
  options: TSchemaOptions = {},
): TUnsafe<Values[number]> {
  return Type.Unsafe<Values[number]>({ type: 'string', enum: values, ...options });
}

/** A request body. An unknown field is refused by name, since it is usually a typo. */
export function Body<Properties extends TProperties>(
  properties: Properties,
  options: TObjectOptions = {},
): TObject<Properties> {
  return Type.Object(properties, { additionalProperties: false, ...options });
}

export const IdParams = Type.Object({ id: Id });

/** What a sentence of a catalogue names. */
export const Params = Type.Record(Type.String(), Type.Unknown());

export const Problem = Type.Object(
  {
    type: Type.String(),
    title: Type.String(),
    status: Type.Integer(),
    code: Type.String({ description: 'Stable: branch on this.' }),
    detail: Type.String({ description: 'What to do about it.' }),
    message: Type.Optional(
      Type.String({
        description:
          '`detail` in the language of the request’s `x-language`, unless that is English.',
      }),
    ),
    reason: Type.Optional(
      Type.String({
        description: 'Names the sentence of `detail`, for an app that words it itself.',
      }),
    ),
    params: Type.Optional(Params),
    field: Type.Optional(Type.String()),
    attemptsRemaining: Type.Optional(Type.Integer()),
  },
  { additionalProperties: true, description: 'An RFC 9457 problem.' },
);
export type Problem = Static<typeof Problem>;
