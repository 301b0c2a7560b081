import type { User } from '@fieldproof/shared/contracts/people';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { useUser } from '../../shell/session.ts';
import { shownAddress } from '../../ui/address.ts';
import { LinkButton } from '../../ui/button.tsx';
import { TextField } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionForm, DialogButton } from '../parts/actions.tsx';

interface PrivacyProps {
  user: User;
  onErased: () => void;
}

function isSameName(one: string, other: string): boolean {
  const spaced = (name: string): string => name.trim().replaceAll(/\s+/g, ' ');

  return spaced(one).localeCompare(spaced(other), undefined, { sensitivity: 'base' }) === 0;
}

function EraseForm({ user, onErased }: PrivacyProps): VNode {
  const [typed, setTyped] = useState('');
  const address = shownAddress(user.email);

  async function erase(): Promise<void> {
    // The API checks an address. Someone who has none is confirmed here, by name.
    if (!address && !isSameName(typed, user.name)) {
      throw new Error(t('That is not their name. Type “{name}”.', { name: user.name }));
    }

    await api.post(`/v1/users/${user.id}/erase`, { confirmEmail: address ? typed : user.email });
    toast(t('Their data has been erased'));
    onErased();
  }

  return (
    <ActionForm danger submit={t('Erase for good')} act={erase}>
      <Notice tone="warn" title={t('This cannot be undone')}>
        {t(
          'Their name, contacts, positions and routes are removed, and they can no longer sign in. Their visits stay without them, and the evidence log still verifies.',
        )}
      </Notice>
      <TextField
        required
        type={address ? 'email' : 'text'}
        autocomplete="off"
        label={t('Type {address} to confirm', { address: address ?? user.name })}
        value={typed}
        onChange={setTyped}
      />
    </ActionForm>
  );
}

export function PrivacyCard({ user, onErased }: PrivacyProps): VNode {
  const isSelf = useUser().id === user.id;

  return (
    <Card title={t('Personal data')}>
      <p class="muted">{t('For when someone asks what is held about them, or to be forgotten.')}</p>
      <div class="row">
        <LinkButton icon="download" download="" href={`/v1/users/${user.id}/export`}>
          {t('Export their data')}
        </LinkButton>
        {!isSelf && (
          <DialogButton
            variant="danger"
            icon="trash"
            words={t('Erase')}
            title={t('Erase {name}', { name: user.name })}
          >
            {(close) => (
              <EraseForm
                user={user}
                onErased={() => {
                  close();
                  onErased();
                }}
              />
            )}
          </DialogButton>
        )}
      </div>
    </Card>
  );
}
