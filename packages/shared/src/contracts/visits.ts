import { type Static, Type } from 'typebox';
import { Answers, FormVersion, MAX_QUESTIONS } from './forms.ts';
import { pageQuery } from './pages.ts';
import { Person } from './people.ts';
import { MAX_PHOTOS_PER_VISIT } from './photo-proof.ts';
import { PhotoName } from './photos.ts';
import {
  Email,
  Id,
  Instant,
  Latitude,
  LocalDate,
  Longitude,
  Nullable,
  OneOf,
  Params,
  Problem,
  Text,
} from './primitives.ts';
import { retailerDetails } from './retailers.ts';
import { FlagChange, FlagName } from './reviews.ts';
import type { Settings } from './settings.ts';
import { forEachVisitText } from './visit-fields.ts';

export const MAX_VISITS_PER_BATCH = 200;

const OptionalText = Nullable(Type.String());

const fix = {
  latitude: Latitude,
  longitude: Longitude,
  accuracyMeters: Type.Number({ minimum: 0, maximum: 40_000_000 }),
  fixedAt: Instant,
};

const GivenFix = Type.Object({ ...fix, mocked: Type.Optional(Nullable(Type.Boolean())) });

export const VisitFix = Type.Object({ ...fix, mocked: Type.Boolean() });
export type VisitFix = Static<typeof VisitFix>;

export const CountedFix = Type.Object(
  { ...VisitFix.properties, source: OneOf(['form', 'arrival', 'departure', 'route']) },
  {
    description: 'A sharper fix from about the same time, which stood in for a coarse `location`.',
  },
);
export type CountedFix = Static<typeof CountedFix>;

/** Unknown fields are ignored, not refused: a queued visit must outlive the app that made it. */
export const NewVisit = Type.Object({
  id: Type.String({ format: 'uuid', description: 'Made by the phone, so that a retry is safe.' }),
  retailerId: Id,
  capturedAt: Instant,
  sentAt: Type.Optional(Nullable(Instant)),
  authorId: Type.Optional(
    Nullable(
      Type.String({ format: 'uuid', description: 'Who captured it. Nobody else can send it.' }),
    ),
  ),
  deviceId: Type.Optional(
    Nullable(Text(100, { description: 'Random, and made once by the app.' })),
  ),
  location: GivenFix,
  betterLocation: Type.Optional(
    Nullable({
      ...GivenFix,
      description: 'The sharpest fix that the form got, if `location` is coarse.',
    }),
  ),
  arrival: Type.Optional(Nullable(GivenFix)),
  departure: Type.Optional(Nullable(GivenFix)),
  proof: Type.Optional(
    Nullable(
      Type.Object({
        type: OneOf(['sms', 'authenticator', 'photo']),
        verificationId: Type.Optional(Nullable(Id)),
        code: Type.Optional(Nullable(Type.String({ maxLength: 32 }))),
      }),
    ),
  ),
  shopOpen: Type.Boolean(),
  orderPlaced: Type.Boolean(),
  ...forEachVisitText((_name, { maxLength }) =>
    Type.Optional(Nullable(Type.String({ maxLength }))),
  ),
  nextVisitDate: Type.Optional(Nullable(LocalDate)),
  photos: Type.Optional(Nullable(Type.Array(PhotoName, { maxItems: MAX_PHOTOS_PER_VISIT }))),
  formVersion: Type.Optional(Nullable(FormVersion)),
  answers: Type.Optional(
    Nullable(Type.Record(Type.String(), Type.Unknown(), { maxProperties: 2 * MAX_QUESTIONS })),
  ),
});
export type NewVisit = Static<typeof NewVisit>;

export const VisitRetailer = Type.Object(retailerDetails, {
  description:
    'The retailer as it was when the visit arrived. Its people have today’s addresses. One with no pin stands at the fix.',
});
export type VisitRetailer = Static<typeof VisitRetailer>;

export type VisitRules = Pick<
  Settings,
  | 'defaultRadiusMeters'
  | 'maxAccuracyMeters'
  | 'maxFixAgeSeconds'
  | 'maxOfflineHours'
  | 'closedShopNeedsCode'
>;

export const ProofType = OneOf(['sms', 'authenticator', 'photo', 'none']);
export type ProofType = Static<typeof ProofType>;

export const ReviewStatus = OneOf(['none', 'pending', 'approved', 'rejected'], {
  description: 'A flag makes it `pending`.',
});
export type ReviewStatus = Static<typeof ReviewStatus>;

export const FollowUpStatus = OneOf(['scheduled', 'sent', 'cancelled']);
export type FollowUpStatus = Static<typeof FollowUpStatus>;

export const NoFence = OneOf(['pending', 'inside', 'outside'], {
  description:
    'The store had no confirmed pin, so no fence applied. `pending` until it has one; then whether the fix lies in its fence.',
});
export type NoFence = Static<typeof NoFence>;

export const SpotCheckStatus = OneOf(['asked', 'confirmed', 'denied']);
export type SpotCheckStatus = Static<typeof SpotCheckStatus>;

const submitted = {
  id: Id,
  retailerId: Id,
  retailer: VisitRetailer,
  repId: Id,
  repEmail: Type.String(),
  repName: Type.String(),
  capturedAt: Instant,
  receivedAt: Instant,
  localDate: LocalDate,
  location: VisitFix,
  countedFix: Nullable(CountedFix),
  arrival: Nullable(VisitFix),
  departure: Nullable(VisitFix),
  secondsInStore: Nullable(
    Type.Integer({ description: 'Null without both of those, or if their times cannot be true.' }),
  ),
  radiusMeters: Nullable(Type.Number({ description: 'The radius applied. Null for a polygon.' })),
  noFence: Nullable({ ...NoFence, type: 'string' }),
  distanceMeters: Type.Optional(Type.Number({ description: 'For support and admins only.' })),
  proof: Type.Object({
    type: ProofType,
    verifiedAt: Nullable(Instant),
    channel: Nullable(
      Type.String({
        description: 'How a code of type `sms` reached the store: `sms`, `whatsapp` or `voice`.',
      }),
    ),
  }),
  shopOpen: Type.Boolean(),
  orderPlaced: Type.Boolean(),
  ...forEachVisitText(() => OptionalText),
  nextVisitDate: Nullable(LocalDate),
  photos: Type.Array(PhotoName),
  formVersion: Nullable(Type.Integer()),
  answers: Answers,
  owners: Type.Array(Type.String()),
  ownerNames: Type.Array(Type.String(), { description: 'In the order of `owners`.' }),
  mayReview: Type.Boolean({ description: 'Whether the caller may review or excuse it.' }),
};

export const Visit = Type.Object({
  ...submitted,
  flags: Type.Array(FlagName),
  flagReasons: Type.Record(Type.String(), Type.String()),
  flagDetails: Type.Record(Type.String(), Type.Object({ reason: Type.String(), params: Params }), {
    description: '`flagReasons` as data, for an app that words them itself.',
  }),
  flagHistory: Type.Array(FlagChange, { description: 'Oldest first. Empty for a rep.' }),
  jointWith: Type.Array(Person, {
    description: 'A manager who came along, or the rep whom they came with.',
  }),
  review: Type.Object({
    status: ReviewStatus,
    reviewedBy: Type.Optional(Type.String()),
    reviewedByName: Type.Optional(Type.String()),
    reviewedAt: Type.Optional(Instant),
    note: Type.Optional(Type.String()),
  }),
  trackId: Nullable(Id),
  spotCheck: Nullable(
    Type.Object(
      { status: SpotCheckStatus },
      { description: 'Always null for the visit’s own rep.' },
    ),
  ),
  followUp: Nullable(Type.Object({ dueAt: Instant, status: FollowUpStatus })),
});
export type Visit = Static<typeof Visit>;

export const Attempt = Type.Object({
  ...submitted,
  visitId: Id,
  phoneCapturedAt: Type.String({
    format: 'date-time',
    description:
      'By the phone’s own clock. If that cannot be believed, `capturedAt` is `receivedAt`.',
  }),
  refusal: Type.String({ description: 'The code that the submission was refused with.' }),
  refusalDetail: Type.String(),
  refusalReason: Nullable(Type.String({ description: 'Null where only the sentence was kept.' })),
  refusalParams: Params,
  excuse: Nullable(
    Type.Object({ by: Type.String(), byName: Type.String(), at: Instant, note: OptionalText }),
  ),
});
export type Attempt = Static<typeof Attempt>;

export const VisitBatch = Type.Object({
  visits: Type.Array(NewVisit, { maxItems: MAX_VISITS_PER_BATCH }),
});

export const VisitBatchResult = Type.Object({
  id: OptionalText,
  status: Type.Integer({ description: 'What a single POST would have answered.' }),
  visit: Type.Optional(Visit),
  problem: Type.Optional(Problem),
});
export type VisitBatchResult = Static<typeof VisitBatchResult>;

const Bound = Type.String({
  format: 'date-or-instant',
  description: 'A day at the store, or an instant of capture. Inclusive.',
});

const Area = Type.Optional(Type.String({ maxLength: 200 }));

const filters = {
  repEmail: Type.Optional(Email),
  retailerId: Type.Optional(Id),
  from: Type.Optional(Bound),
  to: Type.Optional(Bound),
  zone: Area,
  region: Area,
  territory: Area,
  flag: Type.Optional(FlagName),
  review: Type.Optional(ReviewStatus),
  format: Type.Optional(OneOf(['json', 'csv'])),
  ...pageQuery,
};

export const VisitQuery = Type.Object(filters);
export type VisitQuery = Static<typeof VisitQuery>;

export const AttemptQuery = Type.Object({
  ...filters,
  visitId: Type.Optional(Id),
  refusal: Type.Optional(Type.String({ maxLength: 64 })),
  excused: Type.Optional(Type.Boolean()),
});
export type AttemptQuery = Static<typeof AttemptQuery>;
