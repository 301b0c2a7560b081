import { t } from '../../words.ts';
import type { Field, RefusalEntries } from './entry.ts';

export const PROPOSAL_REFUSALS = {
  'wrong_author.proposal': {
    status: 403,
    says: () => t('Someone else made this proposal. It can be sent once they sign in again.'),
  },
  'id_conflict.proposal': {
    status: 409,
    says: () => t('Another proposal already has this id. Send this one with a new id.'),
  },
  'invalid_request.new_store_has_no_id': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} names a store that exists. Leave it out for a new one.', { field }),
  },
  'forbidden.own_proposal': {
    status: 403,
    says: () => t('Nobody decides their own proposal. Another manager or an admin can.'),
  },
  'forbidden.new_store_proposal': {
    status: 403,
    says: () => t('Only a data administrator decides on a new store.'),
  },
  already_decided: {
    status: 409,
    says: ({ outcome }: { outcome: string }) =>
      t(
        'This proposal has already been {outcome, select, approved {approved} rejected {rejected} other {{outcome}}}. Edit the store to change that.',
        { outcome },
      ),
  },
  rival_proposal: {
    status: 409,
    says: () =>
      t('Another of these proposals changes the same store. Look at this one again by itself.'),
  },
} satisfies RefusalEntries;
