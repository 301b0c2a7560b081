import { Compile } from 'typebox/compile';
import { type EvidenceRecord, FenceEvidence } from '../../contracts/evidence.ts';
import { checkFence } from '../../geo/fence.ts';
import { canonicalJson, sha256 } from './chain.ts';

const fenceEvidence = Compile(FenceEvidence);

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

  return record.kind === 'visit' ? recheckFence(record) : null;
}

function recheckFence(record: unknown): string | null {
  if (!fenceEvidence.Check(record)) return 'lacks the fix, the fence or the settings.';

  const { facts, personal } = record;
  const fence = checkFence(facts.retailer, personal.location, facts.settings.defaultRadiusMeters);
  const distance = `${fence.distanceMeters.toFixed(2)} m from the store`;

  if (!fence.isInside && !facts.gpsExempt) {
    return `was accepted, but its fix is outside the geofence, ${distance}.`;
  }
  if (Math.abs(fence.distanceMeters - personal.distanceMeters) > TOLERANCE_METERS) {
    return `states ${personal.distanceMeters.toFixed(2)} m, but its fix is ${distance}.`;
  }

  return null;
}
