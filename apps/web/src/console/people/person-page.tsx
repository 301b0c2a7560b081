import type { HandoverTally, User, UserPatch } from '@fieldproof/shared/contracts/people';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, withQuery } from '../../api/client.ts';
import { useResource } from '../../api/use-resource.ts';
import { useUser } from '../../shell/session.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionButton, ConfirmButton } from '../parts/actions.tsx';
import { EditForm } from '../parts/edit-form.tsx';
import { changesFrom } from '../parts/edits.ts';
import { RecordPage } from '../parts/record-page.tsx';
import { useFields } from '../parts/use-fields.ts';
import { useIsAdmin } from '../parts/viewer.ts';
import { joined } from '../parts/words.ts';
import { AccessCard } from './access-card.tsx';
import { HandoverDialog, handoverPath } from './handover.tsx';
import { holdingsInWords, holdsAnything } from './holdings.tsx';
import { personBodyOf, personDraftOf, PersonFields } from './person-fields.tsx';
import { PrivacyCard } from './privacy-card.tsx';
import { ROLE_WORDS } from './section.ts';

interface Editing {
  user: User;
  save: (patch: UserPatch) => Promise<void>;
}

function PersonForm({ user, save }: Editing): VNode {
  const stored = personDraftOf(user);
  const fields = useFields(stored);
  const act = (): Promise<void> =>
    save(changesFrom(personBodyOf(stored), personBodyOf(fields.values)));

  return (
    <EditForm fields={fields} submit={t('Save changes')} act={act}>
      <Card title={t('Details')}>
        <fieldset class="plain-fieldset" disabled={!useIsAdmin()}>
          <PersonFields fields={fields} stored={user} />
        </fieldset>
      </Card>
    </EditForm>
  );
}

function ActiveButton({ user, save }: Editing): VNode {
  if (!user.active)
    return <ActionButton act={() => save({ active: true })}>{t('Reactivate')}</ActionButton>;

  return (
    <ConfirmButton
      words={t('Deactivate')}
      title={t('Deactivate {name}', { name: user.name })}
      act={() => save({ active: false })}
    >
      {t('They lose access at once, on every device. Their visits are kept.')}
    </ConfirmButton>
  );
}

export function PersonPage({ id }: { id: string }): VNode {
  const resource = useResource<User>(`/v1/users/${id}`);
  const isAdmin = useIsAdmin();
  const [isReplacing, setReplacing] = useState(false);
  const hasLeft = resource.data?.active === false;
  const leftBehind = useResource<HandoverTally>(isAdmin && hasLeft ? handoverPath(id) : null);

  // An admin cannot lock themselves out.
  const isSelf = useUser().id === id;

  async function save(patch: UserPatch): Promise<void> {
    await api.patch(`/v1/users/${id}`, patch);
    toast(t('Saved'));
    resource.reload();
  }

  async function saveActive(patch: UserPatch): Promise<void> {
    await save(patch);
    if (!patch.active) setReplacing(holdsAnything(await api.get<HandoverTally>(handoverPath(id))));
  }

  function closeHandover(): void {
    setReplacing(false);
    resource.reload();
    leftBehind.reload();
  }

  return (
    <RecordPage
      resource={resource}
      noun={t('Person')}
      back={{ href: '/console/people', label: t('People') }}
      heading={(user) => ({
        title: user.name,
        subtitle: joined(ROLE_WORDS[user.role], user.code, !user.active && t('deactivated')),
        actions: (
          <>
            <LinkButton href={withQuery('/console/visits', { repEmail: user.email })}>
              {t('Their visits')}
            </LinkButton>
            {isAdmin && (
              <Button opensDialog onClick={() => setReplacing(true)}>
                {t('Replace')}
              </Button>
            )}
            {isAdmin && !isSelf && <ActiveButton user={user} save={saveActive} />}
          </>
        ),
      })}
    >
      {(user) => (
        <>
          {leftBehind.data && holdsAnything(leftBehind.data) && (
            <Notice
              tone="warn"
              title={t('{name} still holds {holdings}', {
                name: user.name,
                holdings: holdingsInWords(leftBehind.data),
              })}
            >
              {t('Nobody sees to this work until someone takes it over.')}
              <Button size="small" onClick={() => setReplacing(true)}>
                {t('Choose a successor')}
              </Button>
            </Notice>
          )}
          {isReplacing && <HandoverDialog leaver={user} onClose={closeHandover} />}
          <div class="split">
            <PersonForm user={user} save={save} />
            <div class="stack">
              <AccessCard key={user.updatedAt} user={user} />
              {isAdmin && <PrivacyCard user={user} onErased={resource.reload} />}
            </div>
          </div>
        </>
      )}
    </RecordPage>
  );
}
