import { type Static, Type } from 'typebox';
import { Geofence } from './geofence.ts';
import { MAX_PAGE_SIZE, pageQuery } from './pages.ts';
import {
  Body,
  Email,
  Id,
  Instant,
  Latitude,
  Longitude,
  Nullable,
  OneOf,
  Phone,
  Text,
  TimeZone,
} from './primitives.ts';

/** The longest text of each field, in characters. */
export const RETAILER_TEXT_LIMITS = {
  code: 100,
  name: 255,
  formattedAddress: 1024,
  postalCode: 32,
  zone: 200,
  region: 200,
  territory: 200,
  repName: 200,
  managerName: 200,
} as const;

export const MAX_EXTERNAL_IDS = 30;
export const MAX_EXTERNAL_ID_LENGTH = 200;

/** `code` is taken: `code:R-17` names a retailer by its code. */
export const EXTERNAL_ID_KEY = /^(?!code$)[A-Za-z0-9][\w-]{0,31}$/;

const OptionalText = Nullable(Type.String());

/** What a visit keeps of its retailer. */
export const retailerDetails = {
  id: Id,
  code: Type.String({ description: 'The company’s own id. Unique, ignoring case.' }),
  name: Type.String(),
  phone: OptionalText,
  formattedAddress: OptionalText,
  postalCode: OptionalText,
  latitude: Latitude,
  longitude: Longitude,
  geofence: Nullable(Geofence),
  timeZone: Type.String(),
  zone: OptionalText,
  region: OptionalText,
  territory: OptionalText,
  repName: OptionalText,
  repEmail: OptionalText,
  repPhone: OptionalText,
  managerName: OptionalText,
  managerEmail: OptionalText,
  managerPhone: OptionalText,
  externalIds: Type.Record(Type.String(), Type.String()),
};

export const Retailer = Type.Object({
  ...retailerDetails,
  geocoded: Type.Boolean({ description: 'The pin came from the address, and may be off.' }),
  hasAuthenticator: Type.Boolean(),
  createdAt: Instant,
  updatedAt: Instant,
});
export type Retailer = Static<typeof Retailer>;

const textUpTo = (maxLength: number): typeof OptionalText => Nullable(Type.String({ maxLength }));

const editable = {
  code: Type.Optional(Text(RETAILER_TEXT_LIMITS.code)),
  phone: Type.Optional(Nullable(Phone)),
  formattedAddress: Type.Optional(textUpTo(RETAILER_TEXT_LIMITS.formattedAddress)),
  postalCode: Type.Optional(textUpTo(RETAILER_TEXT_LIMITS.postalCode)),
  latitude: Type.Optional(Latitude),
  longitude: Type.Optional(Longitude),
  geofence: Type.Optional(Nullable(Geofence)),
  timeZone: Type.Optional(Nullable(TimeZone)),
  zone: Type.Optional(textUpTo(RETAILER_TEXT_LIMITS.zone)),
  region: Type.Optional(textUpTo(RETAILER_TEXT_LIMITS.region)),
  territory: Type.Optional(textUpTo(RETAILER_TEXT_LIMITS.territory)),
  repName: Type.Optional(textUpTo(RETAILER_TEXT_LIMITS.repName)),
  repEmail: Type.Optional(Nullable(Email)),
  repPhone: Type.Optional(Nullable(Phone)),
  managerName: Type.Optional(textUpTo(RETAILER_TEXT_LIMITS.managerName)),
  managerEmail: Type.Optional(Nullable(Email)),
  managerPhone: Type.Optional(Nullable(Phone)),
  externalIds: Type.Optional(
    Type.Record(Type.String(), textUpTo(MAX_EXTERNAL_ID_LENGTH), {
      maxProperties: MAX_EXTERNAL_IDS,
      description: 'Merged into the stored ids. Null or an empty string removes that key.',
    }),
  ),
};

export const NewRetailer = Body({ name: Text(RETAILER_TEXT_LIMITS.name), ...editable });
export type NewRetailer = Static<typeof NewRetailer>;

export const RetailerPatch = Body(
  { name: Type.Optional(Text(RETAILER_TEXT_LIMITS.name)), ...editable },
  { description: 'A field that is left out keeps its value. Null clears it.' },
);
export type RetailerPatch = Static<typeof RetailerPatch>;

export const RetailerParams = Type.Object({
  ref: Type.String({ description: 'The id, `code:R-17`, or an external id such as `erp:4711`.' }),
});

const Filter = Type.Optional(Type.String({ maxLength: 320 }));

const areaQuery = { zone: Filter, region: Filter, territory: Filter };

export const RetailerQuery = Type.Object({
  q: Type.Optional(Type.String({ maxLength: 255, description: 'A name, a code or a phone.' })),
  postalCode: Filter,
  near: Type.Optional(Type.String({ maxLength: 64, description: '`LAT,LON`: nearest first.' })),
  ...areaQuery,
  repEmail: Filter,
  managerEmail: Filter,
  geocoded: Type.Optional(Type.Boolean()),
  createdAfterTime: Type.Optional(Instant),
  sort: Type.Optional(
    OneOf(['created', 'name'], { description: 'The order when there is no `q` or `near`.' }),
  ),
  format: Type.Optional(
    OneOf(['json', 'csv', 'geojson'], { description: 'A file holds every match, not one page.' }),
  ),
  ...pageQuery,
});
export type RetailerQuery = Static<typeof RetailerQuery>;

export const RetailerFeedQuery = Type.Object({
  mine: Type.Optional(Type.Boolean({ description: 'Only the caller’s own territory.' })),
  ...areaQuery,
  limit: Type.Optional(Type.Integer({ minimum: 1, maximum: MAX_PAGE_SIZE })),
  after: pageQuery.after,
});
export type RetailerFeedQuery = Static<typeof RetailerFeedQuery>;

export const RetailerFeed = Type.Object({
  reset: Type.Boolean({ description: 'Drop the stored copy before applying this page.' }),
  data: Type.Array(Retailer, { description: 'New or changed.' }),
  removed: Type.Array(Id, { description: 'Deleted, or moved out of the territory.' }),
  pagination: Type.Object({
    endCursor: Type.String({ description: 'Keep it, also after the last page.' }),
    hasNextPage: Type.Boolean(),
  }),
});
export type RetailerFeed = Static<typeof RetailerFeed>;

export const RetailerChange = Type.Object({
  field: OneOf(['pin', 'fence', 'phone', 'authenticator']),
  before: Type.Unknown(),
  after: Type.Unknown(),
  source: OneOf(['api', 'import', 'link']),
  changedBy: Nullable(Type.String({ description: 'An email; null when the store used its link.' })),
  changedAt: Instant,
});
export type RetailerChange = Static<typeof RetailerChange>;

export const Enrolment = Type.Object({ otpauthUri: Type.String({ description: 'Shown once.' }) });
export type Enrolment = Static<typeof Enrolment>;

export const EnrolmentLink = Type.Object({
  sentTo: Type.String({ description: 'The store’s phone, masked.' }),
  expiresAt: Instant,
  messageId: Id,
});
export type EnrolmentLink = Static<typeof EnrolmentLink>;
