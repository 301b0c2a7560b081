import type { Field, RefusalEntries } from './entry.ts';

/** A text does not have the format, or match the pattern, that its contract names. */
export const FORMAT_REFUSALS = {
  'invalid_request.uuid': {
    status: 400,
    says: ({ field }: Field) => `${field} must be a UUID.`,
  },
  'invalid_request.date': {
    status: 400,
    says: ({ field }: Field) => `${field} must be a real date, such as 2027-03-09.`,
  },
  'invalid_request.email': {
    status: 400,
    says: ({ field }: Field) => `${field} must be an email address.`,
  },
  'invalid_request.wall_time': {
    status: 400,
    says: ({ field }: Field) => `${field} must be a time of day, such as 09:00.`,
  },
  'invalid_request.blank': {
    status: 400,
    says: ({ field }: Field) => `${field} must not be blank.`,
  },
  'invalid_request.time_zone': {
    status: 400,
    says: ({ field }: Field) => `${field} must be an IANA time zone, such as Asia/Kolkata.`,
  },
  'invalid_request.instant': {
    status: 400,
    says: ({ field }: Field) =>
      `${field} must be an RFC 3339 time with its offset, such as 2027-03-02T09:15:00+05:30.`,
  },
  'invalid_request.date_or_instant': {
    status: 400,
    says: ({ field }: Field) =>
      `${field} must be a date such as 2027-03-02, or a time such as 2027-03-02T09:15:00Z.`,
  },
  'invalid_request.language': {
    status: 400,
    says: ({ field }: Field) => `${field} must be a BCP 47 language tag, such as en or pt-BR.`,
  },
  'invalid_request.area_code': {
    status: 400,
    says: ({ field }: Field) => `${field} must be up to six digits, such as 030.`,
  },
  'invalid_request.dlt_id': {
    status: 400,
    says: ({ field }: Field) => `${field} must be up to 40 letters and digits.`,
  },
  'invalid_request.sender': {
    status: 400,
    says: ({ field }: Field) =>
      `${field} must be a name of up to 11 letters and digits, or a phone number.`,
  },
  'invalid_request.malformed': {
    status: 400,
    says: ({ field }: Field) => `${field} is malformed.`,
  },
} satisfies RefusalEntries;

export type FormatReason = keyof typeof FORMAT_REFUSALS;
