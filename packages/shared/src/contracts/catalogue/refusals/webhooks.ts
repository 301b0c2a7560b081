import type { Field, RefusalEntries } from './entry.ts';

/** Where pushes and web pushes may go. */
export const WEBHOOK_REFUSALS = {
  'invalid_request.url_scheme': {
    status: 400,
    says: ({ field }: Field) => `${field} must be a URL that starts with https:// or http://.`,
  },
  'invalid_request.url_credentials': {
    status: 400,
    says: ({ field }: Field) => `${field} must hold no credentials. Send them in a header.`,
  },
  address_not_allowed: {
    status: 422,
    says: ({ hostname }: { hostname: string }) =>
      `${hostname} is a private address. To allow it, add its range to WEBHOOK_ALLOWED_CIDRS.`,
  },
  'invalid_request.header_name': {
    status: 400,
    says: ({ field }: Field) => `${field} is not a valid header name.`,
  },
  'invalid_request.header_reserved': {
    status: 400,
    says: ({ field }: Field) => `${field} is set by Fieldproof. Remove it.`,
  },
  'invalid_request.header_value': {
    status: 400,
    says: ({ field }: Field) => `${field} must be one line of printable ASCII.`,
  },
  'invalid_request.web_push_key': {
    status: 400,
    says: ({ field }: Field) => `${field} must be a P-256 public key in base64url.`,
  },
  'invalid_request.web_push_secret': {
    status: 400,
    says: ({ field, bytes }: Field & { bytes: number }) =>
      `${field} must be ${bytes} bytes in base64url.`,
  },
} satisfies RefusalEntries;
