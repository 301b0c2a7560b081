import type { User } from '@fieldproof/shared/contracts/people';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { useUser } from '../../shell/session.ts';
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

function EraseForm({ user, onErased }: PrivacyProps): VNode {
  const [confirmEmail, setConfirmEmail] = useState('');

  async function erase(): Promise<void> {
    await api.post(`/v1/users/${user.id}/erase`, { confirmEmail });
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
        type="email"
        autocomplete="off"
        label={`Type ${user.email} to confirm`}
        value={confirmEmail}
        onChange={setConfirmEmail}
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
