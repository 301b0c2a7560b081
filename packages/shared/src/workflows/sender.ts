import { createSenderWith } from '../messaging/messages/send.ts';
import type { SmsDeps } from '../messaging/providers/sms.ts';
import { invitationUrl } from '../org/sessions/invitations.ts';
import { spotCheckToken } from '../oversight/spot-checks/ask.ts';
import { sendThroughInfobip } from '../proof/codes/infobip-engine.ts';
import { smsCodeOf } from '../proof/codes/sms-code.ts';
import { enrolmentToken, enrolmentUrl } from '../proof/enrolment/link-token.ts';

/** A sender of texts that can put in their codes and links. */
export function createSender(deps: SmsDeps): ReturnType<typeof createSenderWith> {
  const { keys } = deps;

  return createSenderWith(deps, (publicUrl) => ({
    codeOf: (verificationId) => smsCodeOf(keys, verificationId),
    linkOf: {
      enrolmentLink: (messageId) => enrolmentUrl(publicUrl, enrolmentToken(keys, messageId)),
      invitation: (messageId) => invitationUrl(keys, publicUrl, messageId),
      spotCheck: (messageId) => `${publicUrl}/check/${spotCheckToken(keys, messageId)}`,
    },
    sendThroughInfobip: (code, message) => sendThroughInfobip(deps, code, message),
  }));
}
