import type { User } from '@fieldproof/shared/contracts/people';
import { matchLanguage, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { useAction } from '../../api/use-action.ts';
import { followLanguage, LANGUAGE_NAMES } from '../../language/follow.ts';
import { forgetTyping } from '../../language/reload.ts';
import { enter, useUser } from '../../shell/session.ts';
import { SelectField } from '../../ui/form.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';

export function LanguageCard(): VNode {
  const { language } = useUser();
  const [chosen, setChosen] = useState('');
  const saved = language ? matchLanguage([language], Object.keys(LANGUAGE_NAMES)) : '';

  const save = useAction(async (tag: string) => {
    setChosen(tag);
    enter(await api.patch<User>('/v1/me', { language: tag || null }));
    forgetTyping();
    await followLanguage();
  });

  return (
    <Card>
      <SelectField
        label={t('Language')}
        options={[['', t('Same as your company')], ...Object.entries(LANGUAGE_NAMES)]}
        value={save.busy ? chosen : saved}
        onChange={save.run}
      />
      <ErrorNotice error={save.error} />
    </Card>
  );
}
