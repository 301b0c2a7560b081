import { HOUR_MS, MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';

export const HISTORY_DAYS = 14;

/** Something that makes a call other than an ordinary one. */
export type Twist =
  /** The store really stands this far from its pin, so the rep is refused at its door. */
  | { kind: 'wrongPin'; offMeters: number }
  /** A mock location that was typed in once and used again. */
  | { kind: 'sameFix' }
  | { kind: 'fastClock'; aheadMs: number }
  /** Logged with a faked position, this long after a true visit somewhere else. */
  | { kind: 'fromAfar'; afterMs: number }
  /** Part of a day spent at home, with an app that puts the phone on each store's pin. */
  | { kind: 'fakeGps' }
  /** No order, and a promise to be back in so many days. Nobody goes there again. */
  | { kind: 'promise'; inDays: number };

export interface Incident {
  daysAgo: number;
  repEmail: string;
  storeCode: string;
  twist: Twist;
}

const WRONG_PIN: Twist = { kind: 'wrongPin', offMeters: 430 };

function incident(daysAgo: number, rep: string, storeCode: string, twist: Twist): Incident {
  return { daysAgo, repEmail: `${rep}@example.com`, storeCode, twist };
}

/** Most of it happens to the team of the manager whom the demo signs in. */
export const INCIDENTS: Incident[] = [
  incident(8, 'rep.canal', 'R-15', WRONG_PIN),
  incident(4, 'rep.market', 'R-15', WRONG_PIN),
  incident(0, 'rep.canal', 'R-15', WRONG_PIN),

  incident(12, 'rep.canal', 'R-9', { kind: 'sameFix' }),
  incident(9, 'rep.canal', 'R-9', { kind: 'sameFix' }),
  incident(2, 'rep.canal', 'R-9', { kind: 'sameFix' }),
  incident(10, 'rep', 'R-2', { kind: 'fastClock', aheadMs: 3 * HOUR_MS }),
  incident(1, 'rep.park', 'R-26', { kind: 'fastClock', aheadMs: 24 * HOUR_MS }),
  incident(6, 'rep.mill', 'R-12', { kind: 'fromAfar', afterMs: 6 * MINUTE_MS }),
  incident(1, 'rep.market', 'R-1', { kind: 'fromAfar', afterMs: 40 * SECOND_MS }),
  incident(0, 'rep.market', 'R-3', { kind: 'fromAfar', afterMs: 6 * MINUTE_MS }),

  incident(7, 'rep', 'R-8', { kind: 'promise', inDays: 7 }),
  incident(11, 'rep.canal', 'R-16', { kind: 'promise', inDays: 7 }),
  incident(13, 'rep.market', 'R-24', { kind: 'promise', inDays: 10 }),
  incident(5, 'rep.park', 'R-32', { kind: 'promise', inDays: 5 }),
];

/** It still waits in the review queue. */
export const FALSE_DAY = { daysAgo: 2, repEmail: 'rep.market@example.com' };

/** Left out of the ordinary rounds, so that the reports have something to find. */
export const NEGLECTED_CODES = new Set([
  'R-23',
  'R-40',
  ...INCIDENTS.filter(({ twist }) => twist.kind === 'promise' || twist.kind === 'wrongPin').map(
    ({ storeCode }) => storeCode,
  ),
]);

/** It begins tomorrow. */
export const LEAVE = {
  repEmail: 'rep.canal@example.com',
  standInEmail: 'rep.market@example.com',
  days: 5,
};

/** Whoever tries the demo is this rep, so today is left for them to begin. */
export const VISITOR_EMAIL = 'rep@example.com';
