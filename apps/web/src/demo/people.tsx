import type { DemoPerson } from '@fieldproof/shared/contracts/demo';
import { t } from '@fieldproof/shared/contracts/words';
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
  rep: { title: t('Rep'), does: t('Logs visits at stores'), icon: 'pin' },
  manager: { title: t('Manager'), does: t('Reviews the team’s day'), icon: 'chart' },
  support: { title: t('Support'), does: t('Reads everything'), icon: 'shield' },
  admin: { title: t('Admin'), does: t('Runs stores and people'), icon: 'settings' },
};

export function People(): VNode {
  const people = useResource<DemoPerson[]>('/demo/people');

  const signIn = useAction(async (email: string) => {
    await signInWith('/v1/sessions', await api.post<object>('/demo/sign-in-tokens', { email }));
  });

  return (
    <Card title={t('Try it as')} actions={<span class="demo-tag">{t('Demo')}</span>} flush>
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
