import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useLoad } from '../../api/use-resource.ts';
import { readProposals } from '../../offline/proposal-store.ts';
import { useQuery } from '../../shell/router.tsx';
import { fetchSettings, knownSettings, useUser } from '../../shell/session.ts';
import { Page } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { findStore } from '../stores/known-stores.ts';
import { ProposalForm } from './proposal-form.tsx';

const CHANGES = ['pin', 'phone', 'closed'] as const;

/** A change to a store, or without one, a new store. */
export function ProposePage({ storeId }: { storeId?: string }): VNode {
  const user = useUser();
  const [query] = useQuery();
  const change = CHANGES.find((kind) => kind === query['kind']) ?? 'pin';

  const opened = useLoad('proposal', async () => {
    const settings = knownSettings.get() ?? (await fetchSettings());
    const refused = (await readProposals(user.id)).find(
      ({ proposal, status }) => status === 'refused' && proposal.id === query['correct'],
    );

    // A refused proposal can be opened, and discarded, even when its store is gone.
    const storeName = refused?.storeName ?? (storeId && (await findStore(user.id, storeId)).name);

    return {
      settings,
      refused,
      store: storeId ? { id: storeId, name: storeName ?? '' } : undefined,
    };
  });

  return (
    <Page
      title={storeId ? t('Propose a change') : t('Propose a new store')}
      subtitle={opened.data?.store?.name}
      back={
        storeId
          ? { href: `/stores/${storeId}`, label: t('Visit') }
          : { href: '/stores', label: t('Stores') }
      }
      narrow
    >
      <Loaded resource={opened}>
        {(data) => (
          <ProposalForm
            {...data}
            first={data.refused?.proposal ?? { kind: storeId ? change : 'new_store' }}
          />
        )}
      </Loaded>
    </Page>
  );
}
