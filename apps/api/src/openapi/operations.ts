import { STATUS_CODES } from 'node:http';
import { Problem } from '@fieldproof/shared/contracts/primitives';
import type { Access } from '@fieldproof/shared/org/access/roles';
import type { FastifySchema } from 'fastify';

type Content = Record<string, { schema: object }>;

/** What each `?format=` answers with, beside JSON. */
const FORMAT_TYPES: Record<string, string> = {
  csv: 'text/csv',
  geojson: 'application/geo+json',
  gpx: 'application/gpx+xml',
};

const PROBLEM_ANSWER = {
  description: 'A problem. Branch on its `code`.',
  content: { 'application/problem+json': { schema: Problem } },
};

const FILE = { type: 'string', format: 'binary' };

function contentOf(mediaTypes: readonly string[]): Content {
  const schemaOf = (mediaType: string): object => {
    if (mediaType === 'multipart/form-data') return { type: 'object', properties: { file: FILE } };
    if (mediaType === 'application/octet-stream') return FILE;

    return { type: /[/+](json|x-www-form-urlencoded)$/.test(mediaType) ? 'object' : 'string' };
  };

  return Object.fromEntries(mediaTypes.map((type) => [type, { schema: schemaOf(type) }]));
}

function downloadsOf({ querystring, produces = [] }: FastifySchema): string[] {
  const query = querystring as { properties?: { format?: { enum: string[] } } } | undefined;
  const formats = query?.properties?.format?.enum ?? [];

  return [...produces, ...formats.flatMap((format) => FORMAT_TYPES[format] ?? [])];
}

/** A route that has neither a `response` nor something that it `produces` answers 204. */
function answersOf(schema: FastifySchema): Record<string, object> {
  const contentByStatus: Record<string, Content> = {};

  for (const [status, body] of Object.entries((schema.response ?? {}) as Record<string, object>)) {
    contentByStatus[status] = { 'application/json': { schema: body } };
  }

  const downloads = downloadsOf(schema);
  if (downloads.length > 0)
    contentByStatus[200] = { ...contentByStatus[200], ...contentOf(downloads) };

  const answers = Object.entries(contentByStatus).map(([status, content]): [string, object] => [
    status,
    { description: STATUS_CODES[status], content },
  ]);

  return answers.length > 0
    ? Object.fromEntries(answers)
    : { 204: { description: STATUS_CODES[204], type: 'null' } };
}

/** A route's schema as the document shows it. Requests are still checked by the route's own. */
export function describeRoute(schema: FastifySchema, access: Access): FastifySchema {
  // Swagger UI does not show the roles of a bearer scheme.
  const roles = access === 'public' ? undefined : `Roles: ${access.join(', ')}.`;

  return {
    ...schema,
    ...(schema.consumes && { body: { content: contentOf(schema.consumes) } }),
    description: [schema.description, roles].filter(Boolean).join('\n\n'),
    security: access === 'public' ? [] : [{ bearer: [...access] }],
    response: { ...answersOf(schema), default: PROBLEM_ANSWER },
  };
}
