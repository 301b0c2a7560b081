import { type Static, Type } from 'typebox';
import { MAX_PAGE_SIZE, pageQuery } from './pages.ts';
import { Person } from './people.ts';
import {
  Body,
  Id,
  Instant,
  Latitude,
  Longitude,
  Nullable,
  OneOf,
  Phone,
  Problem,
  Text,
} from './primitives.ts';
import { MAX_RETAILER_NAME_LENGTH, RETAILER_TEXTS } from './retailer-fields.ts';
import { Retailer } from './retailers.ts';
import { FlagName } from './reviews.ts';
import { ReviewStatus } from './visits.ts';

const MAX_PROPOSAL_NOTE_LENGTH = 1000;
const MAX_DECISIONS_AT_ONCE = MAX_PAGE_SIZE;

const MAX_PHOTOS = 10;

const OptionalText = Nullable(Type.String());
const Note = Type.Optional(Nullable(Type.String({ maxLength: MAX_PROPOSAL_NOTE_LENGTH })));

const PROPOSAL_KINDS = ['new_store', 'pin', 'phone', 'closed'] as const;

export const ProposalKind = OneOf(PROPOSAL_KINDS);
export type ProposalKind = Static<typeof ProposalKind>;

export const ProposalStatus = OneOf(['pending', 'approved', 'rejected']);
export type ProposalStatus = Static<typeof ProposalStatus>;

const ProposalSource = OneOf(['person', 'visit'], {
  description: '`visit`: a first visit placed this pin.',
});

const ProposalPhoto = Type.Object({ sha256: Type.String({ pattern: '^[0-9a-fA-F]{64}$' }) });
export type ProposalPhoto = Static<typeof ProposalPhoto>;

/** Unknown fields are ignored, not refused: a queued proposal must outlive the app that made it. */
export const NewProposal = Type.Object({
  id: Type.String({ format: 'uuid', description: 'Made by the phone, so that a retry is safe.' }),
  kind: ProposalKind,
  retailerId: Type.Optional(Nullable({ ...Id, description: 'For every kind but `new_store`.' })),
  location: Type.Object(
    {
      latitude: Latitude,
      longitude: Longitude,
      accuracyMeters: Type.Optional(Nullable(Type.Number({ minimum: 0, maximum: 40_000_000 }))),
      fixedAt: Type.Optional(Nullable(Instant)),
      mocked: Type.Optional(Nullable(Type.Boolean())),
    },
    { description: 'Where the person stands. For `pin` and `new_store` it becomes the pin.' },
  ),
  name: Type.Optional(Nullable(Text(MAX_RETAILER_NAME_LENGTH, { description: 'Of a new store.' }))),
  formattedAddress: Type.Optional(
    Nullable(Type.String({ maxLength: RETAILER_TEXTS.formattedAddress.maxLength })),
  ),
  phone: Type.Optional(Nullable(Phone)),
  note: Note,
  photos: Type.Optional(Nullable(Type.Array(ProposalPhoto, { maxItems: MAX_PHOTOS }))),
  visitId: Type.Optional(Nullable({ ...Id, description: 'The visit that waits for this pin.' })),
  authorId: Type.Optional(Nullable({ ...Id, description: 'Nobody else can send it.' })),
});
export type NewProposal = Static<typeof NewProposal>;

export const ProposalLocation = Type.Object({
  latitude: Latitude,
  longitude: Longitude,
  accuracyMeters: Nullable(Type.Number()),
  fixedAt: Nullable(Instant),
  mocked: Type.Boolean(),
});
export type ProposalLocation = Static<typeof ProposalLocation>;

export const Proposal = Type.Object({
  id: Id,
  kind: ProposalKind,
  status: ProposalStatus,
  source: ProposalSource,
  retailerId: Nullable({ ...Id, description: 'A new store has one once it is approved.' }),
  retailer: Nullable({ ...Retailer, description: 'As it is now.' }),
  visitId: Nullable(Id),
  visit: Nullable(
    Type.Object(
      { flags: Type.Array(FlagName), reviewStatus: ReviewStatus },
      { description: 'How the visit that placed this pin stands.' },
    ),
  ),
  location: ProposalLocation,
  name: OptionalText,
  formattedAddress: OptionalText,
  phone: OptionalText,
  note: OptionalText,
  photos: Type.Array(ProposalPhoto),
  proposedBy: Person,
  createdAt: Instant,
  decidedBy: Nullable({ ...Person, description: 'Null too where events settled it.' }),
  decidedAt: Nullable(Instant),
  decisionNote: OptionalText,
  mayDecide: Type.Boolean({ description: 'Whether it waits for a decision of the caller’s.' }),
});
export type Proposal = Static<typeof Proposal>;

export const ProposalQuery = Type.Object({
  status: Type.Optional(ProposalStatus),
  kind: Type.Optional(ProposalKind),
  source: Type.Optional(ProposalSource),
  retailerId: Type.Optional(Id),
  proposedBy: Type.Optional(Id),
  mine: Type.Optional(Type.Boolean({ description: 'Only the caller’s own.' })),
  mayDecide: Type.Optional(Type.Boolean()),
  ...pageQuery,
});
export type ProposalQuery = Static<typeof ProposalQuery>;

export const ProposalCount = Type.Object({ pending: Type.Integer(), pins: Type.Integer() });
export type ProposalCount = Static<typeof ProposalCount>;

export const Likeness = OneOf(['phone', 'name', 'place']);
export type Likeness = Static<typeof Likeness>;

export const Duplicate = Type.Object({
  retailer: Retailer,
  matches: Type.Array(Likeness),
  distanceMeters: Type.Optional(
    Type.Number({ description: 'From the proposal. For support and admins only.' }),
  ),
});
export type Duplicate = Static<typeof Duplicate>;

export const ProposalContext = Type.Object({
  duplicates: Type.Array(Duplicate, { description: 'The likeliest first.' }),
  related: Type.Array(Proposal, { description: 'Others that wait, for this store or spot.' }),
  earlier: Type.Array(Proposal, { description: 'The same person’s latest others.' }),
  record: Type.Object(
    { pending: Type.Integer(), approved: Type.Integer(), rejected: Type.Integer() },
    { description: 'All of that person’s others.' },
  ),
  isStaffPhone: Type.Boolean({ description: 'The proposed phone is that of one of your people.' }),
});
export type ProposalContext = Static<typeof ProposalContext>;

const decision = { decision: OneOf(['approved', 'rejected']), note: Note };

export const ProposalDecision = Body(decision);
export type ProposalDecision = Static<typeof ProposalDecision>;

export const ProposalDecisions = Body({
  proposalIds: Type.Array(Id, { minItems: 1, maxItems: MAX_DECISIONS_AT_ONCE }),
  ...decision,
});
export type ProposalDecisions = Static<typeof ProposalDecisions>;

const DecisionResult = Type.Object({
  id: Id,
  proposal: Type.Optional(Proposal),
  problem: Type.Optional(Problem),
});
export type DecisionResult = Static<typeof DecisionResult>;

export const DecisionResults = Type.Object({ data: Type.Array(DecisionResult) });
export type DecisionResults = Static<typeof DecisionResults>;
