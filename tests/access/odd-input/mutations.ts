import * as fc from 'fast-check';
import { headerValue, oddValue, wrongValue } from './values.ts';

/** The product calls these addresses, so they stay those of the test's own receiver. */
const ADDRESS_FIELDS = ['url', 'endpoint'];

// oxfmt-ignore
const HEADERS = [
  'accept', 'accept-encoding', 'authorization', 'content-encoding', 'content-type', 'cookie',
  'idempotency-key', 'last-event-id', 'origin', 'range', 'x-infobip-signature', 'x-request-id',
];

/** A file is one value: it is replaced whole, and has no members. */
const isContainer = (value) =>
  typeof value === 'object' && value !== null && !Buffer.isBuffer(value);

/** Every member that the example has or that its schema would allow, at any depth. */
function placesIn(example, schema, path: string[]) {
  if (!isContainer(example)) return [];

  const names = new Set([...Object.keys(example), ...Object.keys(schema.properties ?? {})]);

  return [...names.difference(new Set(ADDRESS_FIELDS))].flatMap((name) => {
    const place = {
      path: [...path, name],
      schema: schema.items ?? schema.properties?.[name] ?? {},
    };

    return [place, ...placesIn(example[name], place.schema, place.path)];
  });
}

export function placesOf(draft, operation) {
  return [
    ...placesIn(draft.params, { items: { type: 'string' } }, ['params']),
    ...placesIn(draft.query, { properties: operation.query }, ['query']),
    ...placesIn(draft.cursor, {}, ['cursor']),
    ...placesIn(draft.body, operation.body ?? {}, ['body']),
  ];
}

/** One to three changes to a request. Most of them suit the schema. */
export function mutationsOf(places, ids: string[]) {
  const at = (path, value) => fc.record({ path: fc.constant(path), value });

  const ofEnvelope = fc.oneof(
    at(['body'], wrongValue),
    at(['query', 'unknown'], wrongValue),
    ...HEADERS.map((name) => at(['headers', name], headerValue)),
  );

  const ofMembers = places.flatMap(({ path, schema }) => [
    { weight: 3, arbitrary: at(path, oddValue(schema, ids)) },
    { weight: 1, arbitrary: at(path, wrongValue) },
  ]);

  return fc.array(fc.oneof({ weight: 4, arbitrary: ofEnvelope }, ...ofMembers), {
    minLength: 1,
    maxLength: 3,
  });
}

function withValue(container, [name, ...rest]: string[], value) {
  // An earlier mutation may have replaced it.
  if (!isContainer(container)) return container;

  const member = rest.length > 0 ? withValue(container[name], rest, value) : value;

  return Object.assign(Array.isArray(container) ? [] : {}, container, { [name]: member });
}

export function mutate(draft, mutations) {
  return mutations.reduce((result, { path, value }) => withValue(result, path, value), draft);
}
