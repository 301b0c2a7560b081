import { isStorableText } from '@fieldproof/shared/base/kernel/formats';
import { type Refusal, refusalFor } from '@fieldproof/shared/base/kernel/result';
import type { Field } from '@fieldproof/shared/contracts/catalogue/refusals/entry';
import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import type { FastifySchemaCompiler } from 'fastify';
import type { App } from '../app.ts';
import { FORMATS, PATTERN_REASONS } from './formats.ts';
import { refusalError } from './problems.ts';

const MAX_NESTING = 16;
const MALFORMED = 'invalid_request.malformed';

const formats = Object.fromEntries(
  Object.entries(FORMATS).map(([name, { accepts }]) => [name, accepts]),
);

// Fastify's own Ajv coerces bodies, and would take a null latitude for the equator.
const forBodies = new Ajv({ formats, strict: false });
const forUrls = new Ajv({ formats, strict: false, coerceTypes: true });

function valueAt(data: unknown, path: string[]): unknown {
  return path.reduce((value, key) => (value as Record<string, unknown> | null)?.[key], data);
}

function looksSwapped(point: unknown): boolean {
  const { latitude, longitude } = point as Record<string, unknown>;

  return (
    typeof latitude === 'number' &&
    typeof longitude === 'number' &&
    Math.abs(latitude) <= 180 &&
    Math.abs(longitude) <= 90
  );
}

function explain(error: ErrorObject, data: unknown): Refusal {
  const path = error.instancePath.split('/').slice(1);
  const params = error.params as Record<string, string>;
  const at = (...members: unknown[]): Field => ({
    field: [...path, ...members].join('.') || 'body',
  });
  const listed = (name: string): string[] => [params[name]].flat().map((value) => `${value ?? ''}`);

  switch (error.keyword) {
    case 'required':
      return refusalFor('invalid_request.required', at(params['missingProperty']));
    case 'additionalProperties':
      return refusalFor('invalid_request.unknown_field', at(params['additionalProperty']));
    case 'format':
      return refusalFor(FORMATS[params['format'] ?? '']?.reason ?? MALFORMED, at());
    case 'pattern':
      return refusalFor(PATTERN_REASONS[params['pattern'] ?? ''] ?? MALFORMED, at());
    case 'enum':
      return refusalFor('invalid_request.one_of', { ...at(), choices: listed('allowedValues') });
    case 'type':
      return refusalFor('invalid_request.type', { ...at(), types: listed('type') });
  }

  const isSwapped = path.at(-1) === 'latitude' && looksSwapped(valueAt(data, path.slice(0, -1)));

  return refusalFor(isSwapped ? 'invalid_request.swapped_coordinates' : 'invalid_request.schema', {
    ...at(),
    keyword: error.keyword,
    limit: 'limit' in params ? Number(params['limit']) : null,
    message: (error.message ?? '').replace('NOT', 'not'),
  });
}

/** What a schema cannot say: text that Postgres cannot store, and nesting without end. */
function findUnstorable(value: unknown, path: string[]): Refusal | null {
  if (typeof value === 'string' && !isStorableText(value)) {
    return refusalFor('invalid_request.unstorable_text', { field: path.join('.') });
  }

  if (typeof value !== 'object' || value === null) return null;

  if (path.length >= MAX_NESTING) {
    return refusalFor('invalid_request.nested_too_deep', {
      field: path.join('.'),
      maxLevels: MAX_NESTING,
    });
  }

  for (const [key, member] of Object.entries(value)) {
    if (typeof member === 'number') continue;

    path.push(key.toWellFormed());
    const refusal = findUnstorable(key, path) ?? findUnstorable(member, path);
    path.pop();

    if (refusal) return refusal;
  }

  return null;
}

/** A check that answers why some data does not fit the schema, or null when it does. */
export function compileCheck(schema: object, ajv = forBodies): (data: unknown) => Refusal | null {
  let validate: ValidateFunction | undefined;

  return (data) => {
    // At first use: compiling for every route would take most of a start.
    validate ??= ajv.compile(schema);

    const [error] = validate(data) ? [] : (validate.errors ?? []);

    return error ? explain(error, data) : findUnstorable(data, []);
  };
}

export const compileValidator: FastifySchemaCompiler<object> = ({ schema, httpPart }) => {
  const check = compileCheck(schema, httpPart === 'body' ? forBodies : forUrls);

  return (data: unknown) => {
    const value = data ?? {};
    const refusal = check(value);

    return refusal ? { error: refusalError(refusal) } : { value };
  };
};

/** JSON only, and an empty body is no body: many clients send the header on every request. */
export function acceptJson(app: App): void {
  const parse = app.getDefaultJsonParser('error', 'error');

  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/json', { parseAs: 'string' }, (request, body, done) => {
    if (body === '') done(null, undefined);
    else void parse(request, body as string, done);
  });
}
