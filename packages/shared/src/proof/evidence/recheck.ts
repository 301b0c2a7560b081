import { Compile } from 'typebox/compile';
import { SECOND_MS } from '../../base/kernel/clock.ts';
import {
  type EvidenceRecord,
  FenceEvidence,
  FixEvidence,
  LateFenceEvidence,
  NoFenceEvidence,
  PhotoEvidence,
} from '../../contracts/evidence.ts';
import { checkFence, type FenceCheck, metersInsideFence } from '../../geo/fence.ts';
import { canStandIn } from '../../geo/stand-in.ts';
import { canonicalJson, sha256 } from './chain.ts';

const fenceEvidence = Compile(FenceEvidence);
const noFenceEvidence = Compile(NoFenceEvidence);
const lateFenceEvidence = Compile(LateFenceEvidence);
const photoEvidence = Compile(PhotoEvidence);
const fixEvidence = Compile(FixEvidence);

/** Far above rounding differences between machines, far below anything that GPS can tell. */
const TOLERANCE_METERS = 0.01;

/** What is wrong with a record taken by itself, as the end of a sentence about it. Or null. */
export function recheckRecord(record: EvidenceRecord): string | null {
  const { hash, personal, ...body } = record;

  if (sha256(canonicalJson(body)) !== hash) return 'was changed: it does not match its hash.';
  if (personal === null) return null;

  if (sha256(canonicalJson(personal)) !== record.personalHash) {
    return 'was changed: its personal fields do not match their hash.';
  }

  if (record.kind === 'fence') return recheckLateFence(record);
  if (record.kind !== 'visit') return null;

  return (
    recheckPhotoProof(record) ??
    (record.facts.noFence ? recheckUnfenced(record) : recheckFence(record))
  );
}

/** The SHA-256 of each photo that a record names. */
export function photosIn({ facts }: EvidenceRecord): string[] {
  return photoEvidence.Check(facts) ? facts.photos.map(({ sha256 }) => sha256) : [];
}

function recheckPhotoProof(record: EvidenceRecord): string | null {
  const { proof, gpsExempt, noFence } = record.facts;

  if ((proof as { type?: unknown } | null | undefined)?.type !== 'photo') return null;
  if (photosIn(record).length === 0) return 'was proved by a photo, but names none.';

  return gpsExempt || noFence ? 'was accepted with neither a fence nor a code.' : null;
}

function recheckUnfenced(record: unknown): string | null {
  if (!noFenceEvidence.Check(record)) return 'lacks the fix or the proof.';

  if (record.facts.proof.type === 'none') return 'was accepted with neither a fence nor a code.';

  // No fence can hold a coarse fix's circle.
  return record.facts.gpsExempt ? null : recheckFix(record, 0);
}

function recheckLateFence(record: unknown): string | null {
  if (!lateFenceEvidence.Check(record)) return 'lacks the fix, the fence or the settings.';

  const { facts, personal } = record;
  const fence = checkFence(facts.retailer, personal.location, facts.settings.defaultRadiusMeters);

  return fence.isInside === facts.isInside
    ? recheckDistance(personal.distanceMeters, fence)
    : `says otherwise, but its fix is ${fence.isInside ? 'inside' : 'outside'} the geofence, ${distanceOf(fence)}.`;
}

function distanceOf({ distanceMeters }: FenceCheck): string {
  return `${distanceMeters.toFixed(2)} m from the store`;
}

function recheckDistance(statedMeters: number, fence: FenceCheck): string | null {
  return Math.abs(fence.distanceMeters - statedMeters) > TOLERANCE_METERS
    ? `states ${statedMeters.toFixed(2)} m, but its fix is ${distanceOf(fence)}.`
    : null;
}

function recheckFence(record: unknown): string | null {
  if (!fenceEvidence.Check(record)) return 'lacks the fix, the fence or the settings.';

  const { facts, personal } = record;
  const fence = checkFence(facts.retailer, personal.location, facts.settings.defaultRadiusMeters);

  if (!fence.isInside && !facts.gpsExempt) {
    return `was accepted, but its fix is outside the geofence, ${distanceOf(fence)}.`;
  }

  const problem = recheckDistance(personal.distanceMeters, fence);
  if (problem || facts.gpsExempt) return problem;

  const { retailer, settings } = facts;
  const metersInside = metersInsideFence(retailer, personal.location, settings.defaultRadiusMeters);

  return recheckFix(record, metersInside);
}

function recheckFix(record: unknown, metersInside: number): string | null {
  if (!fixEvidence.Check(record))
    return 'lacks the accuracy or the time of its fix, or their limits.';

  const { facts, personal } = record;
  const { location, submittedLocation } = personal;
  const submitted = submittedLocation ?? location;
  const isSharp = location.accuracyMeters <= facts.settings.maxAccuracyMeters;
  const gapMsOf = ({ fixedAt }: typeof location): number =>
    Math.abs(Date.parse(fixedAt) - Date.parse(facts.capturedAt));

  if (location.mocked || submitted.mocked) return 'was accepted, but its fix is mocked.';

  if (gapMsOf(submitted) > facts.settings.maxFixAgeSeconds * SECOND_MS) {
    return 'was accepted, but its fix is not from the time of capture.';
  }

  if (submittedLocation) {
    return isSharp && canStandIn(location, submittedLocation, gapMsOf(location))
      ? null
      : 'was accepted on a second fix that is coarse, or too far from the first in time or place.';
  }

  return isSharp || location.accuracyMeters <= metersInside + TOLERANCE_METERS
    ? null
    : 'was accepted, but its fix is coarse and reaches outside the geofence.';
}
