import type { Settings } from '@fieldproof/shared/contracts/settings';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { useResource } from '../../api/use-resource.ts';
import { TextArea } from '../../ui/form.tsx';
import { Loaded } from '../../ui/states.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionForm } from '../parts/actions.tsx';
import { useFields } from '../parts/use-fields.ts';

interface Props {
  onDone: () => void;
}

function WordsForm({ stored, onDone }: Props & { stored: string[] }): VNode {
  const { values, bind } = useFields({ optOutWords: stored.join(', ') });

  async function save(): Promise<void> {
    const optOutWords = values.optOutWords.split(/[,\n]/).flatMap((word) => word.trim() || []);

    await api.patch('/v1/settings', { optOutWords });
    toast(t('Words saved'));
    onDone();
  }

  return (
    <ActionForm submit={t('Save')} act={save}>
      <TextArea
        label={t('More words that stop texts')}
        rows={3}
        hint={t('With commas between them. STOP, BAJA, SAIR, ARRET and the like always work.')}
        {...bind('optOutWords')}
      />
    </ActionForm>
  );
}

export function OptOutWords({ onDone }: Props): VNode {
  const settings = useResource<Settings>('/v1/settings');

  return (
    <Loaded resource={settings}>
      {({ optOutWords }) => <WordsForm stored={optOutWords} onDone={onDone} />}
    </Loaded>
  );
}
