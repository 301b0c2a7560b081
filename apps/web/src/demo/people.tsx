import type { DemoPerson } from '@fieldproof/shared/contracts/demo';
import type { VNode } from 'preact';
import { api } from '../api/client.ts';
import { useAction } from '../api/use-action.ts';
import { useResource } from '../api/use-resource.ts';
import { signInWith } from '../sign-in/arrive.ts';
import { Icon, type IconName } from '../ui/icon.tsx';
import { ErrorNotice } from '../ui/notice.tsx';
import { Card } from '../ui/page.tsx';
import { Loaded } from '../ui/states.tsx';

const ROLES: Record<DemoPerson['role'], { title: string; does: string; icon: IconName }> = {
  rep: { title: 'Rep', does: 'Logs visits at stores', icon: 'pin' },
  manager: { title: 'Manager', does: 'Reviews the team’s day', icon: 'chart' },
  support: { title: 'Support', does: 'Reads everything', icon: 'shield' },
  admin: { title: 'Admin', does: 'Runs stores and people', icon: 'settings' },
};

export function People(): VNode {
  const people = useResource<DemoPerson[]>('/demo/people');

  const signIn = useAction(async (email: string) => {
    await signInWith('/v1/sessions', await api.post<object>('/demo/sign-in-tokens', { email }));
  });

  return (
    <Card title="Try it as" actions={<span class="demo-tag">Demo</span>} flush>
      <ErrorNotice error={signIn.error} />
      <Loaded resource={people}>
        {(list) => (
          <ul class="list">
            {list.map(({ email, role }) => (
              <li key={email}>
                <button class="item demo-person" type="button" onClick={() => signIn.run(email)}>
                  <span class="disc">
                    <Icon name={ROLES[role].icon} />
                  </span>
                  <span class="item-words">
                    <strong>{ROLES[role].title}</strong>
                    <small>{ROLES[role].does}</small>
                  </span>
                  <Icon name="forward" />
                </button>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
