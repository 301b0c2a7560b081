import type { Db } from '../../base/db/database.ts';
import type { VisitRow } from '../../base/db/schema/visits.ts';
import { unique } from '../../base/kernel/lists.ts';
import type { SmsDeps } from '../../messaging/providers/sms.ts';
import { isDrifted } from '../../proof/codes/code-window.ts';
import { readDrifts } from '../../proof/codes/drift.ts';
import { type Facts, readCodeHolders, readFacts } from './facts.ts';
import { judgeAll, type Ledger } from './ledger.ts';
import type { Submission } from './submission.ts';

function driftedIn({ visits }: Ledger): VisitRow[] {
  return visits.filter(
    ({ codeStep, capturedAt }) => codeStep !== null && isDrifted(codeStep, capturedAt),
  );
}

/**
 * Nearly every code is right and on time, and one read settles it. Only a wrong or drifted one
 * makes us read more and judge the set again. The reps' locks keep the reads in agreement.
 */
export async function judgeSet(
  db: Db,
  submissions: Submission[],
  { keys, sms }: SmsDeps,
  now: Date,
): Promise<{ facts: Facts; ledger: Ledger }> {
  const facts = await readFacts(db, submissions, sms, now);
  const first = judgeAll(submissions, facts, keys, now);

  const doubts = [...facts.wrongGuesses, ...first.wrongGuesses, ...driftedIn(first)];
  const storeIds = unique(doubts.map(({ retailerId }) => retailerId)).filter((id) =>
    submissions.some(({ retailerId }) => retailerId === id),
  );

  if (storeIds.length === 0) return { facts, ledger: first };

  facts.drifts = await readDrifts(db, storeIds);

  // A holder that is found refuses its code in the next round, so none is found twice.
  for (;;) {
    const ledger = judgeAll(submissions, facts, keys, now);
    const holders = await readCodeHolders(db, driftedIn(ledger));
    if (holders.length === 0) return { facts, ledger };

    facts.visits.push(...holders);
  }
}
