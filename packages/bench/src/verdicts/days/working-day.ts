import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { namesOf } from '@fieldproof/shared/contracts/fields';
import type { Point } from '@fieldproof/shared/contracts/geofence';
import type { SeededRandom } from '../../drill/seeded-random.ts';
import {
  type Call,
  type Day,
  type Fix,
  type Store,
  type Story,
  SYNC_ORDERS,
  timeOn,
} from '../scene.ts';
import {
  beatFrom,
  type Journey,
  type Range,
  setOut,
  type Transport,
  TRANSPORTS,
  wholeBetween,
} from './movement.ts';
import { callAt, describePhone, type Phone, routeOf, somePhone } from './phone.ts';

/** Makes one kind of story around a home that is far from every other. */
export type Maker = (random: SeededRandom, home: Point) => Story;

export interface Plan {
  home: Point;
  transport: Transport;
  stores: Store[];
  dayNumber: number;
  startHour: Range;
  stayMinutes: Range;
  phone: Phone;
}

export function somePlan(random: SeededRandom, home: Point, given: Partial<Plan> = {}): Plan {
  const transport = given.transport ?? random.pick(namesOf(TRANSPORTS));
  const count = wholeBetween(random, 4, transport === 'car' ? 10 : 16);

  return {
    home,
    transport,
    stores: beatFrom(random, home, count, TRANSPORTS[transport].spacingMeters),
    dayNumber: 0,
    startHour: [7.5, 10.5],
    stayMinutes: random.pick<Range>([
      [3, 9],
      [5, 15],
      [6, 30],
    ]),
    phone: somePhone(random),
    ...given,
  };
}

export function journeyOf(random: SeededRandom, plan: Plan): Journey {
  const atMs = timeOn(plan.dayNumber, random.between(...plan.startHour));
  const rep = setOut(random, { place: plan.home, atMs });

  for (const store of plan.stores) {
    rep.travel(store.place, plan.transport);
    rep.stay(store, random.between(...plan.stayMinutes) * MINUTE_MS);
    if (random.chance(0.08)) rep.wait(random.between(5, 40) * MINUTE_MS);
  }

  rep.travel(plan.home, plan.transport);

  return rep;
}

/** What the plan's phone reports of a journey, which is an honest one unless given. */
export function dayOf(random: SeededRandom, plan: Plan, journey = journeyOf(random, plan)): Day {
  const calls = journey.stops.map((stop) => callAt(random, plan.phone, journey, stop));

  return {
    truth: 'honest',
    dayNumber: plan.dayNumber,
    person: { role: 'rep' },
    device: random.chance(0.8) ? 'own' : undefined,
    calls,
    route: routeOf(random, plan.phone, journey, calls),
    sync: random.pick(SYNC_ORDERS),
    shape: `by ${plan.transport}, ${describePhone(plan.phone)}`,
  };
}

export function changeFixes(call: Call, change: (fix: Fix) => Fix): Call {
  return {
    ...call,
    location: change(call.location),
    arrival: call.arrival && change(call.arrival),
    departure: call.departure && change(call.departure),
  };
}

export function noted(day: Day, note: string): Day {
  return { ...day, shape: `${note}; ${day.shape}` };
}
