import type { AuthenticatorGuessRow } from '../../base/db/schema/authenticators.ts';
import type { VerificationRow } from '../../base/db/schema/verifications.ts';
import type { AttemptRow, VisitRow } from '../../base/db/schema/visits.ts';
import type { Keys } from '../../base/kernel/keys.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import { notFound, ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { allowsPhotoProof } from '../../contracts/photo-proof.ts';
import type { Settings } from '../../contracts/settings.ts';
import { storePin } from '../../contracts/store-state.ts';
import type { VisitRules } from '../../contracts/visits.ts';
import { may } from '../../org/access/permissions.ts';
import { judgeAnswers } from './answer-rules.ts';
import type { Facts } from './facts.ts';
import { type Case, isClosedShop, judgeVisit } from './judge.ts';
import { attemptRow, visitRow } from './rows.ts';
import type { Submission } from './submission.ts';

export interface Entry {
  visit: VisitRow;
  isNew: boolean;
}

/** What a set of submissions comes to, ready for one write. */
export interface Ledger {
  /** One for each submission, in order. */
  results: Result<Entry>[];
  visits: VisitRow[];
  attempts: AttemptRow[];
  wrongGuesses: AuthenticatorGuessRow[];
  changedVerifications: Map<string, VerificationRow>;
}

/** The names under which a visit is found: its id, and the code that it used up. */
function claimsOf({ id, verificationId, codeStep, retailerId, repId }: VisitRow): string[] {
  const code = verificationId ? `sms ${verificationId}` : `${repId} ${retailerId} ${codeStep}`;

  return [id, code];
}

export function rulesOf(settings: Settings): VisitRules {
  return {
    defaultRadiusMeters: settings.defaultRadiusMeters,
    maxAccuracyMeters: settings.maxAccuracyMeters,
    maxFixAgeSeconds: settings.maxFixAgeSeconds,
    maxOfflineHours: settings.maxOfflineHours,
    closedShopNeedsCode: settings.closedShopNeedsCode,
  };
}

/** Judges submissions in turn, each seeing the ids, codes and guesses that earlier ones spent. */
export function judgeAll(submissions: Submission[], facts: Facts, keys: Keys, now: Date): Ledger {
  const rules = rulesOf(facts.settings);
  const retailers = indexBy(facts.retailers, ({ id }) => id);
  const authenticators = Map.groupBy(facts.authenticators, ({ retailerId }) => retailerId);
  const verifications = indexBy(facts.verifications, ({ id }) => id);
  const claimed = new Map(facts.visits.flatMap((row) => claimsOf(row).map((key) => [key, row])));

  const ledger: Ledger = {
    results: [],
    visits: [],
    attempts: [],
    wrongGuesses: [],
    changedVerifications: new Map(),
  };

  /** An authenticator that was enrolled while the visit waited offline is not held against it. */
  function couldGiveCode({ retailerId, capturedAt }: Submission): boolean {
    const isLive = ({ enrolledAt, retiredAt }: Facts['authenticators'][number]): boolean =>
      enrolledAt <= capturedAt && !retiredAt;

    return (
      facts.reachableIds.has(retailerId) || (authenticators.get(retailerId) ?? []).some(isLive)
    );
  }

  function caseOf(submission: Submission): Case | null {
    const { rep, retailerId, proof, capturedAt } = submission;
    const found = retailers.get(retailerId);

    // A visit that was made offline still counts when its store is deleted before the sync.
    if (!found || (found.deletedAt && found.deletedAt <= capturedAt)) return null;

    const { deletedAt: _deletedAt, areaId, pinStatus, photoProof, ...store } = found;
    const { latitude, longitude } = storePin(store) ?? submission.fix;
    const verificationId = proof.type === 'sms' ? proof.verificationId : '';

    return {
      now,
      keys,
      rules,
      retailer: { ...store, latitude, longitude },
      hasFence: pinStatus === 'confirmed',
      areaId,
      mayUsePhoto: allowsPhotoProof(
        { photoProof, pinStatus },
        facts.settings,
        isClosedShop(submission) || !couldGiveCode(submission),
      ),
      answers: judgeAnswers(submission, facts.forms.get(submission.formVersion ?? 0)),
      disabledFlags: facts.settings.disabledFlags,
      route: facts.routes.get(submission) ?? [],
      verification:
        claimed.get(`sms ${verificationId}`)?.repId === rep.id
          ? 'used'
          : verifications.get(verificationId),
      authenticator: {
        authenticators: authenticators.get(retailerId) ?? [],
        maxDriftSeconds: facts.settings.authenticatorDriftSeconds,
        drifts: facts.drifts,
        wrongGuesses: [...facts.wrongGuesses, ...ledger.wrongGuesses].filter(
          (guess) => guess.repId === rep.id && guess.retailerId === retailerId,
        ),
        isStepUsed: (step) => claimed.has(`${rep.id} ${retailerId} ${step}`),
      },
    };
  }

  function changeVerification(changed: VerificationRow): void {
    verifications.set(changed.id, changed);
    ledger.changedVerifications.set(changed.id, changed);
  }

  function spendGuess({ rep, retailerId }: Submission, { verification }: Case, key: string): void {
    if (typeof verification !== 'object') {
      ledger.wrongGuesses.push({ repId: rep.id, retailerId, key, guessedAt: now });
      return;
    }

    changeVerification({
      ...verification,
      attemptsRemaining: verification.attemptsRemaining - 1,
      wrongGuessKeys: [...verification.wrongGuessKeys, key],
    });
  }

  function enter(submission: Submission): Result<Entry> {
    const { authorId, rep } = submission;
    if (authorId && authorId !== rep.id) return refuse(refusalFor('wrong_author'));

    const known = claimed.get(submission.id);

    if (known) {
      const isRetry = known.fingerprint === submission.fingerprint;

      return isRetry ? ok({ visit: known, isNew: false }) : refuse(refusalFor('visit_id_conflict'));
    }

    const itsCase = caseOf(submission);
    if (!itsCase) return refuse(notFound('retailer'));

    const verdict = judgeVisit(submission, itsCase);
    if (verdict.kind === 'refused') return refuse(verdict.refusal);

    if (verdict.kind === 'attempt') {
      const { refusal, fence, spentGuessKey } = verdict;
      const distance = itsCase.hasFence &&
        may(submission.rep, 'seeDistances') && {
          distanceMeters: fence.distanceMeters,
        };

      ledger.attempts.push(attemptRow(submission, itsCase, verdict));
      if (spentGuessKey) spendGuess(submission, itsCase, spentGuessKey);

      return refuse({ ...refusal, params: { ...refusal.params, ...distance } });
    }

    const visit = visitRow(submission, itsCase, verdict);
    const { verification } = itsCase;

    ledger.visits.push(visit);
    for (const key of claimsOf(visit)) claimed.set(key, visit);
    if (typeof verification === 'object') changeVerification({ ...verification, usedAt: now });

    return ok({ visit, isNew: true });
  }

  ledger.results = submissions.map(enter);

  return ledger;
}
