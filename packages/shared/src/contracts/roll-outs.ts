// A roll-out hands a one-time link to many people, or to many stores, in one request.

import { type Static, Type } from 'typebox';
import { Body, Id, Instant, Nullable, OneOf, Problem } from './primitives.ts';
import { Assignment, MAX_ASSIGNED_IDS } from './retailers.ts';

const Ids = Type.Array(Id, { minItems: 1, maxItems: MAX_ASSIGNED_IDS });

const options = {
  by: OneOf(['text', 'download']),
  replace: Type.Optional(
    Type.Boolean({
      description:
        'Whether those who hold a live link get a new one, which ends the old. Unless given, ' +
        'a download replaces every link, and a text those that were downloaded.',
    }),
  ),
  dryRun: Type.Optional(Type.Boolean({ description: 'Count, and make no link.' })),
};

export const RollOutOptions = Body(options);
export type RollOutOptions = Static<typeof RollOutOptions>;

export const InvitationsBody = Body(
  { ...options, userIds: Type.Optional(Ids) },
  { description: 'Without `userIds`: every active person who has never signed in.' },
);
export type InvitationsBody = Static<typeof InvitationsBody>;

export const EnrolmentLinksBody = Body(
  { ...options, retailerIds: Type.Optional(Ids), ...Assignment.properties.matching.properties },
  {
    description:
      'Without `retailerIds`: every store that you manage, that matches the list’s filters ' +
      'and that has no authenticator, with a pin or without.',
  },
);
export type EnrolmentLinksBody = Static<typeof EnrolmentLinksBody>;

export const RollOutQuery = Type.Object({ format: Type.Optional(OneOf(['json', 'csv'])) });

/** Filters may come as they do for the list. One that was ignored would reach every store. */
export const EnrolmentLinksQuery = Type.Object(
  {
    ...RollOutQuery.properties,
    ...Assignment.properties.matching.properties,
  },
  { additionalProperties: false },
);

export const RollOutLink = Type.Object({
  name: Type.String({ description: 'Empty for an id that is unknown, or not yours.' }),
  code: Nullable(Type.String()),
  phone: Nullable(Type.String()),
  address: Type.Optional(Nullable(Type.String({ description: 'A store’s.' }))),
  repName: Type.Optional(Nullable(Type.String({ description: 'Who can take a store its card.' }))),
  url: Type.Optional(Type.String({ description: 'Only for a download. Never shown again.' })),
  messageId: Type.Optional(Id),
  expiresAt: Type.Optional(Instant),
  problem: Type.Optional(Problem),
});
export type RollOutLink = Static<typeof RollOutLink>;

export const RollOutSummary = Type.Object({
  links: Type.Integer({ description: 'Made, or to be made after a dry run.' }),
  texts: Type.Integer(),
  segments: Type.Integer({ description: 'The parts of those texts, which providers bill.' }),
  replaced: Type.Integer({ description: 'Live links that the new ones end.' }),
  skipped: Type.Integer({ description: 'Entries with a `problem`.' }),
  lastTextAt: Nullable(Instant),
  publicUrl: Type.String({ description: 'Where the links lead.' }),
});
export type RollOutSummary = Static<typeof RollOutSummary>;

export const Invitations = Type.Object({
  data: Type.Array(Type.Object({ userId: Id, ...RollOutLink.properties })),
  summary: RollOutSummary,
});

export const EnrolmentLinks = Type.Object({
  data: Type.Array(Type.Object({ retailerId: Id, ...RollOutLink.properties })),
  summary: RollOutSummary,
});

export const RollOutProgress = Type.Object(
  {
    done: Type.Integer({ description: 'Signed in, or enrolled.' }),
    waiting: Type.Integer({ description: 'The text has yet to leave.' }),
    sent: Type.Integer({ description: 'It has left, and no delivery is reported.' }),
    delivered: Type.Integer(),
    failed: Type.Integer(),
    handedOut: Type.Integer({ description: 'Holds a link that was not texted.' }),
    noLink: Type.Integer(),
  },
  { description: 'Each person or store counts once.' },
);
export type RollOutProgress = Static<typeof RollOutProgress>;

export const StoppedTexts = Type.Object({ cancelled: Type.Integer() });
