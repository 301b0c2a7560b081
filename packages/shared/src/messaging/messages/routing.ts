import type { MessageRow } from '../../base/db/schema/messages.ts';
import type { VerificationRow } from '../../base/db/schema/verifications.ts';
import type { ProviderName } from '../../contracts/messages.ts';
import type { PacedProvider, Sms } from '../providers/sms.ts';
import { isCodeKind } from './jobs.ts';

const REFUSALS_BEFORE_MOVING_ON = 3;

export interface Waiting {
  message: MessageRow;
  verification: VerificationRow | null;
}

/** A code that Infobip holds can go no other way. */
export function providersFor({ providers }: Sms, { verification }: Waiting): PacedProvider[] {
  return providers.filter(({ name }) => name === 'infobip' || verification?.engine !== 'infobip');
}

/** The first not cooling down, unless the message has reason to leave the one that it tried. */
export function chooseProvider(
  providers: PacedProvider[],
  { kind, refusals, cause, provider: last }: MessageRow,
  coolDowns: Map<ProviderName, unknown>,
): PacedProvider | undefined {
  const isMovingOn =
    refusals > 0 &&
    (isCodeKind(kind) || cause?.code === 'account_fault' || refusals >= REFUSALS_BEFORE_MOVING_ON);

  return (
    providers.find(({ name }) => (isMovingOn ? name !== last : !coolDowns.has(name))) ??
    providers[0]
  );
}
