import { t } from '@fieldproof/shared/contracts/words';
import './rep.css';
import type { VNode } from 'preact';
import { Routes, type RouteTable } from '../shell/router.tsx';
import { Notice } from '../ui/notice.tsx';
import { Page } from '../ui/page.tsx';
import { Account } from './account/account.tsx';
import { ProposePage } from './proposals/propose-page.tsx';
import { Reminders } from './reminders/reminders.tsx';
import { FindStore } from './stores/find-store.tsx';
import { Today } from './today/today.tsx';
import { VisitReceipt } from './today/visit-receipt.tsx';
import { VisitPage } from './visit/visit-page.tsx';

const SCREENS: RouteTable = {
  '/today': () => <Today />,
  '/today/:id': (id) => <VisitReceipt visitId={id} />,
  '/stores': () => <FindStore />,
  '/stores/new': () => <ProposePage />,
  '/stores/:id/propose': (id) => <ProposePage storeId={id} />,
  '/stores/:id': (id) => <VisitPage storeId={id} />,
  '/reminders': () => <Reminders />,
  '/account': () => <Account />,
};

function NeedsHttps(): VNode {
  return (
    <Page title={t('Visits need HTTPS')} narrow>
      <Notice tone="warn">
        {t(
          'Browsers share their location only with a secure site. Open Fieldproof at an address that starts with https://, or ask your administrator for one.',
        )}
      </Notice>
    </Page>
  );
}

const INSECURE_SCREENS: RouteTable = {
  ...Object.fromEntries(Object.keys(SCREENS).map((path) => [path, () => <NeedsHttps />])),
  '/account': () => <Account />,
};

export function RepScreens(): VNode {
  return <Routes table={isSecureContext ? SCREENS : INSECURE_SCREENS} />;
}
