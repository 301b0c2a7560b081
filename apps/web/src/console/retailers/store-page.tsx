import type {
  Retailer,
  RetailerChange,
  RetailerPatch,
} from '@fieldproof/shared/contracts/retailers';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api, toApiError } from '../../api/client.ts';
import { usePages } from '../../api/use-pages.ts';
import { useResource } from '../../api/use-resource.ts';
import { rich } from '../../language/rich.ts';
import { mayEditStores } from '../../shell/access.ts';
import { navigate } from '../../shell/router.tsx';
import { useUser } from '../../shell/session.ts';
import { LinkButton } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Page } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import { ConfirmButton } from '../parts/actions.tsx';
import { RecordPage } from '../parts/record-page.tsx';
import { useIsAdmin } from '../parts/viewer.ts';
import { joined } from '../parts/words.ts';
import { Authenticator } from './authenticator.tsx';
import { SharedPhoneNotice } from './shared-phone.tsx';
import { StoreForm } from './store-form.tsx';
import { StoreHistory } from './store-history.tsx';
import { CodeNotice, PinNotice } from './store-readiness.tsx';

const BACK = { href: '/console/stores', label: t('Stores') };

const NO_POSITION = ['coordinates_required', 'address_not_found', 'geocoder_unavailable'];

/** With no position typed, the address is tried first, and else the store waits for a visit. */
async function addStore(body: RetailerPatch): Promise<Retailer> {
  try {
    return await api.post<Retailer>('/v1/retailers', body);
  } catch (error) {
    const isUnplaced =
      body.latitude === undefined && NO_POSITION.includes(toApiError(error).problem.code);
    if (!isUnplaced) throw error;

    return api.post<Retailer>('/v1/retailers', { ...body, placed: false });
  }
}

export function NewStorePage(): VNode {
  async function create(body: RetailerPatch): Promise<void> {
    const store = await addStore(body);

    toast(store.pinStatus === 'none' ? t('Store added, with no pin yet') : t('Store added'));
    navigate(`/console/stores/${store.id}`, { replace: true });
  }

  return (
    <Page title={t('New store')} back={BACK}>
      <StoreForm mayEdit save={create} />
    </Page>
  );
}

export function StorePage({ id }: { id: string }): VNode {
  const path = `/v1/retailers/${id}`;
  const resource = useResource<Retailer>(path);
  const history = usePages<RetailerChange>(`${path}/history`, { limit: 5 });
  const isAdmin = useIsAdmin();

  // Every manager can look a store up, but only its own may read its history or change it.
  const isAnothers = history.error?.problem.status === 403;
  const mayEdit = mayEditStores(useUser()) && !isAnothers;

  function reload(): void {
    resource.reload();
    history.reload();
  }

  async function save(patch: RetailerPatch): Promise<void> {
    await api.patch(path, patch);
    toast(t('Store saved'));
    reload();
  }

  async function remove(): Promise<void> {
    await api.delete(path);
    toast(t('Store deleted'));
    navigate(BACK.href, { replace: true });
  }

  const actions = (
    <>
      <LinkButton href={`/console/visits?retailerId=${id}`}>{t('Its visits')}</LinkButton>
      {isAdmin && (
        <ConfirmButton words={t('Delete')} title={t('Delete this store')} icon="trash" act={remove}>
          {t('Reps will no longer find it. Its visits are kept.')}
        </ConfirmButton>
      )}
    </>
  );

  return (
    <RecordPage
      resource={resource}
      noun={t('Store')}
      back={BACK}
      heading={({ name, code, territory }) => ({
        title: name,
        subtitle: joined(code, territory),
        actions,
      })}
    >
      {(store) => (
        <>
          <PinNotice store={store} />
          <CodeNotice store={store} />
          {store.geocoded && (
            <Notice tone="warn">
              {rich(
                'This pin was looked up from the address, and may be off. Address data © <a>OpenStreetMap contributors</a>.',
                {
                  a: (inside) => (
                    <a
                      href="https://www.openstreetmap.org/copyright"
                      target="_blank"
                      rel="noreferrer"
                    >
                      {inside}
                    </a>
                  ),
                },
              )}
            </Notice>
          )}
          {isAnothers && (
            <Notice>{t('Only this store’s managers and admins can change it.')}</Notice>
          )}
          {!isAnothers && <SharedPhoneNotice store={store} mayVouch={mayEdit} />}
          <StoreForm store={store} mayEdit={mayEdit} save={save} />
          <div class="split">
            <Authenticator store={store} mayEdit={mayEdit} onChange={reload} />
            {!isAnothers && <StoreHistory history={history} />}
          </div>
        </>
      )}
    </RecordPage>
  );
}
