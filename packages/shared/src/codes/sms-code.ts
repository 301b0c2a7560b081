import type { Keys } from '../kernel/keys.ts';
import { CODE_DIGITS } from './typed-code.ts';

/** Derived, so that it is never stored. From 48 bits, the bias among codes is below 1 in 10⁸. */
export function smsCodeOf(keys: Keys, verificationId: string): string {
  const number = keys.derive('sms-code', verificationId).readUIntBE(0, 6) % 10 ** CODE_DIGITS;

  return String(number).padStart(CODE_DIGITS, '0');
}
