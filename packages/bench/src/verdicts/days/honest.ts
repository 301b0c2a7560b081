import { HOUR_MS, MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { only } from '@fieldproof/shared/base/kernel/lists';
import type { Point } from '@fieldproof/shared/contracts/geofence';
import { distanceMeters } from '@fieldproof/shared/geo/distance';
import { times } from '../../drill/organisation.ts';
import type { SeededRandom } from '../../drill/seeded-random.ts';
import { type Call, type Day, type Fix, type Person, type Store, timeOn } from '../scene.ts';
import {
  beatFrom,
  near,
  setOut,
  storeAt,
  type Transport,
  TRANSPORTS,
  wholeBetween,
} from './movement.ts';
import { type Phone, somePhone } from './phone.ts';
import { changeFixes, dayOf, journeyOf, type Maker, type Plan, somePlan } from './working-day.ts';

const roundBy =
  (transport: Transport): Maker =>
  (random, home) => ({
    days: [dayOf(random, somePlan(random, home, { transport }))],
  });

const recordedBy =
  (recorder: Phone['recorder']): Maker =>
  (random, home) => {
    const phone = somePhone(random, { recorder, intervalSeconds: random.pick([10, 30, 60]) });

    return { days: [dayOf(random, somePlan(random, home, { phone }))] };
  };

/** Within a building, the phone gives the one position that it knows for the Wi-Fi there. */
function onWifi(random: SeededRandom, buildings: Point[], reachMeters: number): (day: Day) => Day {
  const networks = buildings.map((place) => ({
    place,
    position: { ...near(random, place, 0, 25), accuracyMeters: random.pick([20, 30, 36, 65]) },
  }));

  const snap = (fix: Fix): Fix => ({
    ...fix,
    ...networks.find(({ place }) => distanceMeters(place, fix) <= reachMeters)?.position,
  });

  return (day) => ({
    ...day,
    calls: day.calls.map((call) => changeFixes(call, snap)),
    route: day.route.map(snap),
  });
}

/** The same plan on the same weekday. Each store takes about as long as it always does. */
function weeksOf(random: SeededRandom, plan: Plan, weeksAgo: number[]): Day[] {
  const person: Person = { role: 'rep' };
  const startHour = random.between(...plan.startHour);
  const habits = plan.stores.map((store) => ({
    store,
    minutes: random.between(...plan.stayMinutes),
  }));

  return weeksAgo.map((weeks) => {
    const dayNumber = -7 * weeks;
    const atMs = timeOn(dayNumber, startHour + random.between(-0.25, 0.25));
    const rep = setOut(random, { place: plan.home, atMs });

    for (const { store, minutes } of habits.filter(() => random.chance(0.95))) {
      rep.travel(store.place, plan.transport);
      rep.stay(store, minutes * random.between(0.7, 1.4) * MINUTE_MS);
    }

    return { ...dayOf(random, { ...plan, dayNumber }, rep), person };
  });
}

function wifiBeat(random: SeededRandom, home: Point, weeksAgo: number[]): Day[] {
  const stores = beatFrom(random, home, wholeBetween(random, 4, 9), [300, 2000]);
  const plan = somePlan(random, home, { transport: 'scooter', stores });
  const places = stores.map((store) => store.place);

  return weeksOf(random, plan, weeksAgo).map(onWifi(random, places, 90));
}

/** Has `change` spoil about half of the visits of a day with a sharp route. */
const withCoarseFixes =
  (change: (random: SeededRandom, call: Call) => Call, recorder: Phone['recorder']): Maker =>
  (random, home) => {
    const phone = somePhone(random, {
      recorder,
      intervalSeconds: random.pick([30, 60, 120]),
      taps: false,
    });
    const day = dayOf(random, somePlan(random, home, { phone }));
    const calls = day.calls.map((call) => (random.chance(0.5) ? change(random, call) : call));

    return { days: [{ ...day, calls, sync: 'route first' }] };
  };

function coarsened(random: SeededRandom, call: Call): Call {
  const accuracyMeters = random.pick([150, 165, 350, 800, 1414]);
  const position = near(random, call.store.place, 0, accuracyMeters);

  return { ...call, location: { ...call.location, ...position, accuracyMeters } };
}

const ownedBy =
  (phoneOwner: string) =>
  (store: Store): Store => ({ ...store, phoneOwner });

export const HONEST_KINDS: Record<string, Maker> = {
  'on foot': roundBy('foot'),
  'by scooter': roundBy('scooter'),
  'by car': roundBy('car'),
  'a sleeping tracker': recordedBy('sleeping'),
  'a route only while the app is open': recordedBy('foreground'),

  'an offline day, synced in any order': (random, home) => {
    const phone = somePhone(random, { recorder: 'steady' });

    return { days: [{ ...dayOf(random, somePlan(random, home, { phone })), sync: 'shuffled' }] };
  },

  'a few wild points on the route': (random, home) => {
    const phone = somePhone(random, {
      recorder: 'steady',
      intervalSeconds: random.pick([15, 30, 60]),
    });
    const day = dayOf(random, somePlan(random, home, { phone }));

    // A Wi-Fi router that has moved house puts the phone far away, and sure of it.
    const route = day.route.map((fix) =>
      random.chance(0.01) ? { ...fix, ...near(random, fix, 500, 8000) } : fix,
    );

    return { days: [{ ...day, route }] };
  },

  'a mall with one Wi-Fi position': (random, home) => {
    const mall = near(random, home, 500, 2000);
    const stores = times(wholeBetween(random, 6, 14), () =>
      storeAt(random, near(random, mall, 0, 60)),
    );
    const plan = somePlan(random, home, { transport: 'foot', stores, stayMinutes: [4, 8] });

    return { days: [onWifi(random, [mall], 150)(dayOf(random, plan))] };
  },

  'the same beat every week': (random, home) => ({
    days: weeksOf(random, somePlan(random, home), [3, 2, 1, 0]),
  }),

  'the same Wi-Fi position on each return': (random, home) => ({
    days: wifiBeat(random, home, [2, 1, 0]),
  }),

  'pins placed from an earlier visit’s fix': (random, home) => {
    const days = wifiBeat(random, home, [7, 0]);
    const changes = only(days)
      .calls.slice(0, 3)
      .map(({ store, location: { latitude, longitude } }) => ({
        kind: 'pin' as const,
        atMs: timeOn(-45, 12),
        store,
        pin: { latitude, longitude },
      }));

    return { days, changes };
  },

  'a manager rides along, with the same codes': (random, home) => {
    const plan = somePlan(random, home);
    const journey = journeyOf(random, plan);
    const manager: Person = { role: 'manager' };
    const led = dayOf(random, plan, journey);
    const joined = dayOf(random, { ...plan, phone: somePhone(random) }, journey);

    const calls = led.calls.map(({ store, location }) => ({
      store,
      codeAtMs: location.atMs,
      location: {
        ...location,
        ...near(random, location, 1, 15),
        atMs: location.atMs + wholeBetween(random, 1, 20) * SECOND_MS,
      },
    }));

    return {
      days: [
        { ...led, person: { role: 'rep', manager } },
        { ...joined, calls, person: manager, device: 'the manager’s' },
      ],
    };
  },

  'two colleagues meet at a store': (random, home) => {
    const plan = somePlan(random, home, { stayMinutes: [8, 20] });
    const journey = journeyOf(random, plan);
    const { store, fromMs, untilMs } = random.pick(journey.stops);
    const first = dayOf(random, plan, journey);
    const colleague = setOut(random, {
      place: near(random, store.place, 1000, 3000),
      atMs: fromMs - 10 * MINUTE_MS,
    });

    colleague.move(store.place, 10 * MINUTE_MS);
    colleague.stay(store, untilMs - fromMs);

    for (const next of beatFrom(random, store.place, 4, TRANSPORTS.scooter.spacingMeters)) {
      colleague.travel(next.place, 'scooter');
      colleague.stay(next, random.between(5, 15) * MINUTE_MS);
    }

    const second = dayOf(random, { ...plan, phone: somePhone(random) }, colleague);
    const theirs = only(first.calls.filter((call) => call.store === store));

    // Each asks the shopkeeper for a code of their own.
    const calls = second.calls.map((call) =>
      call.store === store && Math.abs(call.location.atMs - theirs.location.atMs) < 30 * SECOND_MS
        ? { store, location: { ...call.location, atMs: theirs.location.atMs + 40 * SECOND_MS } }
        : call,
    );

    return { days: [first, { ...second, calls, device: 'the colleague’s' }] };
  },

  'a phone is handed on at a change of shift': (random, home) => {
    const phone = somePhone(random);
    let freeAtMs = timeOn(0, 7);

    const days = times(2, () => {
      const hour = (freeAtMs - timeOn(0, 0)) / HOUR_MS;
      const plan = somePlan(random, home, {
        transport: 'scooter',
        stores: beatFrom(
          random,
          home,
          wholeBetween(random, 4, 8),
          TRANSPORTS.scooter.spacingMeters,
        ),
        startHour: [hour + 0.05, hour + 1],
        stayMinutes: [5, 15],
        phone,
      });
      const journey = journeyOf(random, plan);

      freeAtMs = journey.path.at(-1)?.atMs ?? freeAtMs;

      return { ...dayOf(random, plan, journey), device: 'the depot’s' };
    });

    return { days };
  },

  'shop clocks up to five minutes wrong': (random, home) => {
    const plan = somePlan(random, home);
    const stores = plan.stores.map((store) => ({
      ...store,
      clockErrorMs: random.pick([-300, -200, -90, -45, 90]) * SECOND_MS,
    }));

    return { days: [dayOf(random, { ...plan, stores })] };
  },

  'coarse fixes, with a sharp route': withCoarseFixes(coarsened, 'steady'),

  'coarse fixes that sharpen before the form is sent': withCoarseFixes(
    (random, call) => ({
      ...coarsened(random, call),
      betterLocation: {
        ...call.location,
        atMs: call.location.atMs + wholeBetween(random, 5, 60) * SECOND_MS,
      },
    }),
    'none',
  ),

  'coarse fixes whose whole circle is in the fence': withCoarseFixes(
    (random, call) => ({
      ...call,
      location: {
        ...call.location,
        ...near(random, call.store.pin, 2, 45),
        accuracyMeters: wholeBetween(random, 105, 150),
      },
    }),
    'none',
  ),

  'a re-import nudges the pins': (random, home) => {
    const plan = somePlan(random, home);
    const pins = new Map(plan.stores.map((store) => [store, near(random, store.pin, 1, 10)]));

    return {
      days: [dayOf(random, plan)],
      changes: [{ kind: 'import', atMs: timeOn(0, random.between(-30, 7)), pins }],
    };
  },

  'one owner with three shops': (random, home) => {
    const plan = somePlan(random, home);
    const stores = plan.stores.map((store, index) =>
      ownedBy(`owner ${Math.floor(index / 3)}`)(store),
    );

    return { days: [dayOf(random, { ...plan, stores })] };
  },

  'a chain’s number that was vouched for': (random, home) => {
    const chain = beatFrom(random, home, 12, TRANSPORTS.scooter.spacingMeters).map(
      ownedBy('chain'),
    );
    const stores = chain.slice(0, wholeBetween(random, 3, 8));

    return {
      days: [dayOf(random, somePlan(random, home, { transport: 'scooter', stores }))],
      unvisitedStores: chain,
      changes: [{ kind: 'vouch', atMs: timeOn(-2, 12), store: random.pick(chain) }],
    };
  },
};
