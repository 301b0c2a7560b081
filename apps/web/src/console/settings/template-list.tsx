import type { TemplateInUse, TemplatesInUse } from '@fieldproof/shared/contracts/templates';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useResource } from '../../api/use-resource.ts';
import { LANGUAGE_NAMES } from '../../language/follow.ts';
import { SelectField } from '../../ui/form.tsx';
import { Item } from '../../ui/list.tsx';
import { Card } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { KIND_WORDS } from '../messages/section.ts';
import { DialogButton } from '../parts/actions.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { useIsAdmin } from '../parts/viewer.ts';
import { SETTINGS } from './section.ts';
import { sizeInWords, TemplateForm } from './template-form.tsx';

const nameOf = (language: string): string =>
  LANGUAGE_NAMES[language] ??
  new Intl.DisplayNames(locale(), { type: 'language' }).of(language) ??
  language;

export function TemplateList(): VNode {
  const [language, setLanguage] = useState('en');
  const offered = useResource<TemplatesInUse>('/v1/templates').data?.languages ?? [];
  const templates = useResource<TemplatesInUse>('/v1/templates', { language });
  const isAdmin = useIsAdmin();

  const editButton = (inUse: TemplateInUse): VNode => (
    <DialogButton
      size="small"
      words={t('Edit')}
      label={t('Edit: {value}', { value: KIND_WORDS[inUse.kind] })}
      title={KIND_WORDS[inUse.kind]}
      onClose={templates.reload}
    >
      {(close) => <TemplateForm inUse={inUse} language={language} onDone={close} />}
    </DialogButton>
  );

  return (
    <TabbedPage
      section={SETTINGS}
      about={t('What each kind of SMS says. Words in braces are filled in.')}
    >
      <div class="columns field-pairs">
        <SelectField
          label={t('Language')}
          hint={t(
            'An English text that you edit, or give DLT ids, goes to everyone whose language has no edit of its own.',
          )}
          options={[...new Set(['en', ...offered])].map((tag) => [tag, nameOf(tag)])}
          value={language}
          onChange={setLanguage}
        />
      </div>
      <Card flush>
        <Loaded resource={templates}>
          {({ data }) => (
            <ul class="list">
              {data
                .filter(({ kind }) => kind !== 'plain' || language === 'en')
                .map((inUse) => (
                  <Item
                    key={inUse.kind}
                    title={KIND_WORDS[inUse.kind]}
                    detail={
                      <>
                        <bdi>{inUse.template.text}</bdi>
                        <br />
                        {sizeInWords(inUse.size)}
                      </>
                    }
                    trail={isAdmin && editButton(inUse)}
                  />
                ))}
            </ul>
          )}
        </Loaded>
      </Card>
    </TabbedPage>
  );
}
