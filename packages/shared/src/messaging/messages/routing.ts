import type { MessageRow } from '../../base/db/schema/messages.ts';
import type { VerificationRow } from '../../base/db/schema/verifications.ts';
import { isResting, type Rest } from '../providers/cool-down.ts';
import { carries, type PacedProvider, type Sms } from '../providers/sms.ts';
import { isCodeKind } from './jobs.ts';

const REFUSALS_BEFORE_MOVING_ON = 3;

export interface Waiting {
  message: MessageRow;
  verification: VerificationRow | null;
}

/** Those that can carry it by its present channel. A code that Infobip holds can go no other way. */
export function providersFor(
  { providers }: Sms,
  { message, verification }: Waiting,
): PacedProvider[] {
  return providers.filter((provider) => carries(provider, message.channel, verification?.engine));
}

/** The first that is not resting, unless the message has reason to leave the one that it tried. */
export function chooseProvider(
  providers: PacedProvider[],
  { kind, channel, country, refusals, cause, provider: last }: MessageRow,
  rests: Rest[],
): PacedProvider | undefined {
  const isMovingOn =
    refusals > 0 &&
    (isCodeKind(kind) || cause?.code === 'account_fault' || refusals >= REFUSALS_BEFORE_MOVING_ON);

  const isFit = ({ name }: PacedProvider): boolean =>
    isMovingOn ? name !== last : !isResting(rests, { provider: name, channel, country });

  return providers.find(isFit) ?? providers[0];
}
