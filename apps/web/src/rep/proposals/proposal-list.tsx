import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { withQuery } from '../../api/client.ts';
import type { KeptProposal } from '../../offline/proposal-store.ts';
import { useProposals } from '../../offline/use-offline.ts';
import { Item } from '../../ui/list.tsx';
import { Card } from '../../ui/page.tsx';
import { KIND_WORDS, ProposalBadge, standingOf } from './proposal-words.tsx';

function linkOf({ proposal: { id, kind, retailerId }, status }: KeptProposal): string | undefined {
  if (status === 'refused') {
    return withQuery(retailerId ? `/stores/${retailerId}/propose` : '/stores/new', { correct: id });
  }

  const isGone = kind === 'closed' && status === 'approved';

  return retailerId && !isGone ? `/stores/${retailerId}` : undefined;
}

export function ProposalList(): VNode | null {
  const proposals = useProposals().data ?? [];
  if (proposals.length === 0) return null;

  return (
    <Card title={t('Your proposals')} flush>
      <ul class="list" aria-label={t('Proposals')}>
        {proposals.map((kept) => (
          <Item
            key={kept.proposal.id}
            href={linkOf(kept)}
            title={kept.storeName}
            detail={`${KIND_WORDS[kept.proposal.kind]} · ${standingOf(kept)}`}
            trail={<ProposalBadge status={kept.status} />}
          />
        ))}
      </ul>
    </Card>
  );
}
