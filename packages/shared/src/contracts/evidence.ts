import { type Static, Type } from 'typebox';
import { Geofence, Point } from './geofence.ts';
import { PhotoName } from './photos.ts';
import { Id, Instant, Nullable, OneOf } from './primitives.ts';
import { VisitFix } from './visits.ts';

const Hash = Type.String({ pattern: '^[0-9a-f]{64}$' });

/** One line of the export. Exports outlive releases, so fields may be added but never changed. */
export const EvidenceRecord = Type.Object({
  seq: Type.Integer({ minimum: 1 }),
  kind: OneOf(['visit', 'review', 'erasure', 'flag', 'excuse', 'fence', 'plan']),
  recordedAt: Instant,
  facts: Type.Record(Type.String(), Type.Unknown()),
  /** Null once erased. Only its salted hash is in the chain. */
  personal: Nullable(Type.Record(Type.String(), Type.Unknown())),
  personalHash: Hash,
  previousHash: Hash,
  hash: Hash,
});
export type EvidenceRecord = Static<typeof EvidenceRecord>;

/** A line of the export, and the `data` of an `evidence.checkpoint` push. */
export const Checkpoint = Type.Object({
  kind: Type.Literal('checkpoint'),
  /** The newest record that it covers; 0 for an empty log. */
  seq: Type.Integer({ minimum: 0 }),
  hash: Hash,
  signedAt: Instant,
  /** Signed too, so that an export cut off at an earlier checkpoint does not pass as whole. */
  endsExport: Type.Boolean(),
  signature: Type.String(),
});
export type Checkpoint = Static<typeof Checkpoint>;

/** The parts of a visit's record that its geofence decision rests on. */
export const FenceEvidence = Type.Object({
  facts: Type.Object({
    retailer: Type.Object({ ...Point.properties, geofence: Nullable(Geofence) }),
    settings: Type.Object({ defaultRadiusMeters: Type.Number() }),
    gpsExempt: Type.Boolean(),
  }),
  personal: Type.Object({ location: Point, distanceMeters: Type.Number() }),
});

/** A visit to a store with no confirmed pin. */
export const NoFenceEvidence = Type.Object({
  facts: Type.Object({
    visitId: Type.String(),
    noFence: Type.Literal(true),
    proof: Type.Object({ type: Type.String() }),
    gpsExempt: Type.Boolean(),
  }),
  personal: Type.Object({ location: Point }),
});

/** Such a visit's fix, held against the fence once the pin was confirmed. */
export const LateFenceEvidence = Type.Object({
  facts: Type.Object({
    visitId: Type.String(),
    retailer: FenceEvidence.properties.facts.properties.retailer,
    settings: FenceEvidence.properties.facts.properties.settings,
    isInside: Type.Boolean(),
  }),
  personal: FenceEvidence.properties.personal,
});

/** The parts that say whether its fix was good enough. */
export const FixEvidence = Type.Object({
  facts: Type.Object({
    capturedAt: Instant,
    settings: Type.Object({ maxAccuracyMeters: Type.Number(), maxFixAgeSeconds: Type.Number() }),
  }),
  personal: Type.Object({ location: VisitFix, submittedLocation: Type.Optional(VisitFix) }),
});
export type FixEvidence = Static<typeof FixEvidence>;

/** What a visit's record says of its photos. It outlasts an erasure. */
export const PhotoEvidence = Type.Object({ photos: Type.Array(PhotoName, { minItems: 1 }) });

/** A person's day, as it was fixed. */
export const PlanEvidence = Type.Object({
  facts: Type.Object({ date: Type.String(), retailerIds: Type.Array(Type.String()) }),
  personal: Type.Object({ repId: Type.String() }),
});

/** The parts of a visit's record that say which call it was, and how it was proved. */
export const CallEvidence = Type.Object({
  facts: Type.Object({
    visitId: Type.String(),
    localDate: Type.String(),
    retailer: Type.Object({ id: Type.String() }),
    proof: Type.Object({ type: Type.String() }),
    flags: Type.Array(Type.String()),
    noFence: Type.Optional(Type.Boolean()),
  }),
  personal: Type.Object({ repId: Type.String() }),
});

export const ErasureFacts = Type.Object({
  userId: Id,
  /** The `seq` of each record whose personal part was removed. */
  records: Type.Array(Type.Integer()),
});
export type ErasureFacts = Static<typeof ErasureFacts>;

/** What is to become a record of the log. */
export interface Entry {
  kind: EvidenceRecord['kind'];
  facts: Record<string, unknown>;
  personal: Record<string, unknown>;
  /** Whom `personal` is about: the visit's rep, and whoever reviewed or erased. */
  repId?: string;
  actorId?: string;
}
