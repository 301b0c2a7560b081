import { FLAG_NAMES, FLAGS } from './flags.ts';
import type { Visit } from './visits.ts';

export const WEAKER_PROOF_FLAGS = FLAG_NAMES.filter((name) => 'namesWeakerProof' in FLAGS[name]);

/** Proved by code and fence, and not rejected. An approval does not make up for a missing proof. */
export function isVerified({
  flags,
  review,
  noFence,
  proof,
}: Pick<Visit, 'flags' | 'review' | 'noFence' | 'proof'>): boolean {
  if (proof.type === 'photo') return false;
  if (noFence === 'pending' || noFence === 'outside') return false;

  return review.status !== 'rejected' && !flags.some((flag) => WEAKER_PROOF_FLAGS.includes(flag));
}
