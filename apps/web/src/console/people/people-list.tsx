import type { User } from '@fieldproof/shared/contracts/people';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { shownAddress } from '../../ui/address.ts';
import { LinkButton } from '../../ui/button.tsx';
import { Badge } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { DialogButton } from '../parts/actions.tsx';
import { FilterBar, SearchFilter, SelectFilter } from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { byId, PagedTable, Titled } from '../parts/table.tsx';
import { useIsAdmin } from '../parts/viewer.ts';
import { joined } from '../parts/words.ts';
import { InviteForm } from './invitation.tsx';
import { InviteEveryone } from './invite-everyone.tsx';
import { PEOPLE, ROLE_WORDS } from './section.ts';

const STATUSES = { true: t('Active'), false: t('Deactivated') };

export function PeopleList(): VNode {
  const people = usePages<User>('/v1/users', { sort: 'name', ...useQuery()[0] });

  const actions = useIsAdmin() && (
    <>
      <LinkButton icon="upload" href="/console/import?kind=users">
        {t('Import')}
      </LinkButton>
      <InviteEveryone />
      <DialogButton
        variant="primary"
        icon="plus"
        words={t('Invite')}
        title={t('Invite someone')}
        onClose={people.reload}
      >
        {() => <InviteForm />}
      </DialogButton>
    </>
  );

  return (
    <TabbedPage section={PEOPLE} actions={actions}>
      <FilterBar folds>
        <SearchFilter label={t('Name, code or email')} />
        <SelectFilter name="role" label={t('Role')} unset={t('Any')} options={ROLE_WORDS} />
        <SelectFilter name="active" label={t('Status')} unset={t('Any')} options={STATUSES} />
        <SelectFilter
          name="signedIn"
          label={t('Signed in')}
          unset={t('Any')}
          options={{ true: t('Yes'), false: t('Never') }}
        />
      </FilterBar>
      <Card flush>
        <PagedTable
          label={t('People')}
          pages={people}
          keyOf={byId}
          empty={<Empty icon="search" title={t('Nobody matches')} />}
          columns={[
            {
              header: t('Name'),
              cell: (user) => (
                <Titled
                  title={user.name}
                  detail={joined(user.code, shownAddress(user.email)) || user.phone}
                  href={`/console/people/${user.id}`}
                />
              ),
            },
            {
              header: t('Role'),
              cell: (user) =>
                user.active ? ROLE_WORDS[user.role] : <Badge>{t('Deactivated')}</Badge>,
            },
            { header: t('Area'), cell: (user) => joined(user.region, user.zone) || null },
            { header: t('Manager'), kind: 'labelled', cell: (user) => user.managerName },
          ]}
        />
      </Card>
    </TabbedPage>
  );
}
