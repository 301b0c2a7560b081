import type { Keys } from '../../base/kernel/keys.ts';

/** Derived from the text that carries it, so the link is stored nowhere that staff can read. */
export function enrolmentToken(keys: Keys, messageId: string): string {
  return keys.derive('enrolment-link', messageId).subarray(0, 16).toString('hex');
}

export function enrolmentUrl(publicUrl: string, token: string): string {
  return `${publicUrl}/enrol/${token}`;
}
