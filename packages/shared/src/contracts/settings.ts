import { type Static, Type } from 'typebox';
import { SWITCHABLE_FLAGS } from './flags.ts';
import { RadiusMeters } from './geofence.ts';
import { PhotoProof } from './photos.ts';
import { Body, Language, LocalTime, Nullable, OneOf, TimeZone } from './primitives.ts';
import {
  Templates,
  TemplatesByLanguage,
  TemplatesByLanguagePatch,
  TemplatesPatch,
} from './templates.ts';

const between = (minimum: number, maximum: number, description: string): Type.TInteger =>
  Type.Integer({ minimum, maximum, description });

const WorkingHours = Body({ start: LocalTime, end: LocalTime });

const fields = {
  defaultRadiusMeters: RadiusMeters,
  maxAccuracyMeters: Type.Number({ minimum: 1, maximum: 10_000 }),
  maxFixAgeSeconds: between(1, 3600, 'How far a fix’s time may be from the capture.'),
  maxOfflineHours: between(1, 8760, 'How long after its capture a visit may arrive.'),
  codeTtlSeconds: between(5, 600, 'How long an SMS code is live.'),
  codeMaxAttempts: between(1, 10, 'Wrong guesses before an SMS code locks.'),
  codesPerPhonePerDay: between(1, 10_000, 'Code texts to one number in 24 hours.'),
  codesPerDay: between(1, 100_000_000, 'Code texts in all in 24 hours.'),
  authenticatorDriftSeconds: between(30, 600, 'How wrong a shop’s clock may be.'),
  deleteCodeAfterUse: Type.Boolean(),
  closedShopNeedsCode: Type.Boolean(),
  photoProof: PhotoProof,
  spotCheckPercent: Type.Number({
    minimum: 0,
    maximum: 100,
    description: 'Of visits without a code at an open shop.',
  }),
  reminderTime: LocalTime,
  notStartedNoticeTime: Nullable({
    ...LocalTime,
    description: 'When managers are told who has a plan and has not started.',
  }),
  laterVisitCancelsFollowUp: Type.Boolean(),
  timeZone: TimeZone,
  timeZoneChosen: Type.Boolean({
    description: 'False until `timeZone` is first set. Ignored in a change.',
  }),
  country: Nullable(
    Type.String({
      maxLength: 64,
      examples: ['IN'],
      description:
        'For phone numbers without a country code, and for imports. DEFAULT_COUNTRY wins over it.',
    }),
  ),
  language: Language,
  publicUrl: Nullable(
    Type.String({
      maxLength: 255,
      examples: ['https://visits.example.com'],
      description: 'Where phones and providers reach the service. PUBLIC_URL wins over it.',
    }),
  ),
  mapTiles: Nullable(
    Body(
      { url: Type.String({ maxLength: 1000 }), attribution: Type.String({ maxLength: 300 }) },
      { description: 'The tile server of every map. MAP_TILE_URL wins over it.' },
    ),
  ),
  workingHours: WorkingHours,
  disabledFlags: Type.Array(OneOf(SWITCHABLE_FLAGS), {
    uniqueItems: true,
    description: 'Flags that are not raised. Those raised already stay.',
  }),
  retentionDays: between(1, 36_500, 'How long GPS points, codes and message texts are kept.'),
  historyDays: between(
    30,
    36_500,
    'How long refused attempts, the records of messages and a disabled endpoint’s pushes are ' +
      'kept. They always last `retentionDays`, and a day more than `maxOfflineHours`.',
  ),
  optOutWords: Type.Array(Type.String({ minLength: 1, maxLength: 40 }), {
    maxItems: 100,
    description: 'Replies that opt a number out, besides STOP and its usual translations.',
  }),
  templates: Templates,
  templatesByLanguage: TemplatesByLanguage,
};

export const Settings = Type.Object(fields);
export type Settings = Static<typeof Settings>;

export const SettingsPatch = Type.Partial(
  Type.Object({
    ...fields,
    templates: TemplatesPatch,
    templatesByLanguage: TemplatesByLanguagePatch,
    workingHours: Type.Partial(WorkingHours, { additionalProperties: false }),
  }),
  { additionalProperties: false, description: 'What is left out keeps its value.' },
);
export type SettingsPatch = Static<typeof SettingsPatch>;
