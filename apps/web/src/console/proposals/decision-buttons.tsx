import { inChunks } from '@fieldproof/shared/base/kernel/lists';
import { Problem } from '@fieldproof/shared/contracts/primitives';
import { DecisionResults, ProposalDecision } from '@fieldproof/shared/contracts/proposals';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, ApiError } from '../../api/client.ts';
import { TextArea } from '../../ui/form.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionButton, ActionForm, DialogButton } from '../parts/actions.tsx';
import { refreshReviewCount } from '../review/count.ts';

const DECISIONS_PER_REQUEST = 200;

interface DecisionButtonsProps {
  proposalIds: string[];
  onDecided: () => void;
}

function RejectForm({ reject }: { reject: (note: string) => Promise<void> }): VNode {
  const [note, setNote] = useState('');

  return (
    <ActionForm danger submit={t('Reject')} act={() => reject(note)}>
      <TextArea
        label={t('Why (optional)')}
        hint={t('Whoever proposed it is told.')}
        maxLength={1000}
        value={note}
        onChange={setNote}
      />
    </ActionForm>
  );
}

export function DecisionButtons({ proposalIds, onDecided }: DecisionButtonsProps): VNode {
  async function decide(decision: ProposalDecision['decision'], note?: string): Promise<void> {
    const problems: Problem[] = [];

    for (const ids of inChunks(proposalIds, DECISIONS_PER_REQUEST)) {
      const { data } = await api.post<DecisionResults>('/v1/proposals/decisions', {
        proposalIds: ids,
        decision,
        note,
      });

      problems.push(...data.flatMap(({ problem }) => problem ?? []));
    }

    refreshReviewCount();
    onDecided();
    if (problems[0]) throw new ApiError(problems[0]);

    toast(decision === 'approved' ? t('Approved') : t('Rejected'));
  }

  return (
    <>
      <ActionButton variant="primary" icon="check" act={() => decide('approved')}>
        {t('Approve')}
      </ActionButton>
      <DialogButton icon="close" words={t('Reject')}>
        {(close) => <RejectForm reject={(note) => decide('rejected', note).then(close)} />}
      </DialogButton>
    </>
  );
}
