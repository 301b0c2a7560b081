import { type Static, Type } from 'typebox';
import { MapTiles } from './app-config.ts';
import { PhotoProof } from './photos.ts';
import { Body, Email, Nullable, OneOf, Text } from './primitives.ts';

export const SETUP_STEPS = [
  'timeZone',
  'publicUrl',
  'stores',
  'people',
  'signedIn',
  'codes',
  'firstVisit',
] as const;

export const OPTIONAL_SETUP_STEPS = ['country', 'mapTiles', 'photoProof'] as const;

export type SetupStepKey = (typeof SETUP_STEPS | typeof OPTIONAL_SETUP_STEPS)[number];

const count = (description: string): Type.TInteger => Type.Integer({ description });

export const SetupCounts = Type.Object({
  stores: count('With a pin or without.'),
  storesEnrolled: count('Have an authenticator.'),
  storesWithoutCode: count('Have no authenticator and cannot be texted.'),
  storesOnLandline: count('Those of `storesWithoutCode` whose phone is a landline.'),
  storesWithoutPhone: count('Those of `storesWithoutCode` that have no phone.'),
  storesWithoutPin: count('Wait for a first visit to place them.'),
  storesWithProvisionalPin: count('Wait for their pin to be confirmed.'),
  people: count('Active reps and managers.'),
  neverSignedIn: count('Active people of any role who have never signed in.'),
  pendingProposals: count('Wait for a decision.'),
});
export type SetupCounts = Static<typeof SetupCounts>;

export const Setup = Type.Object({
  steps: Type.Array(Type.Object({ key: OneOf(SETUP_STEPS), done: Type.Boolean() })),
  optionalSteps: Type.Array(
    Type.Object({ key: OneOf(OPTIONAL_SETUP_STEPS), done: Type.Boolean() }),
  ),
  counts: SetupCounts,
  hasVisits: Type.Boolean({ description: 'Whether any visit was logged, verified or not.' }),
  smsAvailable: Type.Boolean(),
  site: Type.Object(
    {
      timeZone: Type.String(),
      language: Type.String(),
      photoProof: PhotoProof,
      country: Nullable(Type.String()),
      publicUrl: Type.String(),
      mapTiles: Nullable(MapTiles),
    },
    { description: 'What is in force, from the environment or else from the settings.' },
  ),
  fixedByEnvironment: Type.Array(OneOf(['country', 'publicUrl', 'mapTiles'])),
  countries: Type.Array(Type.String(), { description: 'What the setting `country` may be.' }),
});
export type Setup = Static<typeof Setup>;

export const FirstAdmin = Body({
  token: Type.String({ maxLength: 200, description: 'From the link that the start printed.' }),
  name: Text(200),
  email: Email,
});
export type FirstAdmin = Static<typeof FirstAdmin>;
