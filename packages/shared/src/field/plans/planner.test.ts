import * as fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, onTestFinished, test, vi } from 'vitest';
import { datesBetween } from '../../base/kernel/calendar.ts';
import { createPlanner } from './planner.ts';
import { afterDay, fallsOn } from './schedule.ts';

const START = Temporal.PlainDate.from('2027-11-20');
const day = fc.integer({ min: 0, max: 120 }).map((days) => START.add({ days }).toString());
const someOf = (most) => fc.uniqueArray(fc.integer({ min: 1, max: most }), { minLength: 1 });
const NONE = { to: null, date: null, weekdays: null, weeksOfMonth: null, everyWeeks: null };

const schedule = fc
  .tuple(
    fc.record({ from: day, to: fc.option(day) }),
    fc.oneof(
      fc.record({ date: day }),
      fc.record({ weekdays: someOf(7) }),
      fc.record({ weekdays: someOf(7), weeksOfMonth: someOf(5) }),
      fc.record({ weekdays: someOf(7), everyWeeks: fc.integer({ min: 1, max: 5 }) }),
    ),
  )
  .map(([range, kind]) => ({ ...NONE, ...range, ...kind }));

/** Walks a calendar one day at a time, counting Mondays and each weekday's turns in its month. */
function datesByWalking({ from, to, date, weekdays, weeksOfMonth, everyWeeks }) {
  const dates = [];
  let turns = new Map();
  let mondays = 0;

  for (let at = START.with({ day: 1 }); at.toString() <= '2028-04-30'; at = at.add({ days: 1 })) {
    const text = at.toString();

    if (at.day === 1) turns = new Map();
    turns.set(at.dayOfWeek, (turns.get(at.dayOfWeek) ?? 0) + 1);
    if (at.dayOfWeek === 1 && text > from) mondays += 1;

    const isInRange = text >= from && (!to || text <= to);
    const isInWeek = weeksOfMonth
      ? weeksOfMonth.includes(turns.get(at.dayOfWeek))
      : mondays % (everyWeeks ?? 1) === 0;

    if (date ? text === date : isInRange && isInWeek && weekdays.includes(at.dayOfWeek))
      dates.push(text);
  }

  return dates;
}

test.each(['UTC', 'Pacific/Kiritimati', 'America/Sao_Paulo', 'America/Los_Angeles'])(
  'a rule falls on the days that walking the calendar finds, with the process in %s',
  async (timeZone) => {
    vi.stubEnv('TZ', timeZone);
    onTestFinished(() => void vi.unstubAllEnvs());

    await fc.assert(
      fc.property(schedule, (rule) => {
        expect(
          datesBetween('2027-11-01', '2028-04-30').filter((date) => fallsOn(rule, date)),
        ).toEqual(datesByWalking(rule));
      }),
      { numRuns: 40 },
    );
  },
);

test('a rule that is cut after a day keeps all its later days, and no others', async () => {
  await fc.assert(
    fc.property(schedule, day, (rule, last) => {
      const rest = afterDay(rule, last);

      expect(rest ? datesByWalking(rest) : []).toEqual(
        datesByWalking(rule).filter((date) => date > last),
      );
    }),
    { numRuns: 60 },
  );
});

const DATE = '2027-12-01';
const AREA = { zone: null, region: null, territory: null };
const REPS = ['a', 'b', 'c', 'd'];

function plannerWith(daysOff) {
  const planOf = createPlanner({
    rules: REPS.map((repId) => ({
      ...NONE,
      from: DATE,
      date: DATE,
      repId,
      retailerIds: [`${repId}1`, `${repId}2`, 'deleted'],
    })),
    daysOff: daysOff.map((off) => ({
      ...AREA,
      from: DATE,
      to: DATE,
      repId: null,
      standInId: null,
      ...off,
    })),
    keptDays: [],
    people: new Map(REPS.map((id) => [id, { active: true, zone: id === 'd' ? 'North' : 'South' }])),
    stores: new Map(
      REPS.flatMap((id) =>
        [1, 2].map((number) => [id + number, { areaId: null, territory: `T${number}` }]),
      ),
    ),
  });

  return (repId) => planOf(repId, DATE);
}

test('whoever stands in for whom, no call is doubled and nobody works on their leave', async () => {
  const leave = fc.record({ repId: fc.constantFrom(...REPS), standInId: fc.constantFrom(...REPS) });

  await fc.assert(
    fc.property(fc.array(leave, { maxLength: 4 }), (leaves) => {
      const planOf = plannerWith(leaves);
      const holderOf = (id, hops = 0) => {
        const standInId = leaves.find(({ repId }) => repId === id)?.standInId;

        return !standInId ? id : hops < REPS.length ? holderOf(standInId, hops + 1) : null;
      };

      for (const rep of REPS) {
        const expected = REPS.filter((id) => holderOf(id) === rep).flatMap((id) => [
          `${id}1`,
          `${id}2`,
        ]);

        expect(planOf(rep).retailerIds.toSorted()).toEqual(expected);
      }
    }),
  );
});

test('a holiday takes off the people of its area, and the calls at its stores', () => {
  const planOf = plannerWith([{ zone: 'north' }, { territory: 'T2' }]);

  expect(planOf('a')).toMatchObject({ retailerIds: ['a1'], isOff: false });
  expect(planOf('d')).toMatchObject({ retailerIds: [], isOff: true });
  expect(plannerWith([{}])('a').isOff).toBe(true);
});
