import { PLACEHOLDERS } from '@fieldproof/shared/contracts/placeholders';
import type { Settings } from '@fieldproof/shared/contracts/settings';
import type { MessageKind, Template } from '@fieldproof/shared/contracts/templates';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { useResource } from '../../api/use-resource.ts';
import { TextArea, TextField } from '../../ui/form.tsx';
import { Item } from '../../ui/list.tsx';
import { Card } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { toast } from '../../ui/toast.tsx';
import { KIND_WORDS } from '../messages/section.ts';
import { ActionForm, DialogButton } from '../parts/actions.tsx';
import { blankToNull } from '../parts/edits.ts';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { useFields } from '../parts/use-fields.ts';
import { useIsAdmin } from '../parts/viewer.ts';
import { optionsOf } from '../parts/words.ts';
import { SETTINGS } from './section.ts';

interface TemplateFormProps {
  kind: MessageKind;
  stored: Template;
  onDone: () => void;
}

function TemplateForm({ kind, stored, onDone }: TemplateFormProps): VNode {
  const placeholders = PLACEHOLDERS[kind].map((name) => `{${name}}`).join(', ');

  const { values, bind } = useFields({
    text: stored.text,
    sender: stored.sender ?? '',
    validitySeconds: String(stored.validitySeconds ?? ''),
    dltEntityId: stored.dltEntityId ?? '',
    dltTemplateId: stored.dltTemplateId ?? '',
    maxVariableLength: String(stored.maxVariableLength ?? ''),
  });

  async function save(): Promise<void> {
    const template: Template = {
      text: values.text,
      sender: blankToNull(values.sender),
      validitySeconds: values.validitySeconds ? Number(values.validitySeconds) : null,
      dltEntityId: blankToNull(values.dltEntityId),
      dltTemplateId: blankToNull(values.dltTemplateId),
      maxVariableLength: values.maxVariableLength ? Number(values.maxVariableLength) : null,
    };

    await api.patch('/v1/settings', { templates: { [kind]: template } });
    toast(t('Text saved'));
    onDone();
  }

  return (
    <ActionForm submit={t('Save')} act={save}>
      <TextArea
        required
        label={t('Text')}
        rows={4}
        maxLength={500}
        hint={placeholders && t('It can use {placeholders}.', { placeholders })}
        {...bind('text')}
      />
      <div class="columns field-pairs">
        <TextField label={t('Sender')} placeholder={t('The provider’s')} {...bind('sender')} />
        <TextField
          type="number"
          min={60}
          label={t('Worth delivering for (s)')}
          {...bind('validitySeconds')}
        />
        <TextField label={t('DLT entity id (India)')} {...bind('dltEntityId')} />
        <TextField label={t('DLT template id (India)')} {...bind('dltTemplateId')} />
        <TextField
          type="number"
          min={10}
          max={200}
          label={t('Cut names at (characters)')}
          placeholder={values.dltEntityId ? '30 in India, else 200' : '200'}
          {...bind('maxVariableLength')}
        />
      </div>
    </ActionForm>
  );
}

export function TemplateList(): VNode {
  const settings = useResource<Settings>('/v1/settings');
  const isAdmin = useIsAdmin();

  const editButton = (kind: MessageKind, stored: Template): VNode => (
    <DialogButton
      size="small"
      words={t('Edit')}
      label={t('Edit: {value}', { value: KIND_WORDS[kind] })}
      title={KIND_WORDS[kind]}
      onClose={settings.reload}
    >
      {(close) => <TemplateForm kind={kind} stored={stored} onDone={close} />}
    </DialogButton>
  );

  return (
    <TabbedPage
      section={SETTINGS}
      about={t('What each kind of SMS says. Words in braces are filled in.')}
    >
      <Card flush>
        <Loaded resource={settings}>
          {({ templates }) => (
            <ul class="list">
              {optionsOf(KIND_WORDS).map(([kind, words]) => (
                <Item
                  key={kind}
                  title={words}
                  detail={templates[kind].text}
                  trail={isAdmin && editButton(kind, templates[kind])}
                />
              ))}
            </ul>
          )}
        </Loaded>
      </Card>
    </TabbedPage>
  );
}
