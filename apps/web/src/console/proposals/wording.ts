import { Proposal, ProposalKind, ProposalStatus } from '@fieldproof/shared/contracts/proposals';
import { storePin } from '@fieldproof/shared/contracts/store-state';
import { distanceMeters } from '@fieldproof/shared/geo/distance';
import { formatMeters } from '../../ui/format.ts';
import type { Tone } from '../../ui/notice.tsx';

export const PROPOSAL_KIND_WORDS: Record<ProposalKind, string> = {
  new_store: 'New store',
  pin: 'Pin',
  phone: 'New phone',
  closed: 'Closed for good',
};

export const PROPOSAL_STATUSES: Record<ProposalStatus, { words: string; tone: Tone }> = {
  pending: { words: 'Waiting', tone: 'warn' },
  approved: { words: 'Approved', tone: 'good' },
  rejected: { words: 'Rejected', tone: 'bad' },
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

  if (kind === 'phone') return `New phone ${phone ?? ''}`;
  if (kind !== 'pin') return PROPOSAL_KIND_WORDS[kind];
  if (source === 'visit') return 'Pin placed by a visit';

  return pin ? `Move the pin by ${formatMeters(distanceMeters(pin, location))}` : 'Place the pin';
}
