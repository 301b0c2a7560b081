import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import type { Settings } from '@fieldproof/shared/contracts/settings';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useLoad, useResource } from '../../api/use-resource.ts';
import { databaseOf } from '../../offline/database.ts';
import { revision, sync } from '../../offline/sync.ts';
import { useQuery } from '../../shell/router.tsx';
import { fetchSettings, isExpired, isOnline, knownSettings, useUser } from '../../shell/session.ts';
import { Page } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { findStore } from '../stores/known-stores.ts';
import { canText, mayUsePhoto } from './code-step.tsx';
import { type Draft, newDraft } from './draft.ts';
import { readDraft } from './saved-draft.ts';
import { fromSubmission } from './submission.ts';
import { LogVisit } from './visit-form.tsx';

async function openVisit(
  userId: string,
  storeId: string,
  refusedId: string | undefined,
): Promise<{ store: Retailer; draft: Draft; settings: Settings }> {
  const settings = knownSettings.get() ?? (await fetchSettings());
  const database = await databaseOf(userId);
  const queued = refusedId ? await database.get('visits', refusedId) : undefined;

  const store = await findStore(userId, storeId, queued?.store);

  if (queued?.problem) {
    return { store, settings, draft: fromSubmission(queued.submission, queued.problem.code) };
  }

  const isReachable = isOnline.get() && !isExpired.get();
  const isPhotoBest = !store.hasAuthenticator && mayUsePhoto(store, settings);
  const method = isPhotoBest ? 'photo' : canText(store) && isReachable ? 'sms' : 'authenticator';

  return {
    store,
    settings,
    draft: (await readDraft(userId, storeId)) ?? newDraft(crypto.randomUUID(), method),
  };
}

export function VisitPage({ storeId }: { storeId: string }): VNode {
  const user = useUser();
  const refusedId = useQuery()[0]['correct'];
  const opened = useLoad(storeId, () => openVisit(user.id, storeId, refusedId));

  // The pin or the rules may have changed since the phone's copy was made.
  const newSettings = useLoad('settings', fetchSettings).data;
  const newStore = useResource<Retailer>(`/v1/retailers/${storeId}`);
  const store = newStore.data ?? opened.data?.store;

  useEffect(() => revision.subscribe(newStore.reload), []);

  return (
    <Page
      title={store?.name ?? t('Log a visit')}
      subtitle={store && [store.code, store.formattedAddress].filter(Boolean).join(' · ')}
      back={{ href: '/stores', label: t('Stores') }}
    >
      <Loaded resource={opened}>
        {(kept) => (
          <LogVisit
            store={store ?? kept.store}
            settings={newSettings ?? kept.settings}
            firstDraft={kept.draft}
            onStoreChanged={() => {
              newStore.reload();
              sync();
            }}
          />
        )}
      </Loaded>
    </Page>
  );
}
