import type { NewVisit } from '@fieldproof/shared/contracts/visits';

/** A visit as its rep's phone holds it. */
export interface Claim {
  visit: NewVisit;
  token: string;
  /** The same for all visits that are proved by one code. */
  codeKey: string;
}

export interface Span {
  fromMs: number;
  untilMs: number;
}

export type Server = 'Postgres' | 'Redis';

/** What the product cannot do without. */
export type Part = Server | 'the workers';

export interface PartSpan extends Span {
  part: Part;
}

/** The return to service after one fault. Times count from when its server was reachable. */
export interface Recovery {
  server: Server;
  fault: string;
  /** Until each API had accepted a visit and a store code was texted. Null if that never came. */
  serviceMs: number | null;
  /** From then until every process said that it was well. Null if that never came. */
  healthMs: number | null;
  /** While a store code was asked for and none was texted. */
  codeWait: Span;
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
  outages: Span[];
  /** From just before a server was disturbed until it was reachable again. */
  disturbances: (Span & { part: Server })[];
  /** While a part could certainly do no work. */
  downtimes: PartSpan[];
  recoveries: Recovery[];
}

export function emptyLedger(): Ledger {
  return {
    accepted: [],
    refused: [],
    messageIds: [],
    surprises: [],
    outages: [],
    disturbances: [],
    downtimes: [],
    recoveries: [],
  };
}
