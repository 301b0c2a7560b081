import { t } from '../../words.ts';
import { chained, durationInWords } from '../units.ts';
import type { Field, RefusalEntries } from './entry.ts';

const NOT_FOUND = {
  attempt: () => t('No such attempt. Check the id.'),
  'day off': () => t('No such day off. Check the id.'),
  delivery: () => t('No such delivery. Check the id.'),
  endpoint: () => t('No such endpoint. Check the id.'),
  form: () => t('No such form. Check the id.'),
  import: () => t('No such import. Check the id.'),
  message: () => t('No such message. Check the id.'),
  notification: () => t('No such notification. Check the id.'),
  'opt-out': () => t('No such opt-out. Check the id.'),
  page: () => t('No such page. Check the id.'),
  person: () => t('No such person. Check the id.'),
  photo: () => t('No such photo. Check the id.'),
  'plan rule': () => t('No such plan rule. Check the id.'),
  proposal: () => t('No such proposal. Check the id.'),
  region: () => t('No such region. Check the id.'),
  retailer: () => t('No such retailer. Check the id.'),
  subscription: () => t('No such subscription. Check the id.'),
  token: () => t('No such token. Check the id.'),
  track: () => t('No such track. Check the id.'),
  user: () => t('No such user. Check the id.'),
  verification: () => t('No such verification. Check the id.'),
  visit: () => t('No such visit. Check the id.'),
};

export type RecordKind = keyof typeof NOT_FOUND;

const ROLE_NAMES: Record<string, (() => string) | undefined> = {
  rep: () => t('rep'),
  manager: () => t('manager'),
  support: () => t('support'),
  admin: () => t('admin'),
};

function quote({ message }: { message: string }): string {
  return message;
}

/** Up to a minute, which is the window of every rate limit. */
function spanOf(seconds: number): string {
  return seconds >= 60 ? t('1 minute') : durationInWords(seconds);
}

/** What any route may answer. */
export const REQUEST_REFUSALS = {
  unauthorized: {
    status: 401,
    says: () =>
      t('Sign in, or send `Authorization: Bearer TOKEN` with a token that is still valid.'),
  },
  cross_site_request: {
    status: 403,
    says: () =>
      t('A change that is signed by the cookie needs the header `x-requested-with: fieldproof`.'),
  },
  'forbidden.role': {
    status: 403,
    says: ({ roles }: { roles: readonly string[] }) =>
      t('This needs the role {roles}.', {
        roles: chained(
          roles.map((role) => ROLE_NAMES[role]?.() ?? role),
          'or',
        ),
      }),
  },
  'forbidden.role_to_import': {
    status: 403,
    says: () => t('Only admins import files. Ask your data administrator.'),
  },
  'forbidden.role_to_add_retailers': {
    status: 403,
    says: () => t('Only admins add retailers. Ask your data administrator.'),
  },
  /** Also the answer for a record that the caller may not read. */
  not_found: {
    status: 404,
    says: ({ record }: { record: RecordKind }) => NOT_FOUND[record](),
  },
  'not_found.route': {
    status: 404,
    says: ({ method }: { method: string }) =>
      t('There is no such {method} route. /docs lists them all.', { method }),
  },
  rate_limited: {
    status: 429,
    says: ({ limit, waitSeconds }: { limit: number; waitSeconds: number }) =>
      t('Over {limit} such requests in a minute. Try again in {waitSeconds}.', {
        limit,
        waitSeconds: spanOf(waitSeconds),
      }),
  },
  request_timeout: {
    status: 408,
    says: () => t('The request took too long to arrive. Send it again.'),
  },
  headers_too_large: {
    status: 431,
    says: () =>
      t('The URL and headers are too long. Shorten the query, or clear this site’s cookies.'),
  },
  payload_too_large: {
    status: 413,
    says: ({ limitBytes }: { limitBytes: number }) =>
      t("The body is over this route's limit of {limitBytes} bytes.", { limitBytes }),
  },
  unsupported_media_type: {
    status: 415,
    says: () => t('This route does not take that Content-Type. Send application/json.'),
  },
  'invalid_request.path_too_long': {
    status: 414,
    says: () => t('A part of the path is too long. Check the id.'),
  },
  'invalid_request.not_http': {
    status: 400,
    says: ({ field }: Field) => t('{field} is not valid HTTP.', { field }),
  },
  'invalid_request.not_json': {
    status: 400,
    says: ({ field }: Field) => t('{field} is not valid JSON.', { field }),
  },
  'invalid_request.form_field': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} is a form field. Send only a file in the form, and options in the query.', {
        field,
      }),
  },
  'invalid_request.form_without_file': {
    status: 400,
    says: ({ field }: Field) => t('{field} is a form with no file in it.', { field }),
  },
  'invalid_request.form_cut_short': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} is not a whole multipart form. Send the file again.', { field }),
  },
  database_unavailable: {
    status: 503,
    says: () => t('The database cannot be reached. Send the same request again in a moment.'),
  },
  'database_unavailable.no_write': {
    status: 503,
    says: () => t('The database takes no write: it is unreachable, read-only or out of space.'),
  },
  web_app_not_built: {
    status: 503,
    says: () => t('The web app has not been built. Run `npm run setup`.'),
  },
  internal_error: {
    status: 500,
    says: () =>
      t('Something failed on our side. Try again, or quote the x-request-id header to support.'),
  },

  // What Fastify and its plugins refuse in their own words.
  'invalid_request.framework': { status: 400, says: quote },
  'forbidden.framework': { status: 403, says: quote },
  'not_found.framework': { status: 404, says: quote },
  'not_acceptable.framework': { status: 406, says: quote },
  'payload_too_large.framework': { status: 413, says: quote },
  'unsupported_media_type.framework': { status: 415, says: quote },
} satisfies RefusalEntries;
