import { toAsciiDigits } from '@fieldproof/shared/contracts/digits';
import type { CodeCheck, Verification } from '@fieldproof/shared/contracts/verifications';
import type { NewVisit } from '@fieldproof/shared/contracts/visits';
import type { Fix } from '../location/fix.ts';

export const CODE_LENGTH = 6;

/** `none` is a closed shop, where the settings accept that on GPS alone. */
export type Method = 'sms' | 'authenticator' | 'none';

/** A visit while it is being filled in. */
export interface Draft {
  id: string;
  method: Method;
  verificationId?: string;
  /** The text that was last asked for, and when by the phone's clock. */
  sent?: Verification & { askedAt: string };
  code: string;
  check?: CodeCheck;
  /** Both are set when the code is complete. Only a better fix from about then replaces it. */
  capturedAt?: string;
  fix?: Fix;
  /** Sharper than a coarse `fix`, but too late to take its place. */
  betterFix?: Fix;
  arrival?: Fix;
  departure?: Fix;
  shopOpen?: boolean;
  orderPlaced?: boolean;
  productsRequired: string;
  nextVisitDate: string;
}

/** Now, and the best fix there is. */
export interface Moment {
  now: Date;
  fix: Fix | undefined;
}

export function newDraft(id: string, method: Method): Draft {
  return { id, method, code: '', productsRequired: '', nextVisitDate: '' };
}

function frozenAt(draft: Draft, { now, fix }: Moment): Draft {
  return { ...draft, capturedAt: now.toISOString(), fix };
}

export function withoutCode(draft: Draft): Draft {
  return {
    ...draft,
    code: '',
    check: undefined,
    capturedAt: undefined,
    fix: undefined,
    betterFix: undefined,
  };
}

export function withMethod(draft: Draft, method: Method, moment: Moment): Draft {
  const changed = { ...withoutCode(draft), method };

  return method === 'none'
    ? frozenAt({ ...changed, shopOpen: false, orderPlaced: false }, moment)
    : changed;
}

export function withCode(draft: Draft, typed: string, moment: Moment): Draft {
  const code = toAsciiDigits(typed.normalize('NFKC')).replace(/\D/g, '').slice(0, CODE_LENGTH);
  if (code === draft.code) return draft;

  const changed = { ...withoutCode(draft), code };

  return code.length === CODE_LENGTH ? frozenAt(changed, moment) : changed;
}

/** An authenticator's code belongs to its half-minute, so only a fix from about then can join it. */
export function withFix(draft: Draft, fix: Fix, maxFixAgeSeconds: number): Draft {
  if (!draft.capturedAt) return draft;

  const gapSeconds = Math.abs(Date.parse(fix.fixedAt) - Date.parse(draft.capturedAt)) / 1000;

  if (gapSeconds <= maxFixAgeSeconds) return { ...draft, fix, betterFix: undefined };
  if (draft.method === 'authenticator') return withoutCode(draft);

  return {
    ...draft,
    capturedAt: fix.fixedAt,
    fix,
    betterFix: undefined,
    arrival: undefined,
    departure: undefined,
  };
}

function proofOf({ method, code, verificationId }: Draft): NewVisit['proof'] {
  if (method === 'authenticator') return { type: method, code };

  return method === 'sms' && verificationId ? { type: method, verificationId, code } : undefined;
}

/** The visit to send, or what the rep must still do. */
export function toSubmission(draft: Draft, retailerId: string): NewVisit | string {
  const { id, capturedAt, fix, shopOpen, orderPlaced, nextVisitDate, check } = draft;

  if (!capturedAt) return `Type the store’s ${CODE_LENGTH}-digit code first.`;
  if (check && check.result !== 'valid') return 'That code was not accepted. Type a valid one.';
  if (!fix) return 'Your location has not been found yet.';
  if (shopOpen === undefined) return 'Say whether the shop is open.';
  if (orderPlaced === undefined) return 'Say whether an order was placed.';
  if (!orderPlaced && !nextVisitDate) return 'Choose the date of the next visit.';

  const productsRequired = draft.productsRequired.trim() || undefined;

  return {
    id,
    retailerId,
    capturedAt,
    location: fix,
    betterLocation: draft.betterFix,
    arrival: draft.arrival,
    departure: draft.departure,
    proof: proofOf(draft),
    shopOpen,
    orderPlaced,
    ...(orderPlaced ? {} : { productsRequired, nextVisitDate }),
  };
}

/** Reopens a refused visit with all that was typed, but for a code that was the reason. */
export function fromSubmission(submission: NewVisit, refusalCode: string): Draft {
  const { id, proof, capturedAt, location, shopOpen, orderPlaced } = submission;

  const draft: Draft = {
    id,
    method: proof?.type ?? 'none',
    verificationId: proof?.verificationId ?? undefined,
    code: proof?.code ?? '',
    capturedAt,
    fix: location,
    betterFix: submission.betterLocation ?? undefined,
    // A stay whose end is unknown must not run on until the correction.
    arrival: (submission.departure && submission.arrival) ?? undefined,
    departure: submission.departure ?? undefined,
    shopOpen,
    orderPlaced,
    productsRequired: submission.productsRequired ?? '',
    nextVisitDate: submission.nextVisitDate ?? '',
  };

  if (refusalCode === 'code_invalid') return withoutCode(draft);
  if (!/^(code|captured)_/.test(refusalCode)) return draft;

  return { ...withoutCode(draft), method: proof?.type ?? 'sms', verificationId: undefined };
}
