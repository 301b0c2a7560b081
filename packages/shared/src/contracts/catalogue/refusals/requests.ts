import type { Field, RefusalEntries } from './entry.ts';

export type RecordKind =
  | 'attempt'
  | 'delivery'
  | 'endpoint'
  | 'import'
  | 'message'
  | 'notification'
  | 'opt-out'
  | 'page'
  | 'person'
  | 'region'
  | 'retailer'
  | 'subscription'
  | 'token'
  | 'track'
  | 'user'
  | 'verification'
  | 'visit';

/** What any route may answer. */
export const REQUEST_REFUSALS = {
  /** Also the answer for a record that the caller may not read. */
  not_found: {
    status: 404,
    says: ({ record }: { record: RecordKind }) => `No such ${record}. Check the id.`,
  },
  'invalid_request.cursor': {
    status: 400,
    says: ({ field }: Field) => `${field} is not a cursor of this list. Pass its \`endCursor\`.`,
  },
  'invalid_request.required': {
    status: 400,
    says: ({ field }: Field) => `${field} is required.`,
  },
} satisfies RefusalEntries;
