import { toAsciiDigits } from '@fieldproof/shared/contracts/digits';
import type { Answers, VisitForm } from '@fieldproof/shared/contracts/forms';
import type { CodeCheck, Verification } from '@fieldproof/shared/contracts/verifications';
import type { Fix } from '../location/fix.ts';

export const CODE_LENGTH = 6;

/** `none` is a closed shop. `unproved` is a call at a store that can give no code. */
export type Method = 'sms' | 'authenticator' | 'photo' | 'none' | 'unproved';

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
  /** These three are absent from a draft that an earlier app saved. */
  notes?: string;
  photos?: string[];
  answers?: Answers;
  /** At a closed shop, with a camera that would not open. */
  skipsPhoto?: boolean;
  /** The store has said STOP, which the phone learns only by asking for a text. */
  hasOptedOut?: boolean;
}

/** What the company asks of a visit at this store. */
export interface Terms {
  closedShop: 'photo' | 'gps' | 'attempt';
  form: VisitForm;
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
  // A photo from before would prove a moment at which it was not taken.
  const photos = method === 'photo' || method === 'none' ? [] : draft.photos;
  const changed = { ...withoutCode(draft), method, photos };

  if (method === 'none')
    return frozenAt({ ...changed, shopOpen: false, orderPlaced: false }, moment);

  const open =
    draft.method === 'none' ? { ...changed, shopOpen: undefined, orderPlaced: undefined } : changed;

  return method === 'unproved' ? frozenAt(open, moment) : open;
}

/** The first photo of a visit with no code fixes its moment, as a code would. */
export function withPhotos(draft: Draft, photos: string[], moment: Moment): Draft {
  const isProof = draft.method === 'photo' || draft.method === 'none';

  return isProof && photos[0] && photos[0] !== draft.photos?.[0]
    ? frozenAt({ ...draft, photos }, moment)
    : { ...draft, photos };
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
  if (draft.method === 'photo') return { ...withoutCode(draft), photos: [] };

  return {
    ...draft,
    capturedAt: fix.fixedAt,
    ...(draft.method === 'none' && { photos: [] }),
    fix,
    betterFix: undefined,
    arrival: undefined,
    departure: undefined,
  };
}
