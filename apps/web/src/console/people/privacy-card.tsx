import type { User } from '@fieldproof/shared/contracts/people';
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
      throw new Error(`That is not their name. Type “${user.name}”.`);
    }

    await api.post(`/v1/users/${user.id}/erase`, { confirmEmail: address ? typed : user.email });
    toast('Their data has been erased');
    onErased();
  }

  return (
    <ActionForm danger submit="Erase for good" act={erase}>
      <Notice tone="warn" title="This cannot be undone">
        Their name, contacts, positions and routes are removed, and they can no longer sign in.
        Their visits stay without them, and the evidence log still verifies.
      </Notice>
      <TextField
        required
        type={address ? 'email' : 'text'}
        autocomplete="off"
        label={`Type ${address ?? user.name} to confirm`}
        value={typed}
        onChange={setTyped}
      />
    </ActionForm>
  );
}

export function PrivacyCard({ user, onErased }: PrivacyProps): VNode {
  const isSelf = useUser().id === user.id;

  return (
    <Card title="Personal data">
      <p class="muted">For when someone asks what is held about them, or to be forgotten.</p>
      <div class="row">
        <LinkButton icon="download" download="" href={`/v1/users/${user.id}/export`}>
          Export their data
        </LinkButton>
        {!isSelf && (
          <DialogButton variant="danger" icon="trash" words="Erase" title={`Erase ${user.name}`}>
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
