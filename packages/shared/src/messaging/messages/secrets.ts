import type { MessageRow } from '../../base/db/schema/messages.ts';
import type { VerificationRow } from '../../base/db/schema/verifications.ts';
import { MessageKind } from '../../contracts/templates.ts';
import type { SendOutcome } from '../providers/provider.ts';

/** No stored text holds its code or link. Whoever makes those gives a sender these functions. */
export interface Secrets {
  codeOf(verificationId: string): string;
  /** For each kind of text that has a link, by its message's id. */
  linkOf: Partial<Record<MessageKind, (messageId: string) => string>>;
  /** For a code that Infobip makes, and so has to send itself. */
  sendThroughInfobip(code: VerificationRow, message: MessageRow): Promise<SendOutcome>;
}
