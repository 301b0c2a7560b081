import { type Static, Type } from 'typebox';
import { pageQuery } from './pages.ts';
import {
  Email,
  Id,
  Instant,
  Latitude,
  LocalDate,
  Longitude,
  Nullable,
  OneOf,
} from './primitives.ts';
import { FlagName } from './reviews.ts';

export const MAX_REPORT_DAYS = 366;
export const MAX_REPORT_ROWS = 100_000;

const AreaName = Type.Optional(Type.String({ maxLength: 200 }));

const common = {
  zone: AreaName,
  region: AreaName,
  territory: AreaName,
  repEmail: Type.Optional(Email),
  format: Type.Optional(OneOf(['json', 'csv'])),
};

/** Local days, both included. */
const period = { from: Type.Optional(LocalDate), to: Type.Optional(LocalDate) };

const MaybeText = Nullable(Type.String());

const store = {
  retailerId: Id,
  retailerCode: Type.String(),
  retailerName: Type.String(),
  zone: MaybeText,
  region: MaybeText,
  territory: MaybeText,
};

const GROUPINGS = ['rep', 'territory', 'region', 'zone', 'day'] as const;

/** For `GET /v1/reports/activity`. Without dates, it covers the caller's today. */
export const ActivityQuery = Type.Object({
  ...common,
  ...period,
  groupBy: Type.Optional(OneOf(GROUPINGS, { description: 'By default `rep`.' })),
  byDay: Type.Optional(Type.Boolean({ description: 'One row for each group and day.' })),
});
export type ActivityQuery = Static<typeof ActivityQuery>;

const group = {
  group: Nullable(Type.String({ description: "A rep's email, or the name of an area." })),
  name: Nullable(Type.String({ description: "The rep's name, when grouped by rep." })),
  date: Nullable(LocalDate),
};

const activity = {
  visits: Type.Integer(),
  orders: Type.Integer(),
  orderRate: Nullable(Type.Number({ description: 'Orders for each visit, from 0 to 1.' })),
  closedShops: Type.Integer(),
  flagged: Type.Integer({ description: 'Visits with at least one flag.' }),
  rejected: Type.Integer({ description: 'Visits rejected in review.' }),
  refusals: Type.Integer({ description: 'Refused attempts that nobody excused.' }),
  excused: Type.Integer(),
  distanceMeters: Type.Number({ description: 'The filtered length of day routes.' }),
};

const verified = Type.Integer({ description: 'Proved by code and fence, and not rejected.' });

const photoProved = Type.Integer({ description: 'Proved by photo and fence, and not rejected.' });

const areasAbove = {
  zone: Nullable(Type.String({ description: 'Of the area, when grouped by one.' })),
  region: Nullable(Type.String({ description: 'When grouped by region or territory.' })),
};

export const ActivityTotals = Type.Object({ ...activity, verified, photoProved });
export type ActivityTotals = Static<typeof ActivityTotals>;

export const ActivityRow = Type.Object({
  ...group,
  ...activity,
  ...areasAbove,
  verified,
  photoProved,
});
export type ActivityRow = Static<typeof ActivityRow>;

export const ActivityReport = Type.Object({
  from: LocalDate,
  to: LocalDate,
  data: Type.Array(ActivityRow),
  totals: ActivityTotals,
});
export type ActivityReport = Static<typeof ActivityReport>;

/** For `GET /v1/reports/flags`. Unless it is grouped, it has one row for every flag. */
export const FlagReportQuery = Type.Object({
  ...ActivityQuery.properties,
  groupBy: Type.Optional(OneOf(GROUPINGS)),
});
export type FlagReportQuery = Static<typeof FlagReportQuery>;

export const FlagFigures = Type.Object({
  raised: Type.Integer({ description: 'Visits that have the flag, or had it.' }),
  pending: Type.Integer(),
  approved: Type.Integer(),
  rejected: Type.Integer(),
  withdrawn: Type.Integer({ description: 'Visits on which later data disproved it.' }),
  rejectedShare: Nullable(Type.Number({ description: 'Of those decided, from 0 to 1.' })),
});
export type FlagFigures = Static<typeof FlagFigures>;

export const FlagRow = Type.Object({
  flag: FlagName,
  ...FlagFigures.properties,
  ...group,
  ...areasAbove,
});
export type FlagRow = Static<typeof FlagRow>;

export const FlagReport = Type.Object({
  from: LocalDate,
  to: LocalDate,
  data: Type.Array(FlagRow),
});
export type FlagReport = Static<typeof FlagReport>;

export const SpotCheckRow = Type.Object({
  ...group,
  asked: Type.Integer(),
  confirmed: Type.Integer(),
  denied: Type.Integer(),
  deniedShare: Nullable(
    Type.Number({
      description: 'Of the answers. Null while they are too few to compare people by.',
    }),
  ),
  ...areasAbove,
});
export type SpotCheckRow = Static<typeof SpotCheckRow>;

export const SpotCheckReport = Type.Object({
  from: LocalDate,
  to: LocalDate,
  minAnswers: Type.Integer(),
  data: Type.Array(SpotCheckRow),
});
export type SpotCheckReport = Static<typeof SpotCheckReport>;

/** A row for each number question, and for each option that was chosen. */
export const AnswerRow = Type.Object({
  key: Type.String(),
  label: Type.String(),
  option: MaybeText,
  answers: Type.Integer(),
  sum: Nullable(Type.Number()),
  mean: Nullable(Type.Number()),
  ...group,
  ...areasAbove,
});
export type AnswerRow = Static<typeof AnswerRow>;

export const AnswerReport = Type.Object({
  from: LocalDate,
  to: LocalDate,
  data: Type.Array(AnswerRow),
});
export type AnswerReport = Static<typeof AnswerReport>;

const ratio = (description: string): Type.TUnsafe<number | null> =>
  Nullable(Type.Number({ description }));

export const PlanTotals = Type.Object({
  planned: Type.Integer(),
  visited: Type.Integer({ description: 'Planned calls that were visited on their day.' }),
  verified: Type.Integer({ description: 'Those of them that were proved by code and fence.' }),
  adherence: ratio('`visited` for each one `planned`.'),
  calls: Type.Integer({ description: 'A store counts once for a person and day.' }),
  onPlan: Type.Integer(),
  compliance: ratio('`onPlan` for each of the `calls`.'),
  assigned: Type.Integer({ description: 'Stores that had a rep when the period ended.' }),
  covered: Type.Integer({ description: 'Those of them that anyone visited in it.' }),
  coverage: ratio('`covered` for each one `assigned`.'),
  verifiedCovered: Type.Integer(),
  verifiedAdherence: ratio('The same three ratios, with only verified visits above the line.'),
  verifiedCompliance: ratio('`verified` for each of the `calls`.'),
  verifiedCoverage: ratio('`verifiedCovered` for each one `assigned`.'),
});
export type PlanTotals = Static<typeof PlanTotals>;

export const PlanRow = Type.Object({ ...group, ...areasAbove, ...PlanTotals.properties });
export type PlanRow = Static<typeof PlanRow>;

export const PlanReport = Type.Object({
  from: LocalDate,
  to: LocalDate,
  data: Type.Array(PlanRow),
  totals: PlanTotals,
});
export type PlanReport = Static<typeof PlanReport>;

const FOLLOW_UP_STATES = ['upcoming', 'due', 'missed', 'done'] as const;

export const FollowUpReportQuery = Type.Object({
  ...common,
  ...period,
  ...pageQuery,
  state: Type.Optional(OneOf(FOLLOW_UP_STATES, { description: 'By default `due` and `missed`.' })),
});
export type FollowUpReportQuery = Static<typeof FollowUpReportQuery>;

/** A row of `GET /v1/reports/follow-ups`, which is a page of them, oldest date first. */
export const FollowUpRow = Type.Object({
  visitId: Id,
  repEmail: Type.String(),
  ...store,
  nextVisitDate: LocalDate,
  productsRequired: MaybeText,
  state: OneOf(FOLLOW_UP_STATES),
  returnedAt: Nullable(Instant),
  repName: Type.String(),
});
export type FollowUpRow = Static<typeof FollowUpRow>;

export const UnvisitedQuery = Type.Object({
  ...common,
  ...pageQuery,
  days: Type.Optional(Type.Integer({ minimum: 1, maximum: 3660, description: 'By default 30.' })),
});
export type UnvisitedQuery = Static<typeof UnvisitedQuery>;

/** A row of `GET /v1/reports/unvisited-stores`, which is a page of them. */
export const UnvisitedStore = Type.Object({
  ...store,
  repEmail: MaybeText,
  lastVisitedAt: Nullable(Instant),
  daysSinceVisit: Nullable(Type.Integer()),
  repName: MaybeText,
});
export type UnvisitedStore = Static<typeof UnvisitedStore>;

export const WrongPinQuery = Type.Object({
  ...common,
  ...pageQuery,
  minReps: Type.Optional(Type.Integer({ minimum: 2, maximum: 100, description: 'By default 2.' })),
});
export type WrongPinQuery = Static<typeof WrongPinQuery>;

/** A row of `GET /v1/reports/wrong-pins`, which is a page of them. */
export const WrongPin = Type.Object({
  ...store,
  latitude: Latitude,
  longitude: Longitude,
  suggestedLatitude: Latitude,
  suggestedLongitude: Longitude,
  reps: Type.Integer({ description: 'How many people were refused at the suggested spot.' }),
  attempts: Type.Integer(),
  lastRefusedAt: Instant,
  distanceMeters: Type.Optional(
    Type.Number({ description: 'From the pin to that spot. For support and admins.' }),
  ),
});
export type WrongPin = Static<typeof WrongPin>;
