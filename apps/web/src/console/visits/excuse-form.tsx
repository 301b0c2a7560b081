import type { Attempt } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { TextArea } from '../../ui/form.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionForm } from '../parts/actions.tsx';

export function ExcuseForm({ attempt, onDone }: { attempt: Attempt; onDone: () => void }): VNode {
  const [note, setNote] = useState('');

  async function excuse(): Promise<void> {
    await api.post(`/v1/attempts/${attempt.id}/excuse`, { note });
    toast(t('Attempt excused'));
    onDone();
  }

  return (
    <ActionForm submit={t('Excuse')} act={excuse}>
      <TextArea
        required
        label={t('Why do you vouch for it?')}
        hint={t(
          'The rep sees this. It does not become a visit, and reports count it apart from other refusals.',
        )}
        maxLength={2000}
        value={note}
        onChange={setNote}
      />
    </ActionForm>
  );
}
