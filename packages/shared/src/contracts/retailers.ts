import { type Static, Type } from 'typebox';
import { HowEnrolled } from './enrolment.ts';
import { Geofence, type Point } from './geofence.ts';
import { MAX_PAGE_SIZE, pageQuery } from './pages.ts';
import { Person } from './people.ts';
import { PHOTO_PROOF_CHOICES, type PhotoProofChoice } from './photo-proof.ts';
import {
  Body,
  Email,
  Id,
  Instant,
  Language,
  Latitude,
  Longitude,
  Nullable,
  OneOf,
  Phone,
  Text,
  TimeZone,
} from './primitives.ts';
import {
  forEachRetailerText,
  MAX_RETAILER_CODE_LENGTH,
  MAX_RETAILER_NAME_LENGTH,
} from './retailer-fields.ts';

export const MAX_EXTERNAL_IDS = 30;
const MAX_EXTERNAL_ID_LENGTH = 200;

/** `code` is taken: `code:R-17` names a retailer by its code. */
export const EXTERNAL_ID_KEY = /^(?!code$)[A-Za-z0-9][\w-]{0,31}$/;

const OptionalText = Nullable(Type.String());

export const PinStatus = OneOf(['none', 'provisional', 'confirmed'], {
  description: '`none`: the coordinates are null. `provisional`: one visit placed the pin.',
});
export type PinStatus = Static<typeof PinStatus>;

export const PhoneType = OneOf(['mobile', 'landline', 'unknown'], {
  description: '`unknown` without a phone, and where the number does not tell.',
});
export type PhoneType = Static<typeof PhoneType>;

const StorePhotoProof = Type.Unsafe<PhotoProofChoice | null>({
  type: ['string', 'null'],
  enum: [...PHOTO_PROOF_CHOICES, null],
  description: 'Null follows the setting.',
});

/** What a visit keeps of its retailer. */
export const retailerDetails = {
  id: Id,
  code: Type.String({ description: 'The company’s own id. Unique, ignoring case.' }),
  name: Type.String(),
  latitude: Latitude,
  longitude: Longitude,
  geofence: Nullable(Geofence),
  timeZone: Type.String(),
  ...forEachRetailerText(() => OptionalText),
  rep: Nullable(Person),
  manager: Nullable(Person),
  externalIds: Type.Record(Type.String(), Type.String()),
};

export const Retailer = Type.Object({
  ...retailerDetails,
  geocoded: Type.Boolean({ description: 'The pin came from the address, and may be off.' }),
  latitude: Nullable(Latitude),
  longitude: Nullable(Longitude),
  pinStatus: PinStatus,
  phoneType: PhoneType,
  language: OptionalText,
  photoProof: StorePhotoProof,
  hasAuthenticator: Type.Boolean(),
  createdAt: Instant,
  updatedAt: Instant,
});
export type Retailer = Static<typeof Retailer>;

export type PlacedRetailer = Retailer & Point;

const textUpTo = (maxLength: number): typeof OptionalText => Nullable(Type.String({ maxLength }));

const editable = {
  code: Type.Optional(Text(MAX_RETAILER_CODE_LENGTH)),
  latitude: Type.Optional(Latitude),
  longitude: Type.Optional(Longitude),
  geofence: Type.Optional(Nullable(Geofence)),
  timeZone: Type.Optional(Nullable(TimeZone)),
  language: Type.Optional(Nullable(Language)),
  photoProof: Type.Optional(StorePhotoProof),
  ...forEachRetailerText((_name, { kind, maxLength }) =>
    Type.Optional(Nullable({ text: Type.String({ maxLength }), phone: Phone, email: Email }[kind])),
  ),
  externalIds: Type.Optional(
    Type.Record(Type.String(), textUpTo(MAX_EXTERNAL_ID_LENGTH), {
      maxProperties: MAX_EXTERNAL_IDS,
      description: 'Merged into the stored ids. Null or an empty string removes that key.',
    }),
  ),
};

export const NewRetailer = Body({
  name: Text(MAX_RETAILER_NAME_LENGTH),
  ...editable,
  placed: Type.Optional(
    Type.Boolean({ description: 'False makes a store with no pin, which its first visit places.' }),
  ),
});
export type NewRetailer = Static<typeof NewRetailer>;

export const RetailerPatch = Body(
  { name: Type.Optional(Text(MAX_RETAILER_NAME_LENGTH)), ...editable },
  { description: 'A field that is left out keeps its value. Null clears it.' },
);
export type RetailerPatch = Static<typeof RetailerPatch>;

export const RetailerParams = Type.Object({
  ref: Type.String({ description: 'The id, `code:R-17`, or an external id such as `erp:4711`.' }),
});

const Filter = Type.Optional(Type.String({ maxLength: 320 }));

const areaQuery = { zone: Filter, region: Filter, territory: Filter };

const Placed = Type.Optional(
  Type.Union([Type.Boolean(), Type.Literal('any')], {
    description: 'Stores with no pin are left out unless this is `false` or `any`.',
  }),
);

const matching = {
  q: Type.Optional(Type.String({ maxLength: 255, description: 'A name, a code or a phone.' })),
  postalCode: Filter,
  ...areaQuery,
  repEmail: Filter,
  managerEmail: Filter,
  geocoded: Type.Optional(Type.Boolean()),
  placed: Placed,
  pinStatus: Type.Optional(PinStatus),
  canGiveCode: Type.Optional(
    Type.Boolean({ description: 'It has an authenticator, or a phone that can be texted.' }),
  ),
  createdAfterTime: Type.Optional(Instant),
};

export const RetailerQuery = Type.Object({
  ...matching,
  near: Type.Optional(Type.String({ maxLength: 64, description: '`LAT,LON`: nearest first.' })),
  sort: Type.Optional(
    OneOf(['created', 'name'], { description: 'The order when there is no `q` or `near`.' }),
  ),
  format: Type.Optional(
    OneOf(['json', 'csv', 'geojson'], { description: 'A file holds every match, not one page.' }),
  ),
  ...pageQuery,
});
export type RetailerQuery = Static<typeof RetailerQuery>;

export const MAX_ASSIGNED_IDS = 5000;

export const Assignment = Body(
  {
    retailerIds: Type.Optional(Type.Array(Id, { minItems: 1, maxItems: MAX_ASSIGNED_IDS })),
    matching: Type.Optional(
      Body(matching, {
        description: 'The list’s filters. Empty means every store that you manage, placed or not.',
      }),
    ),
    repId: Type.Optional(Nullable(Id)),
    managerId: Type.Optional(Nullable(Id)),
    dryRun: Type.Optional(Type.Boolean({ description: 'Count, and change nothing.' })),
  },
  {
    description:
      'One of `retailerIds` and `matching`. A post that is left out stays; null empties it.',
  },
);
export type Assignment = Static<typeof Assignment>;

export const AssignmentTally = Type.Object({ matched: Type.Integer(), changed: Type.Integer() });
export type AssignmentTally = Static<typeof AssignmentTally>;

export const RetailerFeedQuery = Type.Object({
  mine: Type.Optional(Type.Boolean({ description: 'Only the caller’s own territory.' })),
  ...areaQuery,
  placed: Placed,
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
  field: OneOf(['pin', 'fence', 'phone', 'authenticator', 'area', 'rep', 'manager']),
  before: Type.Unknown(),
  after: Type.Unknown(),
  source: OneOf(['api', 'import', 'link', 'visit', 'proposal']),
  changedBy: Nullable(Type.String({ description: 'An email; null when the store used its link.' })),
  changedByName: OptionalText,
  changedAt: Instant,
});
export type RetailerChange = Static<typeof RetailerChange>;

export const Enrolment = Type.Object({ otpauthUri: Type.String({ description: 'Shown once.' }) });
export type Enrolment = Static<typeof Enrolment>;

export const AuthenticatorStatus = Type.Object(
  {
    enrolledAt: Nullable(Instant),
    enrolment: Nullable(HowEnrolled),
    handedByName: Nullable(
      Type.String({ description: 'Who showed the key, or handed the link over.' }),
    ),
    driftSeconds: Nullable(
      Type.Integer({
        description: 'How far the shop’s clock is ahead, to the half-minute. Negative if slow.',
      }),
    ),
    driftMeasuredAt: Nullable(Instant),
  },
  { description: 'All null without an authenticator, and the drift until it has proved a visit.' },
);
export type AuthenticatorStatus = Static<typeof AuthenticatorStatus>;

export const EnrolmentLink = Type.Object({
  sentTo: Type.String({ description: 'The store’s phone, masked.' }),
  expiresAt: Instant,
  messageId: Id,
});
export type EnrolmentLink = Static<typeof EnrolmentLink>;
