import { t } from '@fieldproof/shared/contracts/words';
import { may } from '@fieldproof/shared/org/access/permissions';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { useQuery } from '../../shell/router.tsx';
import { useUser } from '../../shell/session.ts';
import { LinkButton } from '../../ui/button.tsx';
import { Page } from '../../ui/page.tsx';
import { Loading } from '../../ui/states.tsx';
import { useIsAdmin, useToday } from '../parts/viewer.ts';
import { Checklist, useSetup } from '../set-up/checklist.tsx';
import { Overview } from './overview.tsx';

/** The overview, or for an admin the checklist, until there is a visit to show. */
export function Home(): VNode {
  const setup = useSetup(may(useUser(), 'readEverything'));
  const [{ date }] = useQuery();
  const today = useToday();
  const mayBeNew = useIsAdmin() && date === undefined;

  // Decided once: a first visit must not take away a dialog full of links.
  const isNew = useRef<boolean>(undefined);
  if (setup.data || setup.error) isNew.current ??= setup.data?.hasVisits === false;

  if (!mayBeNew || isNew.current === false) return <Overview setup={setup} />;
  if (isNew.current === undefined) return <Loading />;

  return (
    <Page
      title={t('Set up Fieldproof')}
      subtitle={t('From here to a first verified visit. This list stays under Settings.')}
      actions={<LinkButton href={`/console?date=${today}`}>{t('See today')}</LinkButton>}
    >
      <Checklist resource={setup} />
    </Page>
  );
}
