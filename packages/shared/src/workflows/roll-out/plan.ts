import { addMs, MINUTE_MS } from '../../base/kernel/clock.ts';
import { phoneTypeOf } from '../../base/kernel/phone-type.ts';
import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import type { RollOutOptions } from '../../contracts/roll-outs.ts';
import type { LinkTexts } from '../../messaging/messages/link-texts.ts';
import { isReached, type Recipient } from './recipient.ts';

const RESEND_MS = 5 * MINUTE_MS;

export type Step =
  | { recipient: Recipient; refusal: Refusal; text?: undefined }
  | { recipient: Recipient; refusal?: undefined; text?: { to: string; sendAt: Date } };

function refusalOfHeldLink(
  recipient: Recipient,
  { by, replace }: RollOutOptions,
  now: Date,
): Refusal | null {
  if (!isReached(recipient)) return null;

  const text = recipient.link?.text;
  if (!text) return replace === false ? refusalFor('link_exists.handed_out') : null;
  if (!(replace ?? by === 'download')) return refusalFor('link_exists.texted');

  const isTooSoon = by === 'text' && addMs(text.createdAt, RESEND_MS) > now;

  return isTooSoon ? refusalFor('too_many_links.just_texted') : null;
}

function textStep(recipient: Recipient, texts: LinkTexts): Step {
  const { phone, refusalToText } = recipient;

  if (!phone) return { recipient, refusal: refusalFor('phone_required.roll_out') };
  if (refusalToText) return { recipient, refusal: refusalToText };
  if (phoneTypeOf(phone) === 'landline') {
    return { recipient, refusal: refusalFor('landline.roll_out') };
  }

  const booked = texts.book(phone);

  return booked.ok
    ? { recipient, text: { to: phone, sendAt: booked.value } }
    : { recipient, refusal: booked.refusal };
}

/** Who gets a link, and when. `texts` is null for a download. A dry run is this step alone. */
export function planRollOut(
  recipients: Recipient[],
  options: RollOutOptions,
  texts: LinkTexts | null,
  now: Date,
): Step[] {
  return recipients.map((recipient) => {
    const refusal = recipient.refusal ?? refusalOfHeldLink(recipient, options, now);
    if (refusal) return { recipient, refusal };

    return texts ? textStep(recipient, texts) : { recipient };
  });
}
