import { Proposal, ProposalKind, ProposalStatus } from '@fieldproof/shared/contracts/proposals';
import { storePin } from '@fieldproof/shared/contracts/store-state';
import { t } from '@fieldproof/shared/contracts/words';
import { distanceMeters } from '@fieldproof/shared/geo/distance';
import { formatMeters } from '../../ui/format.ts';
import type { Tone } from '../../ui/notice.tsx';

export const PROPOSAL_KIND_WORDS: Record<ProposalKind, string> = {
  new_store: t('New store'),
  pin: t('Pin'),
  phone: t('New phone'),
  closed: t('Closed for good'),
};

export const PROPOSAL_STATUSES: Record<ProposalStatus, { words: string; tone: Tone }> = {
  pending: { words: t('Waiting'), tone: 'warn' },
  approved: { words: t('Approved'), tone: 'good' },
  rejected: { words: t('Rejected'), tone: 'bad' },
};

export function storeNameOf({ retailer, name }: Proposal): string {
  return retailer?.name ?? name ?? '';
}

export function proposalHref({ id }: Proposal): string {
  return `/console/review/proposals/${id}`;
}

/** What would change, in a few words. */
export function changeOf({ kind, source, retailer, location, phone }: Proposal): string {
  const pin = storePin(retailer ?? undefined);

  if (kind === 'phone') return t('New phone {phone}', { phone: phone ?? '' });
  if (kind !== 'pin') return PROPOSAL_KIND_WORDS[kind];
  if (source === 'visit') return t('Pin placed by a visit');

  return pin
    ? t('Move the pin by {pin}', { pin: formatMeters(distanceMeters(pin, location)) })
    : t('Place the pin');
}
