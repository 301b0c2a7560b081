import { type Static, Type } from 'typebox';
import { pageQuery } from './pages.ts';
import {
  Body,
  Id,
  Instant,
  Latitude,
  LocalDate,
  Longitude,
  Nullable,
  OneOf,
  Text,
} from './primitives.ts';

export const MAX_STORES_PER_RULE = 500;

/** Six weeks: a month as a calendar shows it. */
export const MAX_PLAN_DAYS = 42;

const OptionalText = Nullable(Type.String());

function someOf(maximum: number, description: string): Type.TArray<Type.TInteger> {
  return Type.Array(Type.Integer({ minimum: 1, maximum }), {
    minItems: 1,
    maxItems: 20,
    description,
  });
}

const schedule = {
  name: Nullable(Type.String({ maxLength: 200 })),
  to: Nullable(LocalDate),
  date: Nullable({ ...LocalDate, description: 'For one day only, whatever `from` and `to` say.' }),
  weekdays: Nullable(someOf(7, '1 is Monday.')),
  weeksOfMonth: Nullable(someOf(5, 'Week 1 is the dates 1 to 7.')),
  everyWeeks: Nullable(
    Type.Integer({
      minimum: 1,
      maximum: 52,
      description: 'Counted from the week, Monday to Sunday, that holds `from`.',
    }),
  ),
};

const stores = {
  repId: Id,
  retailerIds: Type.Array(Id, {
    minItems: 1,
    maxItems: MAX_STORES_PER_RULE,
    description: 'In order.',
  }),
};

const optional = Type.Partial(Type.Object({ ...schedule, from: LocalDate })).properties;

export const NewPlanRule = Body(
  { ...stores, ...optional },
  {
    description:
      'Either `date`, or `from` and `weekdays` with at most one of `weeksOfMonth` and `everyWeeks`.',
  },
);
export type NewPlanRule = Static<typeof NewPlanRule>;

export const PlanRulePatch = Body(
  { ...Type.Partial(Type.Object(stores)).properties, ...optional },
  {
    description:
      'What is left out keeps its value, unless it belongs to another kind of schedule. Null clears it.',
  },
);
export type PlanRulePatch = Static<typeof PlanRulePatch>;

export const PlanRule = Type.Object({
  id: Id,
  ...stores,
  from: LocalDate,
  ...schedule,
  createdAt: Instant,
});
export type PlanRule = Static<typeof PlanRule>;

export const PlanRuleQuery = Type.Object({
  ...pageQuery,
  repId: Type.Optional(Id),
  format: Type.Optional(
    OneOf(['json', 'csv'], { description: 'A file holds every match, and imports back.' }),
  ),
});
export type PlanRuleQuery = Static<typeof PlanRuleQuery>;

const AreaName = Type.Optional(Nullable(Text(200)));

export const NewDaysOff = Body(
  {
    from: LocalDate,
    to: LocalDate,
    reason: Text(200),
    repId: Type.Optional(Nullable(Id)),
    standInId: Type.Optional(Nullable({ ...Id, description: 'Who takes that person’s calls.' })),
    zone: AreaName,
    region: AreaName,
    territory: AreaName,
  },
  { description: 'For one person, for an area, or with neither for everyone.' },
);
export type NewDaysOff = Static<typeof NewDaysOff>;

export const DaysOff = Type.Object({
  id: Id,
  from: LocalDate,
  to: LocalDate,
  reason: Type.String(),
  repId: Nullable(Id),
  repName: OptionalText,
  standInId: Nullable(Id),
  standInName: OptionalText,
  zone: OptionalText,
  region: OptionalText,
  territory: OptionalText,
});
export type DaysOff = Static<typeof DaysOff>;

export const DaysOffQuery = Type.Object({
  ...pageQuery,
  from: Type.Optional(LocalDate),
  to: Type.Optional(LocalDate),
  repId: Type.Optional({ ...Id, description: 'Their own, and those of areas and of everyone.' }),
});
export type DaysOffQuery = Static<typeof DaysOffQuery>;

export const PlannedCall = Type.Object({
  retailerId: Id,
  position: Type.Integer({ description: 'From 1.' }),
  state: OneOf(['planned', 'done', 'skipped', 'missed']),
  visitId: Nullable(Id),
  retailerName: Type.String(),
  latitude: Nullable(Latitude),
  longitude: Nullable(Longitude),
  skipReason: OptionalText,
  nextDate: Nullable({
    ...LocalDate,
    description: 'When this person’s plan next has the store, within ten weeks.',
  }),
});
export type PlannedCall = Static<typeof PlannedCall>;

export const DayPlan = Type.Object({
  date: LocalDate,
  repId: Id,
  isFixed: Type.Boolean({ description: 'It has begun or passed, and no edit changes it.' }),
  isOff: Type.Boolean(),
  calls: Type.Array(PlannedCall),
});
export type DayPlan = Static<typeof DayPlan>;

const Whose = Type.Optional({ ...Id, description: 'By default the caller.' });

export const PlanQuery = Type.Object({ date: Type.Optional(LocalDate), repId: Whose });

export const PlanDaysQuery = Type.Object({
  from: Type.Optional({ ...LocalDate, description: 'By default that person’s today.' }),
  days: Type.Optional(
    Type.Integer({ minimum: 1, maximum: MAX_PLAN_DAYS, description: 'By default 7.' }),
  ),
  repId: Whose,
});
export type PlanDaysQuery = Static<typeof PlanDaysQuery>;

export const PlanDays = Type.Object({ data: Type.Array(DayPlan) });
export type PlanDays = Static<typeof PlanDays>;

/** Unknown fields are ignored, not refused: a queued skip must outlive the app that made it. */
export const NewSkip = Type.Object({
  date: LocalDate,
  retailerId: Id,
  reason: Text(500),
  authorId: Type.Optional(Nullable({ ...Id, description: 'Nobody else can send it.' })),
});
export type NewSkip = Static<typeof NewSkip>;

export const UnplannedQuery = Type.Object({ ...pageQuery, repId: Type.Optional(Id) });
export type UnplannedQuery = Static<typeof UnplannedQuery>;

export const TeamMember = Type.Object({
  userId: Id,
  name: Type.String(),
  email: Type.String(),
  status: OneOf(['not_started', 'working', 'ended', 'off']),
  planned: Type.Integer(),
  done: Type.Integer({ description: 'Planned calls that were visited.' }),
  visits: Type.Integer({ description: 'On the plan or off it, and not rejected.' }),
  startedAt: Nullable(Instant),
  lastSeenAt: Nullable(Instant),
});
export type TeamMember = Static<typeof TeamMember>;

export const TeamQuery = Type.Object({ date: Type.Optional(LocalDate) });

export const TeamDay = Type.Object({ date: LocalDate, data: Type.Array(TeamMember) });
export type TeamDay = Static<typeof TeamDay>;
