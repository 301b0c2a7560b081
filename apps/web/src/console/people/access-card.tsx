import type { IssuedToken, Token, User } from '@fieldproof/shared/contracts/people';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { usePages } from '../../api/use-pages.ts';
import { TextField } from '../../ui/form.tsx';
import { formatDateTime } from '../../ui/format.ts';
import { Item } from '../../ui/list.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { ConfirmButton, DialogButton, SecretForm } from '../parts/actions.tsx';
import { useIsAdmin } from '../parts/viewer.ts';
import { joined } from '../parts/words.ts';
import { SignInLinkForm } from './invitation.tsx';

const KINDS: Record<Token['kind'], string> = {
  api: 'API token',
  session: 'Signed-in device',
  link: 'Unused sign-in link',
  tracker: 'Tracker app',
};

function TokenForm({ path }: { path: string }): VNode {
  const [name, setName] = useState('');

  return (
    <SecretForm
      submit="Make the token"
      act={async () => (await api.post<IssuedToken>(path, { name })).token}
      advice="Copy it now: it is shown only once."
    >
      <TextField
        required
        label="What is it for?"
        hint="It can do all that this person can."
        value={name}
        onChange={setName}
      />
    </SecretForm>
  );
}

/** Every way in that a person has, and how to give or take one. */
export function AccessCard({ user }: { user: User }): VNode {
  const path = `/v1/users/${user.id}/tokens`;
  const tokens = usePages<Token>(path);
  const isAdmin = useIsAdmin();

  const revokeButton = (token: Token): VNode => (
    <ConfirmButton
      size="small"
      words="Revoke"
      title={`Revoke: ${token.name ?? KINDS[token.kind].toLowerCase()}`}
      act={() => api.delete(`${path}/${token.id}`).then(tokens.reload)}
    >
      It stops working at once.
    </ConfirmButton>
  );

  return (
    <Card flush title="Access">
      <Loaded resource={tokens} empty={<Empty icon="lock" title="Not signed in anywhere" />}>
        {(all) => (
          <ul class="list">
            {all.map((token) => (
              <Item
                key={token.id}
                title={joined(KINDS[token.kind], token.name)}
                detail={joined(
                  `Since ${formatDateTime(token.createdAt)}`,
                  token.expiresAt && `until ${formatDateTime(token.expiresAt)}`,
                )}
                trail={isAdmin && revokeButton(token)}
              />
            ))}
          </ul>
        )}
      </Loaded>
      {isAdmin && user.active && (
        <div class="row card-body">
          <DialogButton words="New sign-in link" onClose={tokens.reload}>
            {() => (
              <SignInLinkForm submit="Make the link" findUser={() => user}>
                <p>Whoever opens it is signed in as {user.name}.</p>
              </SignInLinkForm>
            )}
          </DialogButton>
          <DialogButton words="New API token" onClose={tokens.reload}>
            {() => <TokenForm path={path} />}
          </DialogButton>
        </div>
      )}
    </Card>
  );
}
