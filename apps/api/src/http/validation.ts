import { isStorableText } from '@fieldproof/shared/base/kernel/formats';
import { invalidRequest, type Refusal } from '@fieldproof/shared/base/kernel/result';
import { Ajv, type ErrorObject } from 'ajv';
import type { FastifySchemaCompiler } from 'fastify';
import type { App } from '../app.ts';
import { FORMATS, PATTERN_ADVICE } from './formats.ts';
import { refusalError } from './problems.ts';

const MAX_NESTING = 16;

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
  const at = (...rest: unknown[]): string => [...path, ...rest].join('.') || 'body';

  switch (error.keyword) {
    case 'required':
      return invalidRequest(at(params['missingProperty']), 'is required.');
    case 'additionalProperties':
      return invalidRequest(at(params['additionalProperty']), 'is not a field of this request.');
    case 'format':
      return invalidRequest(at(), FORMATS[params['format'] ?? '']?.advice ?? 'is malformed.');
    case 'pattern':
      return invalidRequest(at(), PATTERN_ADVICE[params['pattern'] ?? ''] ?? 'is malformed.');
    case 'enum':
      return invalidRequest(
        at(),
        `must be one of: ${[params['allowedValues']].flat().join(', ')}.`,
      );
    case 'type':
      return invalidRequest(at(), `must be of type ${[params['type']].flat().join(' or ')}.`);
  }

  const isSwapped = path.at(-1) === 'latitude' && looksSwapped(valueAt(data, path.slice(0, -1)));
  const hint = isSwapped ? ' Latitude and longitude look swapped.' : '';

  return invalidRequest(at(), `${error.message?.replace('NOT', 'not')}.${hint}`);
}

/** What a schema cannot say: text that Postgres cannot store, and nesting without end. */
function findUnstorable(value: unknown, path: string[]): Refusal | null {
  if (typeof value === 'string' && !isStorableText(value)) {
    return invalidRequest(path.join('.'), 'holds a NUL character or broken Unicode. Remove it.');
  }

  if (typeof value !== 'object' || value === null) return null;

  if (path.length >= MAX_NESTING) {
    return invalidRequest(path.join('.'), `is nested over ${MAX_NESTING} levels deep.`);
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
  const validate = ajv.compile(schema);

  return (data) => {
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
