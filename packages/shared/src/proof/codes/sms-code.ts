import type { VerificationRow } from '../../base/db/schema/verifications.ts';
import { type Keys, secretsMatch } from '../../base/kernel/keys.ts';
import { CODE_DIGITS } from './typed-code.ts';

/** Derived, so that it is never stored. From 48 bits, the bias among codes is below 1 in 10⁸. */
export function smsCodeOf(keys: Keys, verificationId: string): string {
  const number = keys.derive('sms-code', verificationId).readUIntBE(0, 6) % 10 ** CODE_DIGITS;

  return String(number).padStart(CODE_DIGITS, '0');
}

export function pinKeyOf(keys: Keys, verificationId: string, pin: string): string {
  return keys.derive('infobip-pin', `${verificationId}:${pin}`).toString('base64url');
}

/** A code that Infobip holds matches nothing until Infobip has confirmed it. */
export function isCodeOf(
  keys: Keys,
  { id, engine, pinKey }: Pick<VerificationRow, 'id' | 'engine' | 'pinKey'>,
  code: string,
): boolean {
  return engine === 'local'
    ? secretsMatch(code, smsCodeOf(keys, id))
    : secretsMatch(pinKeyOf(keys, id, code), pinKey ?? '');
}
