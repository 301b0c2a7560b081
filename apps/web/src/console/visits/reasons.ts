import { FLAG_REASONS } from '@fieldproof/shared/contracts/catalogue/flag-reasons';
import { REFUSALS } from '@fieldproof/shared/contracts/catalogue/refusals';
import { type Entry, inWords } from '@fieldproof/shared/contracts/catalogue/sentences';
import type { Attempt } from '@fieldproof/shared/contracts/visits';

interface Why {
  reason: string;
  params: object;
}

/** A newer server may give a reason that this page does not know. */
function wordIfKnown(catalogue: Record<string, Entry>, why: Why): string | undefined {
  return Object.hasOwn(catalogue, why.reason) ? inWords(catalogue, why) : undefined;
}

export function flagReasonInWords(why: Why | undefined): string {
  return (why && wordIfKnown(FLAG_REASONS, why)) ?? '';
}

export function refusalDetailInWords(attempt: Attempt): string {
  const { refusalReason: reason, refusalParams: params, refusalDetail } = attempt;

  return wordIfKnown(REFUSALS, { reason: reason ?? '', params }) ?? refusalDetail;
}
