import type { User } from '@fieldproof/shared/contracts/people';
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

const STATUSES = { true: 'Active', false: 'Deactivated' };

export function PeopleList(): VNode {
  const people = usePages<User>('/v1/users', { sort: 'name', ...useQuery()[0] });

  const actions = useIsAdmin() && (
    <>
      <LinkButton icon="upload" href="/console/import?kind=users">
        Import
      </LinkButton>
      <InviteEveryone />
      <DialogButton
        variant="primary"
        icon="plus"
        words="Invite"
        title="Invite someone"
        onClose={people.reload}
      >
        {() => <InviteForm />}
      </DialogButton>
    </>
  );

  return (
    <TabbedPage section={PEOPLE} actions={actions}>
      <FilterBar folds>
        <SearchFilter label="Name, code or email" />
        <SelectFilter name="role" label="Role" unset="Any" options={ROLE_WORDS} />
        <SelectFilter name="active" label="Status" unset="Any" options={STATUSES} />
        <SelectFilter
          name="signedIn"
          label="Signed in"
          unset="Any"
          options={{ true: 'Yes', false: 'Never' }}
        />
      </FilterBar>
      <Card flush>
        <PagedTable
          label="People"
          pages={people}
          keyOf={byId}
          empty={<Empty icon="search" title="Nobody matches" />}
          columns={[
            {
              header: 'Name',
              cell: (user) => (
                <Titled
                  title={user.name}
                  detail={joined(user.code, shownAddress(user.email)) || user.phone}
                  href={`/console/people/${user.id}`}
                />
              ),
            },
            {
              header: 'Role',
              cell: (user) => (user.active ? ROLE_WORDS[user.role] : <Badge>Deactivated</Badge>),
            },
            { header: 'Area', cell: (user) => joined(user.region, user.zone) || null },
            { header: 'Manager', kind: 'labelled', cell: (user) => user.managerName },
          ]}
        />
      </Card>
    </TabbedPage>
  );
}
