import type { ReviewBody } from '@fieldproof/shared/contracts/reviews';
import type { Visit } from '@fieldproof/shared/contracts/visits';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { useAction } from '../../api/use-action.ts';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/form.tsx';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { toast } from '../../ui/toast.tsx';
import { FLAG_WORDS } from './wording.ts';

export function FlagReasons({ visit }: { visit: Visit }): VNode {
  return (
    <>
      {visit.flags.map((flag) => (
        <Notice key={flag} tone="warn" icon="flag" title={FLAG_WORDS[flag]}>
          {visit.flagReasons[flag]}
        </Notice>
      ))}
    </>
  );
}

export function ReviewForm({ visit, onDone }: { visit: Visit; onDone: () => void }): VNode | null {
  const [note, setNote] = useState('');

  const decide = useAction(async (decision: ReviewBody['decision']) => {
    await api.post(`/v1/visits/${visit.id}/review`, { decision, note: note.trim() || undefined });
    toast(`Visit ${decision}`);
    setNote('');
    onDone();
  });

  if (!visit.mayReview) return null;

  return (
    <>
      <TextField label="Note (optional)" maxLength={2000} value={note} onChange={setNote} />
      <ErrorNotice error={decide.error} />
      <div class="row form-buttons" aria-busy={decide.busy}>
        {visit.review.status !== 'approved' && (
          <Button variant="primary" icon="check" onClick={() => decide.run('approved')}>
            Approve
          </Button>
        )}
        {visit.review.status !== 'rejected' && (
          <Button variant="danger" icon="close" onClick={() => decide.run('rejected')}>
            Reject
          </Button>
        )}
      </div>
    </>
  );
}
