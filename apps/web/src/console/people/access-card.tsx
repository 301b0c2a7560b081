import type { IssuedToken, Token, User } from '@fieldproof/shared/contracts/people';
import { t } from '@fieldproof/shared/contracts/words';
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
  api: t('API token'),
  session: t('Signed-in device'),
  link: t('Unused sign-in link'),
  tracker: t('Tracker app'),
};

const REVOKE_TITLES: Record<Token['kind'], string> = {
  api: t('Revoke: API token'),
  session: t('Revoke: signed-in device'),
  link: t('Revoke: unused sign-in link'),
  tracker: t('Revoke: tracker app'),
};

function TokenForm({ path }: { path: string }): VNode {
  const [name, setName] = useState('');

  return (
    <SecretForm
      submit={t('Make the token')}
      act={async () => (await api.post<IssuedToken>(path, { name })).token}
      advice={t('Copy it now: it is shown only once.')}
    >
      <TextField
        required
        label={t('What is it for?')}
        hint={t('It can do all that this person can.')}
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
      words={t('Revoke')}
      title={token.name ? t('Revoke: {name}', { name: token.name }) : REVOKE_TITLES[token.kind]}
      act={() => api.delete(`${path}/${token.id}`).then(tokens.reload)}
    >
      {t('It stops working at once.')}
    </ConfirmButton>
  );

  return (
    <Card flush title={t('Access')}>
      <Loaded resource={tokens} empty={<Empty icon="lock" title={t('Not signed in anywhere')} />}>
        {(all) => (
          <ul class="list">
            {all.map((token) => (
              <Item
                key={token.id}
                title={joined(KINDS[token.kind], token.name)}
                detail={joined(
                  t('Since {createdAt}', { createdAt: formatDateTime(token.createdAt) }),
                  token.expiresAt &&
                    t('until {expiresAt}', { expiresAt: formatDateTime(token.expiresAt) }),
                )}
                trail={isAdmin && revokeButton(token)}
              />
            ))}
          </ul>
        )}
      </Loaded>
      {isAdmin && user.active && (
        <div class="row card-body">
          <DialogButton words={t('New sign-in link')} onClose={tokens.reload}>
            {() => (
              <SignInLinkForm submit={t('Make the link')} findUser={() => user}>
                <p>{t('Whoever opens it is signed in as {name}.', { name: user.name })}</p>
              </SignInLinkForm>
            )}
          </DialogButton>
          <DialogButton words={t('New API token')} onClose={tokens.reload}>
            {() => <TokenForm path={path} />}
          </DialogButton>
        </div>
      )}
    </Card>
  );
}
