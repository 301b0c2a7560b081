import { t } from '@fieldproof/shared/contracts/words';
import { may } from '@fieldproof/shared/org/access/permissions';
import type { VNode } from 'preact';
import { mayAdminister } from '../../shell/access.ts';
import { liesUnder } from '../../shell/navigation.ts';
import { useAddress } from '../../shell/router.tsx';
import { useUser } from '../../shell/session.ts';
import { placeOf } from '../links.ts';
import type { Section } from './tabbed-page.tsx';

const STORES: Section = {
  title: t('Stores'),
  tabs: { '/console/stores': t('Stores'), '/console/import': t('Import') },
};

const OPERATIONS: Section = {
  title: t('Operations'),
  tabs: {
    '/console/messages': t('Messages'),
    '/console/pushes': t('Pushes'),
    '/console/audit': t('Audit'),
    '/admin/queues': 'Bull Board',
  },
};

/** Leads between the sections that share one entry of the menu. */
export function EntryParts(): VNode | null {
  const user = useUser();
  const address = useAddress();

  const entry = [mayAdminister(user) && STORES, may(user, 'readEverything') && OPERATIONS]
    .filter((section) => section !== false)
    .find(({ tabs }) => Object.keys(tabs).some((path) => liesUnder(placeOf(address), path)));
  if (!entry) return null;

  return (
    <nav class="parts" aria-label={entry.title}>
      {Object.entries(entry.tabs).map(([href, words]) => (
        <a key={href} href={href} aria-current={liesUnder(address.pathname, href) || undefined}>
          {words}
        </a>
      ))}
    </nav>
  );
}
