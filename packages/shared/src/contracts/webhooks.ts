import { type Static, Type } from 'typebox';
import { Answers } from './forms.ts';
import { pageQuery } from './pages.ts';
import { PhotoName } from './photos.ts';
import { Body, Id, Instant, LocalDate, Nullable, OneOf } from './primitives.ts';
import { forEachVisitText } from './visit-fields.ts';
import { ProofType } from './visits.ts';

/** What an endpoint receives unless it names its events. */
export const DEFAULT_EVENT_TYPES = ['visit.created', 'visit.reviewed', 'track.ended'] as const;
const EVENT_TYPES = [...DEFAULT_EVENT_TYPES, 'evidence.checkpoint', 'visit.review_undone'] as const;

export const EventType = OneOf(EVENT_TYPES);
export type EventType = Static<typeof EventType>;

/** The `data` of `visit.created`. */
export const VisitCreatedData = Type.Object({
  submissionId: Id,
  submitterEmail: Type.String(),
  retailerId: Id,
  retailerCode: Type.String(),
  retailerName: Type.String(),
  shopOpen: Type.Boolean(),
  orderPlaced: Type.Boolean(),
  nextVisitDate: Nullable(LocalDate),
  ...forEachVisitText(() => Nullable(Type.String())),
  visitedAt: Instant,
  secondsInStore: Nullable(Type.Integer()),
  hadFence: Type.Boolean({ description: 'False if the store had no confirmed pin.' }),
  proofType: ProofType,
  photos: Type.Array(PhotoName),
  formVersion: Nullable(Type.Integer()),
  answers: Answers,
});
export type VisitCreatedData = Static<typeof VisitCreatedData>;

const Url = Type.String({ maxLength: 2000, examples: ['https://erp.example.com/hooks/visits'] });

const endpointOptions = {
  description: Type.Optional(Type.String({ maxLength: 200 })),
  events: Type.Optional(Type.Array(EventType, { minItems: 1, maxItems: 20 })),
  headers: Type.Optional(
    Type.Unsafe<Record<string, string>>({
      type: 'object',
      additionalProperties: Type.String({ maxLength: 4000 }),
      maxProperties: 20,
      description: 'Sent with every push. The values are stored encrypted and never shown again.',
    }),
  ),
};

export const NewEndpoint = Body({ url: Url, ...endpointOptions });
export type NewEndpoint = Static<typeof NewEndpoint>;

export const EndpointPatch = Body({
  url: Type.Optional(Url),
  ...endpointOptions,
  enabled: Type.Optional(
    Type.Boolean({ description: 'Events wait while this is false, and go out once it is true.' }),
  ),
});
export type EndpointPatch = Static<typeof EndpointPatch>;

const endpoint = {
  id: Id,
  url: Type.String(),
  description: Type.String(),
  events: Type.Array(EventType),
  headerNames: Type.Array(Type.String()),
  enabled: Type.Boolean(),
  disabledReason: Nullable(
    Type.String({ description: '`manual`, or `gone` after the endpoint answered 410.' }),
  ),
  createdAt: Instant,
};

export const Endpoint = Type.Object(endpoint);
export type Endpoint = Static<typeof Endpoint>;

export const EndpointWithSecret = Type.Object({
  ...endpoint,
  secret: Type.String({ description: 'Shown once.', examples: ['whsec_…'] }),
});
export type EndpointWithSecret = Static<typeof EndpointWithSecret>;

export const RotateSecret = Body({
  overlapHours: Type.Optional(
    Type.Number({
      minimum: 0,
      maximum: 168,
      description: 'How long pushes also carry a signature by the old secret. 24 unless given.',
    }),
  ),
});
export type RotateSecret = Static<typeof RotateSecret>;

export const DeliveryStatus = OneOf(['pending', 'delivered', 'failed']);
export type DeliveryStatus = Static<typeof DeliveryStatus>;

export const Replay = Body(
  {
    since: Type.Optional(Instant),
    until: Type.Optional(Instant),
    status: Type.Optional(DeliveryStatus),
  },
  { description: 'Which events to send again, by when they were published. Empty means all.' },
);
export type Replay = Static<typeof Replay>;

export const ReplayTally = Type.Object({ replayed: Type.Integer() });
export type ReplayTally = Static<typeof ReplayTally>;

export const DeliveryAttempt = Type.Object({
  attemptedAt: Instant,
  durationMs: Type.Integer(),
  statusCode: Nullable(Type.Integer({ description: 'Null when no answer came.' })),
  error: Nullable(Type.String({ description: 'Why it failed. Null when it was delivered.' })),
  response: Nullable(Type.String({ description: 'The start of a failing answer.' })),
});
export type DeliveryAttempt = Static<typeof DeliveryAttempt>;

export const Delivery = Type.Object({
  id: Type.String({ format: 'uuid', description: 'Also the `webhook-id` of every attempt.' }),
  endpointId: Id,
  endpointHost: Type.String(),
  type: Type.String({ examples: ['visit.created'] }),
  visitId: Nullable(Id),
  status: DeliveryStatus,
  createdAt: Instant,
  nextAttemptAt: Nullable(Instant),
  attempts: Type.Array(DeliveryAttempt),
});
export type Delivery = Static<typeof Delivery>;

export const DeliveryQuery = Type.Object({
  ...pageQuery,
  visitId: Type.Optional(Id),
  endpointId: Type.Optional(Id),
  status: Type.Optional(DeliveryStatus),
});
export type DeliveryQuery = Static<typeof DeliveryQuery>;
