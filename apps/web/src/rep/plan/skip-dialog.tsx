import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAction } from '../../api/use-action.ts';
import { queueSkip } from '../../offline/sync.ts';
import { useUser } from '../../shell/session.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Form, TextField } from '../../ui/form.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import type { Stop } from './stops.ts';

const USUAL_REASONS = [t('No time left'), t('The owner is away'), t('Cannot get there')];
const MAX_REASON_LENGTH = 500;

export function SkipDialog(props: { stop: Stop; date: string; onClose: () => void }): VNode {
  const { stop, date, onClose } = props;
  const user = useUser();
  const [reason, setReason] = useState('');

  const skip = useAction(async () => {
    await queueSkip(user.id, { date, retailerId: stop.id, reason: reason.trim() });
    onClose();
  });

  return (
    <Dialog title={t('Skip {name}?', { name: stop.name })} onClose={onClose}>
      <Form onSubmit={skip.run}>
        <div class="row">
          {USUAL_REASONS.map((words) => (
            <Button key={words} size="small" onClick={() => setReason(words)}>
              {words}
            </Button>
          ))}
        </div>
        <TextField
          label={t('Reason')}
          hint={t('Your manager sees it. You can still visit the store today.')}
          maxLength={MAX_REASON_LENGTH}
          value={reason}
          onChange={setReason}
        />
        <ErrorNotice error={skip.error} />
        <Button type="submit" variant="primary" busy={skip.busy} disabled={!reason.trim()}>
          {t('Skip this store')}
        </Button>
      </Form>
    </Dialog>
  );
}
