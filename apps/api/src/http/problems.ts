import { STATUS_CODES } from 'node:http';
import { httpErrors } from '@fastify/sensible';
import { isDatabaseOutage } from '@fieldproof/shared/base/db/errors';
import { inLanguage, shippedLanguage } from '@fieldproof/shared/base/kernel/languages';
import { type Refusal, refusalFor, type Result } from '@fieldproof/shared/base/kernel/result';
import { type RefusalReason, REFUSALS } from '@fieldproof/shared/contracts/catalogue/refusals';
import { inWords } from '@fieldproof/shared/contracts/catalogue/sentences';
import type { Problem } from '@fieldproof/shared/contracts/primitives';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';

type RefusalError = Error & { refusal: Refusal };

const DATABASE_UNAVAILABLE: Refusal = {
  ...refusalFor('database_unavailable'),
  retryAfterSeconds: 5,
};

const NOT_JSON = refusalFor('invalid_request.not_json', { field: 'body' });

/** What Fastify and its plugins refuse by themselves. */
const REASONS_BY_STATUS: Record<number, Extract<RefusalReason, `${string}.framework`>> = {
  403: 'forbidden.framework',
  404: 'not_found.framework',
  406: 'not_acceptable.framework',
  413: 'payload_too_large.framework',
  415: 'unsupported_media_type.framework',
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

/** Only for a client that asks: a browser's Accept-Language says nothing of the app's language. */
function messageFor(refusal: Refusal, request?: FastifyRequest): Pick<Problem, 'message'> {
  const language = shippedLanguage(request?.headers['x-language']?.toString());

  return language === 'en'
    ? {}
    : { message: inLanguage(language, () => inWords(REFUSALS, refusal)) };
}

export function problemOf(refusal: Refusal, request?: FastifyRequest): Problem {
  const { status, code, detail, reason, params } = refusal;
  const members = Object.entries(params).filter(([name]) => PROBLEM_MEMBERS.has(name));
  const title = STATUS_CODES[status] ?? 'Error';

  return {
    type: 'about:blank',
    title,
    status,
    code,
    detail,
    ...messageFor(refusal, request),
    reason,
    params,
    ...Object.fromEntries(members),
  };
}

function frameworkRefusal(
  { code, message = '' }: Partial<FastifyError>,
  status: number,
  request: FastifyRequest,
): Refusal {
  switch (code) {
    case 'FST_ERR_CTP_BODY_TOO_LARGE':
      return refusalFor('payload_too_large', { limitBytes: request.routeOptions.bodyLimit });
    case 'FST_ERR_CTP_INVALID_MEDIA_TYPE':
      return refusalFor('unsupported_media_type');
    case 'FST_ERR_MAX_PARAM_LENGTH':
      return refusalFor('invalid_request.path_too_long');
    default:
      return refusalFor(REASONS_BY_STATUS[status] ?? 'invalid_request.framework', { message });
  }
}

/** Any error as the refusal that a client should see. A fault of ours is logged, not shown. */
export function refusalOf(thrown: unknown, request: FastifyRequest): Refusal {
  const error: Partial<FastifyError & RefusalError> = thrown instanceof Error ? thrown : {};
  if (error.refusal) return error.refusal;
  if (error.code === 'FST_ERR_CTP_INVALID_JSON_BODY') return NOT_JSON;

  const status = error.statusCode ?? 500;

  if (status >= 400 && status < 500) return { ...frameworkRefusal(error, status, request), status };

  request.log.error({ err: thrown }, 'request failed');

  return isDatabaseOutage(thrown) ? DATABASE_UNAVAILABLE : refusalFor('internal_error');
}

function sendProblem(reply: FastifyReply, refusal: Refusal): void {
  const mustSayWhen = refusal.status === 429 || refusal.status === 503;
  const retryAfterSeconds = refusal.retryAfterSeconds ?? (mustSayWhen ? 30 : null);

  if (retryAfterSeconds) reply.header('retry-after', retryAfterSeconds);
  if (refusal.status === 401) reply.header('www-authenticate', 'Bearer');

  reply.refusalCode = refusal.code;
  reply.removeHeader('content-disposition');
  reply.code(refusal.status).type('application/problem+json; charset=utf-8');
  reply.send(JSON.stringify(problemOf(refusal, reply.request)));
}

export function answerError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  sendProblem(reply, refusalOf(error, request));
}

export function answerNotFound(request: FastifyRequest, reply: FastifyReply): void {
  sendProblem(reply, refusalFor('not_found.route', { method: request.method }));
}
