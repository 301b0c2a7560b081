import { t } from '../../words.ts';
import type { Field, RefusalEntries } from './entry.ts';

/** Why one of many people or stores gets no link. Each sentence also reads as a group's heading. */
export const ROLL_OUT_REFUSALS = {
  'invalid_request.ids_with_filters': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} cannot go with retailerIds. Give ids or filters.', { field }),
  },
  'phone_required.roll_out': {
    status: 422,
    says: () => t('There is no phone to text. Add one, or hand out a QR card.'),
  },
  'landline.roll_out': {
    status: 422,
    says: () => t('The phone is a landline, which takes no texts. Hand out a QR card.'),
  },
  shared_number: {
    status: 422,
    says: () => t('Someone else has the same number, and could use the link. Hand out a QR card.'),
  },
  'person_unavailable.roll_out': {
    status: 422,
    says: () => t('The account is not active. Activate it first.'),
  },
  'already_enrolled.roll_out': {
    status: 409,
    says: () => t('The store has an authenticator already.'),
  },
  'link_exists.texted': {
    status: 409,
    says: () => t('A link has been texted, or is about to be, and still works.'),
  },
  'link_exists.handed_out': {
    status: 409,
    says: () => t('A link has been handed out, and still works.'),
  },
  'too_many_links.just_texted': {
    status: 429,
    says: () => t('A link was texted just now. Wait a few minutes before sending another.'),
  },
  'too_many_links.phone': {
    status: 429,
    says: () => t('The number has had all its links for a day. Send again tomorrow.'),
  },
  'too_many_links.organisation': {
    status: 429,
    says: ({ limit }: { limit: number }) =>
      t('At most {limit} links are texted in a day. Send again tomorrow, or raise codesPerDay.', {
        limit,
      }),
  },
} satisfies RefusalEntries;
