import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAction } from '../api/use-action.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { Form, TextField } from '../ui/form.tsx';
import { ErrorNotice, Notice } from '../ui/notice.tsx';
import { signInWith } from './arrive.ts';

/** Behind the link that an install with no admin prints at its start. */
export function FirstAdmin({ token }: { token: string }): VNode {
  const [name, setName] = useState('');
  const [email, setEmail] = useState('');
  const create = useAction(() => signInWith('/v1/setup/admin', { token, name, email }));

  if (create.error?.problem.status === 401) {
    return (
      <>
        <Notice tone="bad">
          {t(
            'This link is spent or over a day old. If there is no admin yet, start Fieldproof again for a new one.',
          )}
        </Notice>
        <LinkButton href="/sign-in">{t('Sign in another way')}</LinkButton>
      </>
    );
  }

  return (
    <Form onSubmit={create.run}>
      <p class="muted">{t('You are the first here, and will be the administrator.')}</p>
      <TextField
        required
        label={t('Your name')}
        autocomplete="name"
        value={name}
        onChange={setName}
      />
      <TextField
        required
        type="email"
        label={t('Your email')}
        autocomplete="email"
        value={email}
        onChange={setEmail}
      />
      <ErrorNotice error={create.error} />
      <Button type="submit" variant="primary" size="large" busy={create.busy}>
        {t('Start setting up')}
      </Button>
    </Form>
  );
}
