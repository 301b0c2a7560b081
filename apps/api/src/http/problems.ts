import { STATUS_CODES } from 'node:http';
import { httpErrors } from '@fastify/sensible';
import { isDatabaseOutage } from '@fieldproof/shared/base/db/errors';
import { invalidRequest, type Refusal, type Result } from '@fieldproof/shared/base/kernel/result';
import type { Problem } from '@fieldproof/shared/contracts/primitives';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';

type RefusalError = Error & { refusal: Refusal };

const DATABASE_UNAVAILABLE: Refusal = {
  status: 503,
  code: 'database_unavailable',
  detail: 'The database cannot be reached. Send the same request again in a moment.',
  retryAfterSeconds: 5,
};

const INTERNAL_ERROR: Refusal = {
  status: 500,
  code: 'internal_error',
  detail: 'Something failed on our side. Try again, or quote the x-request-id header to support.',
};

const NOT_JSON = invalidRequest('body', 'is not valid JSON.');

/** What Fastify and its plugins refuse by themselves. */
const CODES_BY_STATUS: Record<number, string> = {
  403: 'forbidden',
  404: 'not_found',
  406: 'not_acceptable',
  413: 'payload_too_large',
  415: 'unsupported_media_type',
};

/** For throwing a refusal out of a route or a hook. */
export function refusalError(refusal: Refusal): RefusalError {
  return Object.assign(httpErrors.createError(refusal.status, refusal.detail), { refusal });
}

/** The value, or else the refusal becomes the answer. */
export function unwrap<Value>(result: Result<Value>): Value {
  if (!result.ok) throw refusalError(result.refusal);

  return result.value;
}

/** These parameters are also members of the problem itself, where released clients read them. */
const PROBLEM_MEMBERS = new Set([
  'field',
  'attemptsRemaining',
  'maxAccuracyMeters',
  'radiusMeters',
  'distanceMeters',
  'retailerId',
  'trackId',
]);

export function problemOf({ status, code, detail, reason, params = {}, extras }: Refusal): Problem {
  const members = Object.entries(params).filter(([name]) => PROBLEM_MEMBERS.has(name));
  const title = STATUS_CODES[status] ?? 'Error';

  return {
    type: 'about:blank',
    title,
    status,
    code,
    detail,
    reason,
    params,
    ...Object.fromEntries(members),
    ...extras,
  };
}

function frameworkDetail(error: Partial<FastifyError>, request: FastifyRequest): string {
  switch (error.code) {
    case 'FST_ERR_CTP_BODY_TOO_LARGE':
      return `The body is over this route's limit of ${request.routeOptions.bodyLimit} bytes.`;
    case 'FST_ERR_CTP_INVALID_MEDIA_TYPE':
      return 'This route does not take that Content-Type. Send application/json.';
    case 'FST_ERR_MAX_PARAM_LENGTH':
      return 'A part of the path is too long. Check the id.';
    default:
      return error.message ?? 'The request is malformed.';
  }
}

/** Any error as the refusal that a client should see. A fault of ours is logged, not shown. */
export function refusalOf(thrown: unknown, request: FastifyRequest): Refusal {
  const error: Partial<FastifyError & RefusalError> = thrown instanceof Error ? thrown : {};
  if (error.refusal) return error.refusal;
  if (error.code === 'FST_ERR_CTP_INVALID_JSON_BODY') return NOT_JSON;

  const status = error.statusCode ?? 500;

  if (status >= 400 && status < 500) {
    const code = CODES_BY_STATUS[status] ?? 'invalid_request';

    return { status, code, detail: frameworkDetail(error, request) };
  }

  request.log.error({ err: thrown }, 'request failed');

  return isDatabaseOutage(thrown) ? DATABASE_UNAVAILABLE : INTERNAL_ERROR;
}

function sendProblem(reply: FastifyReply, refusal: Refusal): void {
  const mustSayWhen = refusal.status === 429 || refusal.status === 503;
  const retryAfterSeconds = refusal.retryAfterSeconds ?? (mustSayWhen ? 30 : null);

  if (retryAfterSeconds) reply.header('retry-after', retryAfterSeconds);
  if (refusal.status === 401) reply.header('www-authenticate', 'Bearer');

  reply.refusalCode = refusal.code;
  reply.removeHeader('content-disposition');
  reply.code(refusal.status).type('application/problem+json; charset=utf-8');
  reply.send(JSON.stringify(problemOf(refusal)));
}

export function answerError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  sendProblem(reply, refusalOf(error, request));
}

export function answerNotFound(request: FastifyRequest, reply: FastifyReply): void {
  const detail = `There is no such ${request.method} route. /docs lists them all.`;

  sendProblem(reply, { status: 404, code: 'not_found', detail });
}
