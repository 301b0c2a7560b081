import { t } from '../../words.ts';
import type { Field, RefusalEntries } from './entry.ts';

/** A text does not have the format, or match the pattern, that its contract names. */
export const FORMAT_REFUSALS = {
  'invalid_request.uuid': {
    status: 400,
    says: ({ field }: Field) => t('{field} must be a UUID.', { field }),
  },
  'invalid_request.date': {
    status: 400,
    says: ({ field }: Field) => t('{field} must be a real date, such as 2027-03-09.', { field }),
  },
  'invalid_request.email': {
    status: 400,
    says: ({ field }: Field) => t('{field} must be an email address.', { field }),
  },
  'invalid_request.wall_time': {
    status: 400,
    says: ({ field }: Field) => t('{field} must be a time of day, such as 09:00.', { field }),
  },
  'invalid_request.blank': {
    status: 400,
    says: ({ field }: Field) => t('{field} must not be blank.', { field }),
  },
  'invalid_request.time_zone': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} must be an IANA time zone, such as Asia/Kolkata.', { field }),
  },
  'invalid_request.instant': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} must be an RFC 3339 time with its offset, such as 2027-03-02T09:15:00+05:30.', {
        field,
      }),
  },
  'invalid_request.date_or_instant': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} must be a date such as 2027-03-02, or a time such as 2027-03-02T09:15:00Z.', {
        field,
      }),
  },
  'invalid_request.language': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} must be a BCP 47 language tag, such as en or pt-BR.', { field }),
  },
  'invalid_request.area_code': {
    status: 400,
    says: ({ field }: Field) => t('{field} must be up to six digits, such as 030.', { field }),
  },
  'invalid_request.dlt_id': {
    status: 400,
    says: ({ field }: Field) => t('{field} must be up to 40 letters and digits.', { field }),
  },
  'invalid_request.sender': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} must be a name of up to 11 letters and digits, or a phone number.', { field }),
  },
  'invalid_request.malformed': {
    status: 400,
    says: ({ field }: Field) => t('{field} is malformed.', { field }),
  },
} satisfies RefusalEntries;

export type FormatReason = keyof typeof FORMAT_REFUSALS;
