import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useAction } from '../../api/use-action.ts';
import { ROLE_WORDS } from '../../console/people/section.ts';
import { forgetCopies } from '../../offline/database.ts';
import { forgetSentProposals } from '../../offline/proposal-store.ts';
import { sync, syncState } from '../../offline/sync.ts';
import { useProposals, useQueuedVisits, useStored } from '../../offline/use-offline.ts';
import { WaitingPhotos } from '../../photos/waiting-photos.tsx';
import { mayOpenConsole } from '../../shell/access.ts';
import { Menu } from '../../shell/layout.tsx';
import { navigate } from '../../shell/router.tsx';
import { signOut, useUser } from '../../shell/session.ts';
import { useShared } from '../../shell/state.ts';
import { shownAddress } from '../../ui/address.ts';
import { Button } from '../../ui/button.tsx';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { Card, Facts, Page } from '../../ui/page.tsx';
import { turnWebPushOff } from '../reminders/web-push.ts';
import { installOffer } from './install.ts';
import { LanguageCard } from './language-card.tsx';

function DeviceCard(waiting: { visitCount: number; proposalCount: number }): VNode {
  const storeCount = useStored('store count', (database) => database.count('stores')).data ?? 0;
  const { isRunning, error } = useShared(syncState);
  const offer = useShared(installOffer);
  const install = useAction(async () => offer?.prompt().finally(() => installOffer.set(null)));

  return (
    <Card title={t('On this device')}>
      <Facts
        facts={{
          [t('Stores')]: t('{storeCount, plural, one {# store} other {# stores}} kept offline', {
            storeCount,
          }),
          [t('Waiting')]: t('{visitCount, plural, one {# visit} other {# visits}} to send', {
            visitCount: waiting.visitCount,
          }),
          [t('Proposals')]:
            waiting.proposalCount > 0
              ? t('{proposalCount, plural, one {# proposal} other {# proposals}} to send', {
                  proposalCount: waiting.proposalCount,
                })
              : undefined,
        }}
      />
      <ErrorNotice error={error} />
      <div class="row">
        <Button icon="refresh" busy={isRunning} onClick={sync}>
          {t('Sync now')}
        </Button>
        {offer && (
          <Button icon="download" onClick={install.run}>
            {t('Install the app')}
          </Button>
        )}
      </div>
    </Card>
  );
}

export function Account(): VNode {
  const user = useUser();
  const waiting = useQueuedVisits().data?.filter(({ status }) => status === 'waiting') ?? [];
  const proposals = useProposals().data?.filter(({ status }) => status === 'waiting') ?? [];

  const leave = useAction(async () => {
    await signOut(user.id);
    navigate('/sign-in');
    sync();
    await Promise.all([turnWebPushOff(), forgetCopies(user.id), forgetSentProposals(user.id)]);
  });

  return (
    <Page title={t('Account')} narrow>
      {mayOpenConsole(user) && (
        <div class="phone-only">
          <Card>
            <Menu />
          </Card>
        </div>
      )}
      <Card title={user.name}>
        <Facts
          facts={{
            [t('Role')]: ROLE_WORDS[user.role],
            [t('Employee code')]: user.code,
            [t('Email')]: shownAddress(user.email),
            [t('Phone')]: user.phone,
            [t('Time zone')]: user.timeZone,
          }}
        />
      </Card>
      <LanguageCard />
      <DeviceCard visitCount={waiting.length} proposalCount={proposals.length} />
      <WaitingPhotos />
      {waiting.length + proposals.length > 0 && (
        <Notice tone="warn">
          {t('If you sign out, what is waiting stays on this device until you sign in here again.')}
        </Notice>
      )}
      <ErrorNotice error={leave.error} />
      <Button variant="danger" busy={leave.busy} onClick={leave.run}>
        {t('Sign out')}
      </Button>
    </Page>
  );
}
