import type { Keys } from '../../base/kernel/keys.ts';
import { currentRequestIds } from '../../base/kernel/request-ids.ts';
import type { Point } from '../../contracts/geofence.ts';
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
  | { type: 'none' };

/** A visit as a phone claims it, in one spelling. Its times are by the phone's clock. */
export interface Submission {
  rep: Actor;
  id: string;
  retailerId: string;
  capturedAt: Date;
  sentAt: Date | null;
  fix: Fix;
  proof: Proof;
  shopOpen: boolean;
  orderPlaced: boolean;
  productsRequired: string | null;
  nextVisitDate: string | null;
  /** Of everything above but `sentAt`. Keyed, or it would give away a six-digit code. */
  fingerprint: string;
  requestIds: string[];
}

function proofOf(typed: NewVisit['proof']): Proof {
  const code = tidyCode(typed?.code ?? '') || null;

  if (typed?.type === 'sms' && typed.verificationId) {
    return { type: 'sms', verificationId: typed.verificationId.toLowerCase(), code };
  }

  return typed?.type === 'authenticator' && code
    ? { type: 'authenticator', code }
    : { type: 'none' };
}

export function toSubmission(keys: Keys, rep: Actor, typed: NewVisit): Submission {
  const { latitude, longitude, accuracyMeters, fixedAt, mocked } = typed.location;
  const { shopOpen, orderPlaced } = typed;

  const retailerId = typed.retailerId.toLowerCase();
  const capturedAt = new Date(typed.capturedAt);
  const fix = { latitude, longitude, accuracyMeters, fixedAt: new Date(fixedAt), mocked: !!mocked };
  const proof = proofOf(typed.proof);
  const productsRequired = orderPlaced ? null : typed.productsRequired || null;
  const nextVisitDate = orderPlaced ? null : (typed.nextVisitDate ?? null);

  // Fingerprints are stored: a change to this list would turn old retries into conflicts.
  const content = JSON.stringify([
    [rep.id, retailerId, capturedAt.getTime()],
    [latitude, longitude, accuracyMeters, fix.fixedAt.getTime(), fix.mocked],
    proof,
    [shopOpen, orderPlaced, productsRequired, nextVisitDate],
  ]);

  return {
    rep,
    id: typed.id.toLowerCase(),
    retailerId,
    capturedAt,
    sentAt: typed.sentAt ? new Date(typed.sentAt) : null,
    fix,
    proof,
    shopOpen,
    orderPlaced,
    productsRequired,
    nextVisitDate,
    fingerprint: keys.derive('visit-fingerprint', content).toString('base64url', 0, 16),
    requestIds: currentRequestIds(),
  };
}
