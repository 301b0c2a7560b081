import type { VNode } from 'preact';
import { api } from '../api/client.ts';
import { useAction } from '../api/use-action.ts';
import { Brand } from '../shell/layout.tsx';
import { navigate, useAddress } from '../shell/router.tsx';
import { enter, type User } from '../shell/session.ts';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/notice.tsx';

export function SignIn(): VNode {
  const token = useAddress().hash.slice(1);
  const signIn = useAction(async () => {
    enter(await api.post<User>('/v1/sessions', { token }));
    navigate('/', { replace: true });
  });

  return (
    <main class="stack">
      <Brand />
      <ErrorNotice error={signIn.error} />
      <Button variant="primary" busy={signIn.busy} onClick={signIn.run}>
        Sign in
      </Button>
    </main>
  );
}
