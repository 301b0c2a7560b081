import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../api/client.ts';
import { useAction } from '../api/use-action.ts';
import { currentUser } from '../shell/session.ts';
import { Button } from '../ui/button.tsx';
import { CodeField } from '../ui/code-field.tsx';
import { Form, TextField } from '../ui/form.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { signInWith } from './arrive.ts';

function CodeForm({ phone, onBack }: { phone: string; onBack: () => void }): VNode {
  const [code, setCode] = useState('');
  const check = useAction(() => signInWith('/v1/sessions/code/check', { phone, code }));

  return (
    <Form onSubmit={check.run}>
      <CodeField
        label={t('Sign-in code')}
        hint={t('If {phone} has an account, a code is on its way.', { phone })}
        value={code}
        isNext
        isOwnCode
        onChange={setCode}
      />
      <ErrorNotice error={check.error} />
      <Button type="submit" variant="primary" busy={check.busy} disabled={!code.trim()}>
        {t('Sign in')}
      </Button>
      <Button variant="quiet" onClick={onBack}>
        {t('No code? Start again')}
      </Button>
    </Form>
  );
}

export function SignInBySms(): VNode {
  const [phone, setPhone] = useState(currentUser.get()?.phone ?? '');
  const [isSent, setIsSent] = useState(false);

  const send = useAction(async () => {
    await api.post('/v1/sessions/code', { phone });
    setIsSent(true);
  });

  if (isSent) return <CodeForm phone={phone} onBack={() => setIsSent(false)} />;

  return (
    <Form onSubmit={send.run}>
      <TextField
        label={t('Your mobile number')}
        hint={t('With its country code, starting with +.')}
        type="tel"
        autocomplete="tel"
        required
        value={phone}
        onChange={setPhone}
      />
      <ErrorNotice error={send.error} />
      <Button type="submit" variant="primary" busy={send.busy}>
        {t('Text me a code')}
      </Button>
    </Form>
  );
}
