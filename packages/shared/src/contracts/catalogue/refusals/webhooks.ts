import { t } from '../../words.ts';
import type { Field, RefusalEntries } from './entry.ts';

/** Where pushes and web pushes may go. */
export const WEBHOOK_REFUSALS = {
  'invalid_request.url_scheme': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} must be a URL that starts with https:// or http://.', { field }),
  },
  'invalid_request.url_credentials': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} must hold no credentials. Send them in a header.', { field }),
  },
  address_not_allowed: {
    status: 422,
    says: ({ hostname }: { hostname: string }) =>
      t('{hostname} is a private address. To allow it, add its range to WEBHOOK_ALLOWED_CIDRS.', {
        hostname,
      }),
  },
  'invalid_request.header_name': {
    status: 400,
    says: ({ field }: Field) => t('{field} is not a valid header name.', { field }),
  },
  'invalid_request.header_reserved': {
    status: 400,
    says: ({ field }: Field) => t('{field} is set by Fieldproof. Remove it.', { field }),
  },
  'invalid_request.header_value': {
    status: 400,
    says: ({ field }: Field) => t('{field} must be one line of printable ASCII.', { field }),
  },
  'invalid_request.web_push_key': {
    status: 400,
    says: ({ field }: Field) => t('{field} must be a P-256 public key in base64url.', { field }),
  },
  'invalid_request.web_push_secret': {
    status: 400,
    says: ({ field, bytes }: Field & { bytes: number }) =>
      t('{field} must be {bytes} bytes in base64url.', { field, bytes }),
  },
} satisfies RefusalEntries;
