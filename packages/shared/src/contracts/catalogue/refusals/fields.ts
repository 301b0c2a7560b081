import { t } from '../../words.ts';
import { chained } from '../units.ts';
import type { Field, RefusalEntries } from './entry.ts';

interface BrokenRule extends Field {
  keyword: string;
  limit: number | null;
  message: string;
}

/** The limits that a person can meet in a form. In English each reads as Ajv has it. */
function brokenRule({ field, keyword, limit, message }: BrokenRule): string {
  const sentences: Record<string, string | undefined> = {
    minimum: t('{field} must be >= {limit}.', { field, limit }),
    maximum: t('{field} must be <= {limit}.', { field, limit }),
    minLength: t('{field} must not have fewer than {limit} characters.', { field, limit }),
    maxLength: t('{field} must not have more than {limit} characters.', { field, limit }),
    minItems: t('{field} must not have fewer than {limit} items.', { field, limit }),
    maxItems: t('{field} must not have more than {limit} items.', { field, limit }),
  };

  return (limit === null ? undefined : sentences[keyword]) ?? `${field} ${message}.`;
}

/** A field of a request does not have the shape that its contract asks for. */
export const FIELD_REFUSALS = {
  'invalid_request.required': {
    status: 400,
    says: ({ field }: Field) => t('{field} is required.', { field }),
  },
  'invalid_request.unknown_field': {
    status: 400,
    says: ({ field }: Field) => t('{field} is not a field of this request.', { field }),
  },
  'invalid_request.type': {
    status: 400,
    says: ({ field, types }: Field & { types: readonly string[] }) =>
      t('{field} must be of type {types}.', { field, types: chained(types, 'or') }),
  },
  'invalid_request.one_of': {
    status: 400,
    says: ({ field, choices }: Field & { choices: readonly string[] }) =>
      t('{field} must be one of: {choices}.', { field, choices: choices.join(', ') }),
  },
  /** Any other rule of JSON Schema, such as `maxLength` with its limit. `message` is Ajv's. */
  'invalid_request.schema': {
    status: 400,
    says: brokenRule,
  },
  'invalid_request.swapped_coordinates': {
    status: 400,
    says: ({ field, message }: BrokenRule) =>
      t('{field} {message}. Latitude and longitude look swapped.', { field, message }),
  },
  'invalid_request.unstorable_text': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} holds a NUL character or broken Unicode. Remove it.', { field }),
  },
  'invalid_request.nested_too_deep': {
    status: 400,
    says: ({ field, maxLevels }: Field & { maxLevels: number }) =>
      t('{field} is nested over {maxLevels} levels deep.', { field, maxLevels }),
  },
  'invalid_request.cursor': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} is not a cursor of this list. Pass its `endCursor`.', { field }),
  },
  'invalid_request.phone': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} is not a phone number. Give it with its country code, such as +44 7700 900123.', {
        field,
      }),
  },
} satisfies RefusalEntries;
