import type { NewVisit } from '@fieldproof/shared/contracts/visits';

/** A visit as its rep's phone holds it. */
export interface Claim {
  visit: NewVisit;
  token: string;
  /** The same for all visits that are proved by one code. */
  codeKey: string;
}

export interface Outage {
  fromMs: number;
  untilMs: number;
}

/** The drill's own record of what it asked and was told. Nothing in it was read back. */
export interface Ledger {
  accepted: Claim[];
  /** Refused because the code had proved another visit. */
  refused: Claim[];
  /** The ids of the scheduled texts and codes that were acknowledged. */
  messageIds: string[];
  /** Answers that no fault excuses. */
  surprises: string[];
  /** While a process, Redis or Postgres was away. They never overlap. */
  outages: Outage[];
}

export function emptyLedger(): Ledger {
  return { accepted: [], refused: [], messageIds: [], surprises: [], outages: [] };
}
