import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useEffect, useErrorBoundary } from 'preact/hooks';
import { loadConsoleWords } from './language/follow.ts';
import { RepScreens } from './rep/screens.tsx';
import { mayOpenConsole } from './shell/access.ts';
import { Layout } from './shell/layout.tsx';
import { homeOf } from './shell/navigation.ts';
import { onDemand } from './shell/on-demand.tsx';
import { navigate, useAddress } from './shell/router.tsx';
import { currentUser, isExpired } from './shell/session.ts';
import { useShared } from './shell/state.ts';
import { SignIn } from './sign-in/sign-in.tsx';
import { Button } from './ui/button.tsx';
import { Empty } from './ui/states.tsx';
import { Toasts } from './ui/toast.tsx';

const Console = onDemand(async () => {
  await loadConsoleWords();

  return (await import('./console/console.tsx')).Console;
});

function Redirect({ to }: { to: string }): null {
  useEffect(() => navigate(to, { replace: true }), [to]);
  return null;
}

function Screen(): VNode {
  const user = useShared(currentUser);
  const expired = useShared(isExpired);
  const { pathname } = useAddress();
  const isConsole = pathname.split('/')[1] === 'console';

  if (!user || pathname === '/sign-in' || (expired && isConsole)) return <SignIn />;
  if (pathname === '/' || (isConsole && !mayOpenConsole(user))) {
    return <Redirect to={homeOf(user)} />;
  }

  return <Layout key={user.id}>{isConsole ? <Console /> : <RepScreens />}</Layout>;
}

export function App(): VNode {
  const crash: unknown = useErrorBoundary(reportError)[0];

  if (crash) {
    return (
      <Empty icon="alert" title={t('Something went wrong on this screen')}>
        <p>{t('Your saved visits are safe.')}</p>
        <Button onClick={() => location.assign('/')}>{t('Start again')}</Button>
      </Empty>
    );
  }

  return (
    <>
      <Screen />
      <Toasts />
    </>
  );
}
