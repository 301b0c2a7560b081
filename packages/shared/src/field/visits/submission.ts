import type { Keys } from '../../base/kernel/keys.ts';
import { unique } from '../../base/kernel/lists.ts';
import { currentRequestIds } from '../../base/kernel/request-ids.ts';
import type { Point } from '../../contracts/geofence.ts';
import { forEachVisitText, type VisitTexts } from '../../contracts/visit-fields.ts';
import type { NewVisit } from '../../contracts/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { tidyCode } from '../../proof/codes/typed-code.ts';

export interface Fix extends Point {
  accuracyMeters: number;
  fixedAt: Date;
  mocked: boolean;
}

export type Proof =
  | { type: 'sms'; verificationId: string; code: string | null }
  | { type: 'authenticator'; code: string }
  | { type: 'photo' }
  | { type: 'none' };

/** A visit as a phone claims it, in one spelling. Its times are by the phone's clock. */
export interface Submission {
  rep: Actor;
  id: string;
  retailerId: string;
  capturedAt: Date;
  sentAt: Date | null;
  fix: Fix;
  betterFix: Fix | null;
  arrival: Fix | null;
  departure: Fix | null;
  proof: Proof;
  shopOpen: boolean;
  orderPlaced: boolean;
  texts: VisitTexts;
  nextVisitDate: string | null;
  /** Each one's SHA-256. */
  photos: string[];
  formVersion: number | null;
  /** Not yet checked. */
  answers: Record<string, unknown>;
  /** Of everything above but `sentAt`. Keyed, or it would give away a six-digit code. */
  fingerprint: string;
  /** Not in the fingerprint: an updated app adds these two to a visit that it has sent before. */
  authorId: string | null;
  deviceId: string | null;
  requestIds: string[];
}

function proofOf(typed: NewVisit['proof']): Proof {
  const code = tidyCode(typed?.code ?? '') || null;

  if (typed?.type === 'photo') return { type: 'photo' };

  if (typed?.type === 'sms' && typed.verificationId) {
    return { type: 'sms', verificationId: typed.verificationId.toLowerCase(), code };
  }

  return typed?.type === 'authenticator' && code
    ? { type: 'authenticator', code }
    : { type: 'none' };
}

function fixOf(typed: NewVisit['location']): Fix {
  const { latitude, longitude, accuracyMeters, fixedAt, mocked } = typed;

  return { latitude, longitude, accuracyMeters, fixedAt: new Date(fixedAt), mocked: !!mocked };
}

function givenFields(fields: Record<string, unknown>): [string, unknown][] {
  return Object.entries(fields)
    .filter(([, value]) => value !== null)
    .sort(([one], [other]) => (one < other ? -1 : 1));
}

export function toSubmission(keys: Keys, rep: Actor, typed: NewVisit): Submission {
  const { latitude, longitude, accuracyMeters } = typed.location;
  const { shopOpen, orderPlaced } = typed;

  const retailerId = typed.retailerId.toLowerCase();
  const capturedAt = new Date(typed.capturedAt);
  const fix = fixOf(typed.location);
  const otherFixes = {
    betterFix: typed.betterLocation ? fixOf(typed.betterLocation) : null,
    arrival: typed.arrival ? fixOf(typed.arrival) : null,
    departure: typed.departure ? fixOf(typed.departure) : null,
  };
  const proof = proofOf(typed.proof);
  const texts = forEachVisitText((name, { isOnlyWithoutOrder }) =>
    isOnlyWithoutOrder && orderPlaced ? null : typed[name] || null,
  );
  const nextVisitDate = orderPlaced ? null : (typed.nextVisitDate ?? null);

  const photos = unique((typed.photos ?? []).map(({ sha256 }) => sha256));
  const formVersion = typed.formVersion ?? null;
  const answers = givenFields(typed.answers ?? {});

  // Fingerprints are stored, and a change would turn old retries into conflicts. So the first four
  // parts are fixed, and a field that came later counts only where it has a value.
  const { productsRequired, ...later } = texts;
  const content = JSON.stringify([
    [rep.id, retailerId, capturedAt.getTime()],
    [latitude, longitude, accuracyMeters, fix.fixedAt.getTime(), fix.mocked],
    proof,
    [shopOpen, orderPlaced, productsRequired, nextVisitDate],
    ...givenFields({
      ...later,
      ...otherFixes,
      formVersion,
      photos: photos.length > 0 ? photos : null,
      answers: answers.length > 0 ? answers : null,
    }),
  ]);

  return {
    rep,
    id: typed.id.toLowerCase(),
    retailerId,
    capturedAt,
    sentAt: typed.sentAt ? new Date(typed.sentAt) : null,
    fix,
    ...otherFixes,
    proof,
    shopOpen,
    orderPlaced,
    texts,
    nextVisitDate,
    photos,
    formVersion,
    answers: Object.fromEntries(answers),
    fingerprint: keys.derive('visit-fingerprint', content).toString('base64url', 0, 16),
    authorId: typed.authorId?.toLowerCase() ?? null,
    deviceId: typed.deviceId ?? null,
    requestIds: currentRequestIds(),
  };
}
