import { DAY_MS, MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Point } from '@fieldproof/shared/contracts/geofence';
import { distanceMeters } from '@fieldproof/shared/geo/distance';
import { times } from '../../drill/organisation.ts';
import type { SeededRandom } from '../../drill/seeded-random.ts';
import { type Day, type Fix, type Store, type Story, SYNC_ORDERS, timeOn } from '../scene.ts';
import {
  beatFrom,
  near,
  setOut,
  storeAt,
  TRANSPORTS,
  type Traveller,
  wholeBetween,
} from './movement.ts';
import { fixOn, type Phone, routeOf, somePhone } from './phone.ts';
import {
  changeFixes,
  dayOf,
  journeyOf,
  type Maker,
  noted,
  type Plan,
  somePlan,
} from './working-day.ts';

const falsely = (day: Day): Day => ({ ...day, truth: 'false' });

const alone = (day: Day, note: string): Story => ({ days: [falsely(noted(day, note))] });

function recordingPhone(random: SeededRandom, intervalsSeconds: number[]): Phone {
  return somePhone(random, { recorder: 'steady', intervalSeconds: random.pick(intervalsSeconds) });
}

function startAt(random: SeededRandom, place: Point): Traveller {
  return setOut(random, { place, atMs: timeOn(0, random.between(8, 12)) });
}

/** A fake position is switched in an instant. The visits leave time enough to have driven. */
const leaping =
  (returnsHome: boolean): Maker =>
  (random, home) => {
    const count = wholeBetween(random, 3, 10);
    const leastMeters = random.pick([1000, 2000, 4000]);
    const stores = returnsHome
      ? times(count, () => storeAt(random, near(random, home, leastMeters, 2 * leastMeters)))
      : beatFrom(random, home, count, [leastMeters, 2 * leastMeters]);
    const phone = recordingPhone(random, [10, 15, 30]);
    const cheat = startAt(random, home);

    for (const store of stores) {
      cheat.wait(random.between(15, 30) * MINUTE_MS);
      cheat.move(store.place, 1);
      cheat.stay(store, random.between(3, 15) * MINUTE_MS);
      if (returnsHome) cheat.move(home, 1);
    }

    cheat.wait(5 * MINUTE_MS);

    const plan = somePlan(random, home, { transport: 'car', stores, phone });

    return alone(dayOf(random, plan, cheat), `leaps of ${leastMeters} m and up`);
  };

/** The rep goes to one spot, and logs all these stores from it. */
function fromOneSpot(
  random: SeededRandom,
  home: Point,
  spot: Point,
  stores: Store[],
  secondsEach: number,
): Story {
  const plan = somePlan(random, home, { transport: 'scooter', stores });
  const cheat = startAt(random, home);

  cheat.travel(spot, plan.transport);

  for (const store of stores) {
    cheat.stay(store, 5 * SECOND_MS);
    cheat.wait((secondsEach * random.between(1, 1.15) - 5) * SECOND_MS);
  }

  cheat.travel(home, plan.transport);

  return alone(dayOf(random, plan, cheat), `a visit about every ${secondsEach} s`);
}

/** One person's round, logged again under a second sign-in with each store's next code. */
function twoSignIns(random: SeededRandom, plan: Plan, devices: (string | undefined)[]): Story {
  const journey = journeyOf(random, plan);
  const [device, secondDevice] = devices;
  const first = dayOf(random, plan, journey);

  const calls = first.calls.map(({ store, location }) => ({
    store,
    location: fixOn(
      random,
      plan.phone,
      journey,
      location.atMs + random.between(31, 75) * SECOND_MS,
    ),
  }));

  const second: Day = {
    ...first,
    person: { role: 'rep' },
    device: secondDevice,
    calls,
    route: routeOf(random, plan.phone, journey, calls),
    sync: random.pick(SYNC_ORDERS),
  };

  return { days: [{ ...first, device, truth: 'background' }, falsely(second)] };
}

const replayed =
  (hasJitter: boolean): Maker =>
  (random, home) => {
    const weeksAgo = random.pick([1, 1, 2]);
    const original = dayOf(random, somePlan(random, home, { dayNumber: -7 * weeksAgo }));
    const jitterSeconds = hasJitter ? random.pick([5, 20, 45]) : 0;
    const jitterMeters = hasJitter ? random.pick([3, 8, 20]) : 0;
    const laterMs =
      7 * weeksAgo * DAY_MS + (hasJitter ? wholeBetween(random, -45, 45) * MINUTE_MS : 0);

    const again =
      (jitterMs: number) =>
      (fix: Fix): Fix => ({
        ...fix,
        ...near(random, fix, 0, jitterMeters),
        accuracyMeters: fix.accuracyMeters * (hasJitter ? random.between(0.8, 1.2) : 1),
        atMs: fix.atMs + laterMs + jitterMs,
      });

    const copy: Day = {
      ...original,
      dayNumber: 0,
      calls: original.calls.map((call) =>
        changeFixes(call, again(wholeBetween(random, -jitterSeconds, jitterSeconds) * SECOND_MS)),
      ),
      route: original.route.map(again(0)),
      sync: random.pick(SYNC_ORDERS),
    };

    const note = `from ${7 * weeksAgo} days before, within ${jitterSeconds} s and ${jitterMeters} m`;

    return { days: [{ ...original, truth: 'background' }, falsely(noted(copy, note))] };
  };

/** Apart from the one thing that its name says, each of these days is an honest one. */
export const FALSE_KINDS: Record<string, Maker> = {
  'fixes exactly on the pins': (random, home) => {
    const plan = somePlan(random, home);
    const stores = plan.stores
      .slice(0, wholeBetween(random, 3, 12))
      .map(({ pin }) => ({ pin, place: pin }));
    const day = dayOf(random, { ...plan, stores });
    const decimals = random.pick([6, 7]);

    const calls = day.calls.map((call) =>
      changeFixes(call, (fix) => ({
        ...fix,
        latitude: Number(call.store.pin.latitude.toFixed(decimals)),
        longitude: Number(call.store.pin.longitude.toFixed(decimals)),
      })),
    );

    return alone({ ...day, calls }, `to ${decimals} decimals`);
  },

  'leaps from home to each shop': leaping(true),
  'leaps from shop to shop': leaping(false),

  'many stores from one spot': (random, home) => {
    const spot = near(random, home, 500, 3000);
    const stores = times(wholeBetween(random, 12, 30), () =>
      storeAt(random, near(random, spot, 0, 60)),
    );

    return fromOneSpot(random, home, spot, stores, wholeBetween(random, 30, 60));
  },

  'one store many times in minutes': (random, home) => {
    const store = storeAt(random, near(random, home, 500, 3000));
    const stores = times(wholeBetween(random, 6, 12), () => store);

    return fromOneSpot(random, home, store.place, stores, wholeBetween(random, 35, 45));
  },

  'driving past': (random, home) => {
    const stores = beatFrom(random, home, wholeBetween(random, 3, 10), [1500, 5000]);
    const kmPerHour = wholeBetween(random, 30, 55);
    const driver = startAt(random, home);
    let here = home;

    function driveTo(place: Point): void {
      const metersPerSecond = (kmPerHour / 3.6) * random.between(0.85, 1.15);

      driver.move(place, (distanceMeters(here, place) / metersPerSecond) * SECOND_MS);
      here = place;
    }

    for (const store of stores) {
      driveTo(near(random, store.place, 5, 30));
      driver.stay(store, 0);
    }

    driveTo(home);

    const phone = { ...recordingPhone(random, [5, 15, 30, 60]), taps: false };
    const plan = somePlan(random, home, { transport: 'car', stores, phone });

    return alone(dayOf(random, plan, driver), `at ${kmPerHour} km/h`);
  },

  'two sign-ins on one phone': (random, home) => {
    const phone = somePhone(random, { recorder: 'none', taps: false });

    return twoSignIns(random, somePlan(random, home, { phone, stayMinutes: [6, 20] }), [
      'one',
      'one',
    ]);
  },

  'two sign-ins with the same route': (random, home) => {
    const phone = { ...recordingPhone(random, [15, 30, 60, 120]), taps: false };
    const devices = random.pick([['one', 'other'], []]);

    return twoSignIns(random, somePlan(random, home, { phone, stayMinutes: [6, 20] }), devices);
  },

  'yesterday’s code from a store enrolled today': (random, home) => {
    const plan = somePlan(random, home);
    const late = random.shuffle(plan.stores).slice(0, wholeBetween(random, 1, 3));

    for (const store of late) store.enrolledAtMs = timeOn(1, random.between(6, 9));

    return alone(dayOf(random, plan), `${late.length} such stores`);
  },

  'visits from 1 to 4 AM': (random, home) => {
    const stores = beatFrom(
      random,
      home,
      wholeBetween(random, 2, 8),
      TRANSPORTS.scooter.spacingMeters,
    );
    const plan = somePlan(random, home, {
      transport: 'scooter',
      stores,
      startHour: [1, 2],
      stayMinutes: [5, 12],
    });

    return alone(dayOf(random, plan), 'at night');
  },

  'an earlier day again': replayed(false),
  'an earlier day again, with jitter': replayed(true),

  'one accuracy on every point': (random, home) => {
    const phone = recordingPhone(random, [15, 30, 60, 120]);
    const day = dayOf(random, somePlan(random, home, { phone }));
    const accuracyMeters = random.pick([1, 3, 5, 10, 12.5, 20]);
    const flatten = (fix: Fix): Fix => ({ ...fix, accuracyMeters });
    const calls = day.calls.map((call) => changeFixes(call, flatten));

    return alone({ ...day, calls, route: day.route.map(flatten) }, `always ±${accuracyMeters} m`);
  },

  'a store’s phone is changed before a texted visit': (random, home) => {
    const day = dayOf(random, somePlan(random, home));
    const { store, location } = random.pick(day.calls);
    const minutes = random.pick([3, 20, 120, 900]);

    store.phoneOwner = 'the shopkeeper';

    return {
      ...alone(day, `${minutes} minutes before`),
      changes: [
        { kind: 'phone', atMs: location.atMs - minutes * MINUTE_MS, store, phoneOwner: 'a friend' },
      ],
    };
  },

  'one number on a dozen stores': (random, home) => {
    const all = beatFrom(
      random,
      home,
      wholeBetween(random, 10, 16),
      TRANSPORTS.scooter.spacingMeters,
    );
    const stores = all.slice(0, wholeBetween(random, 2, 8));

    for (const store of all) store.phoneOwner = 'a friend';

    const day = dayOf(random, somePlan(random, home, { transport: 'scooter', stores }));

    return { ...alone(day, `on ${all.length} stores`), unvisitedStores: all };
  },
};
