import type { Ledger } from '../ledger.ts';
import type { Finding } from './finding.ts';
import type { Observation } from './observe.ts';
import { ranInTime } from './recovery.ts';
import { noTextLost, noTextTwice, textsAccountedFor } from './texts.ts';
import {
  codesUsedOnce,
  evidenceWhole,
  pushedUnderOneId,
  remindedOnce,
  storedOnce,
} from './visits.ts';

const CHECKS = [
  storedOnce,
  remindedOnce,
  pushedUnderOneId,
  codesUsedOnce,
  evidenceWhole,
  noTextLost,
  noTextTwice,
  textsAccountedFor,
  ranInTime,
];

/** Holds what the drill was promised against what can be seen. */
export function checkAll(ledger: Ledger, seen: Observation): Finding[] {
  return CHECKS.map((check) => check(ledger, seen));
}
