import { randomUUID } from 'node:crypto';
import type { AttemptRow, SubmissionRow, VisitRow } from '../../base/db/schema/visits.ts';
import { localDateOf } from '../../base/kernel/calendar.ts';
import { addMs } from '../../base/kernel/clock.ts';
import { correctedFix, secondsInStore } from './form-fixes.ts';
import type { Case, Verdict } from './judge.ts';
import { storeVersionIdOf } from './store-versions.ts';
import type { Submission } from './submission.ts';

type VerdictOf<Kind> = Extract<Verdict, { kind: Kind }>;

function submissionRow(
  submission: Submission,
  { retailer, hasFence, areaId, rules, now, answers }: Case,
  { capturedAt, countedFix, fence }: VerdictOf<'visit' | 'attempt'>,
): SubmissionRow {
  const { rep, fix } = submission;
  const clockShiftMs = capturedAt.getTime() - submission.capturedAt.getTime();

  return {
    repId: rep.id,
    retailerId: retailer.id,
    retailer,
    areaId,
    rules,
    capturedAt,
    clockShiftMs,
    sentAt: submission.sentAt,
    receivedAt: now,
    localDate: localDateOf(capturedAt, retailer.timeZone),
    latitude: fix.latitude,
    longitude: fix.longitude,
    accuracyMeters: fix.accuracyMeters,
    fixedAt: addMs(fix.fixedAt, clockShiftMs),
    mocked: fix.mocked,
    countedFix,
    distanceMeters: fence.distanceMeters,
    noFence: hasFence ? null : 'pending',
    arrival: correctedFix(submission.arrival, clockShiftMs),
    departure: correctedFix(submission.departure, clockShiftMs),
    secondsInStore: secondsInStore(submission),
    deviceId: submission.deviceId,
    proofType: submission.proof.type,
    shopOpen: submission.shopOpen,
    orderPlaced: submission.orderPlaced,
    ...submission.texts,
    nextVisitDate: submission.nextVisitDate,
    photos: submission.photos.length > 0 ? submission.photos : null,
    formVersion: submission.formVersion,
    answers: answers.ok ? answers.value : null,
    fingerprint: submission.fingerprint,
    ownerIds: [],
  };
}

export function visitRow(
  submission: Submission,
  itsCase: Case,
  verdict: VerdictOf<'visit'>,
): VisitRow {
  const { evidence, flags } = verdict;
  const channel = typeof itsCase.verification === 'object' ? itsCase.verification.channel : null;

  return {
    id: submission.id,
    ...submissionRow(submission, itsCase, verdict),
    storeVersionId: storeVersionIdOf(itsCase),
    verifiedAt:
      flags.no_code || submission.proof.type === 'photo'
        ? null
        : (evidence.checkedAt ?? itsCase.now),
    verificationId: evidence.verificationId ?? null,
    codeChannel: channel === 'sms' ? null : channel,
    authenticatorId: evidence.authenticatorId ?? null,
    codeStep: evidence.codeStep ?? null,
    flags,
    flagHistory: null,
    pinRole: null,
    jointIds: null,
    reviewStatus: Object.keys(flags).length > 0 ? 'pending' : 'none',
    reviewedBy: null,
    reviewedAt: null,
    reviewNote: null,
    trackId: null,
    requestIds: submission.requestIds,
    processedAt: null,
  };
}

export function attemptRow(
  submission: Submission,
  itsCase: Case,
  verdict: VerdictOf<'attempt'>,
): AttemptRow {
  return {
    id: randomUUID(),
    visitId: submission.id,
    ...submissionRow(submission, itsCase, verdict),
    refusalCode: verdict.refusal.code,
    refusal: { reason: verdict.refusal.reason, params: verdict.refusal.params },
    excusedBy: null,
    excusedAt: null,
    excuseNote: null,
  };
}
