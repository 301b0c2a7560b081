import type { Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAction } from '../../api/use-action.ts';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/form.tsx';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { toast } from '../../ui/toast.tsx';
import { decide, type Decision, isDecided, undo } from '../review/decisions.ts';
import { EarlierPhotos } from './earlier-photos.tsx';
import { flagReasonInWords } from './reasons.ts';
import { FLAG_WORDS, toneOfFlag } from './wording.ts';

const DONE_WORDS = {
  approved: t('Visit approved'),
  rejected: t('Visit rejected'),
  undo: t('Decision undone'),
};

export function FlagReasons({ visit }: { visit: Visit }): VNode {
  return (
    <>
      {visit.flags.map((flag) => (
        <Notice key={flag} tone={toneOfFlag(flag)} icon="flag" title={FLAG_WORDS[flag]}>
          {flagReasonInWords(visit.flagDetails[flag])}
          {flag === 'photo_reused' && <EarlierPhotos visit={visit} />}
        </Notice>
      ))}
    </>
  );
}

export function ReviewForm({ visit, onDone }: { visit: Visit; onDone: () => void }): VNode | null {
  const [note, setNote] = useState('');

  const change = useAction(async (decision: Decision | 'undo') => {
    await (decision === 'undo' ? undo([visit]) : decide([visit], decision, note));
    toast(DONE_WORDS[decision]);
    setNote('');
    onDone();
  });

  if (!visit.mayReview) return null;

  return (
    <>
      <TextField
        label={t('Note (optional)')}
        hint={t('The rep sees it.')}
        maxLength={2000}
        value={note}
        onChange={setNote}
      />
      <ErrorNotice error={change.error} />
      <div class="row form-buttons" aria-busy={change.busy}>
        {visit.review.status !== 'approved' && (
          <Button variant="primary" icon="check" onClick={() => change.run('approved')}>
            {t('Approve')}
          </Button>
        )}
        {visit.review.status !== 'rejected' && (
          <Button variant="danger" icon="close" onClick={() => change.run('rejected')}>
            {t('Reject')}
          </Button>
        )}
        {isDecided(visit) && <Button onClick={() => change.run('undo')}>{t('Undo')}</Button>}
      </div>
    </>
  );
}
