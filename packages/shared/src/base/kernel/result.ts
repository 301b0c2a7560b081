/** A rule said no. Refusals are returned and faults are thrown, so a refusal can still commit. */
export interface Refusal<Code extends string = string> {
  /** The HTTP status that the API answers with. */
  status: number;
  /** Stable: clients branch on it. */
  code: Code;
  /** Says what to do about it. */
  detail: string;
  /** Further members of the problem, such as `attemptsRemaining`. */
  extras?: Record<string, unknown>;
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

/** Also the answer for a record that the caller may not read. */
export function notFound(noun: string): Refusal {
  return { status: 404, code: 'not_found', detail: `No such ${noun}. Check the id.` };
}

export function forbidden(detail: string): Refusal {
  return { status: 403, code: 'forbidden', detail };
}

/** `problem` continues a sentence that starts with the field's name. */
export function invalidRequest(field: string, problem: string): Refusal {
  return { status: 400, code: 'invalid_request', detail: `${field} ${problem}`, extras: { field } };
}
