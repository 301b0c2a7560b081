import {
  type RefusalCode,
  type RefusalReason,
  REFUSALS,
  type Refusals,
} from '../../contracts/catalogue/refusals.ts';
import type { RecordKind } from '../../contracts/catalogue/refusals/requests.ts';
import {
  type ArgumentsOf,
  codeOf,
  inWords,
  type ParamValue,
} from '../../contracts/catalogue/sentences.ts';

/** A rule said no. Refusals are returned and faults are thrown, so a refusal can still commit. */
export interface Refusal {
  /** The HTTP status that the API answers with. */
  status: number;
  /** Stable: clients branch on it. */
  code: RefusalCode;
  /** Which of the code's sentences this is, and what it names. */
  reason: RefusalReason;
  params: Readonly<Record<string, ParamValue | undefined>>;
  /** That sentence in English. */
  detail: string;
  retryAfterSeconds?: number;
}

export interface Refused {
  ok: false;
  refusal: Refusal;
}

export type Result<Value> = { ok: true; value: Value } | Refused;

export function ok<Value>(value: Value): { ok: true; value: Value } {
  return { ok: true, value };
}

export function refuse(refusal: Refusal): Refused {
  return { ok: false, refusal };
}

/** The only way to make one, so that every sentence is in the catalogue. */
export function refusalFor<Reason extends RefusalReason>(
  reason: Reason,
  ...given: ArgumentsOf<Refusals[Reason]>
): Refusal {
  const [params = {}] = given as Refusal['params'][];

  return {
    status: REFUSALS[reason].status,
    code: codeOf<RefusalReason>(reason),
    reason,
    params,
    detail: inWords(REFUSALS, { reason, params }),
  };
}

export function notFound(record: RecordKind): Refusal {
  return refusalFor('not_found', { record });
}
