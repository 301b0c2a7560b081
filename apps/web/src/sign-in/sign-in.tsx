import { t } from '@fieldproof/shared/contracts/words';
import './sign-in.css';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useAction } from '../api/use-action.ts';
import { DemoPeople } from '../demo/slots.tsx';
import { Brand } from '../shell/layout.tsx';
import { useAddress } from '../shell/router.tsx';
import { appConfig, isExpired, isOnline } from '../shell/session.ts';
import { useShared } from '../shell/state.ts';
import { Button, LinkButton } from '../ui/button.tsx';
import { Form, TextField } from '../ui/form.tsx';
import { ErrorNotice, Notice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { signInWith } from './arrive.ts';
import { SignInBySms } from './by-sms.tsx';
import { FirstAdmin } from './first-admin.tsx';

/** The person presses a button, so that a chat app's preview of the link spends nothing. */
function OpenedLink({ token }: { token: string }): VNode {
  const signIn = useAction(() => signInWith('/v1/sessions', { token }));

  return (
    <>
      <p class="muted">{t('This link signs you in on this device. It works once.')}</p>
      <ErrorNotice error={signIn.error} />
      {signIn.error?.problem.status === 401 ? (
        <LinkButton href="/sign-in">{t('Sign in another way')}</LinkButton>
      ) : (
        <Button variant="primary" size="large" busy={signIn.busy} onClick={signIn.run}>
          {t('Sign in')}
        </Button>
      )}
    </>
  );
}

/** An installed app on an iPhone has cookies of its own, and links never open in it. */
function PastedLink(): VNode {
  const [link, setLink] = useState('');
  const signIn = useAction(() =>
    signInWith('/v1/sessions', { token: link.trim().split('#').pop() }),
  );

  return (
    <Form onSubmit={signIn.run}>
      <TextField
        label={t('Sign-in link')}
        hint={t('Open the link from your administrator, or paste it here.')}
        autocomplete="off"
        required
        value={link}
        onChange={setLink}
      />
      <ErrorNotice error={signIn.error} />
      <Button type="submit" variant="primary" busy={signIn.busy}>
        {t('Sign in')}
      </Button>
    </Form>
  );
}

function Ways(): VNode {
  const [prefersLink, setPrefersLink] = useState(false);

  if (!useShared(appConfig)?.smsAvailable) return <PastedLink />;

  return (
    <>
      {prefersLink ? <PastedLink /> : <SignInBySms />}
      <Button variant="quiet" onClick={() => setPrefersLink(!prefersLink)}>
        {prefersLink ? t('Get a code by text instead') : t('I have a sign-in link')}
      </Button>
    </>
  );
}

export function SignIn(): VNode {
  const token = useAddress().hash.slice(1);
  const expired = useShared(isExpired);
  const online = useShared(isOnline);
  const Link = token.startsWith('fpa_') ? FirstAdmin : OpenedLink;

  useEffect(() => {
    document.title = t('Sign in · Fieldproof');
  }, []);

  return (
    <main class="sign-in">
      <header>
        <Brand />
        <p class="muted">{t('Store visits, with proof.')}</p>
      </header>
      {!token && <DemoPeople />}
      <Card>
        <h1>{t('Sign in')}</h1>
        {!online && <Notice tone="warn">{t('Signing in needs a connection.')}</Notice>}
        {expired && (
          <Notice>{t('Your sign-in has expired. Visits on this device are safe.')}</Notice>
        )}
        {token ? <Link key={token} token={token} /> : <Ways />}
      </Card>
    </main>
  );
}
