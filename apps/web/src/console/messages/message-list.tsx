import type { Message } from '@fieldproof/shared/contracts/messages';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { Button } from '../../ui/button.tsx';
import { TextArea, TextField } from '../../ui/form.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionForm, DialogButton } from '../parts/actions.tsx';
import { toInstant } from '../parts/edits.ts';
import { ExactFilter, FilterBar, SelectFilter } from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { byId, PagedTable, Titled } from '../parts/table.tsx';
import { Time } from '../parts/time.tsx';
import { useFields } from '../parts/use-fields.ts';
import { useIsAdmin } from '../parts/viewer.ts';
import { MessageDetails, StatusBadge } from './message-details.tsx';
import { phoneInSentence } from './phone-in-sentence.ts';
import { KIND_WORDS, MESSAGES, STATUS_WORDS } from './section.ts';

function ComposeForm({ onDone }: { onDone: () => void }): VNode {
  const { values, bind } = useFields({ to: '', text: '', sendAt: '' });

  async function send(): Promise<void> {
    await api.post('/v1/messages', { ...values, sendAt: toInstant(values.sendAt) });
    toast(values.sendAt ? t('Scheduled') : t('On its way'));
    onDone();
  }

  return (
    <ActionForm submit={values.sendAt ? t('Schedule') : t('Send')} act={send}>
      <TextField required type="tel" label={t('Phone')} {...bind('to')} />
      <TextArea required label={t('Text')} maxLength={1000} {...bind('text')} />
      <TextField
        type="datetime-local"
        label={t('When')}
        hint={t('Leave it empty to send now.')}
        {...bind('sendAt')}
      />
    </ActionForm>
  );
}

export function MessageList(): VNode {
  const messages = usePages<Message>('/v1/messages', useQuery()[0]);

  const actions = (
    <>
      <Button icon="refresh" label={t('Refresh')} onClick={messages.reload} />
      {useIsAdmin() && (
        <DialogButton
          variant="primary"
          icon="plus"
          words={t('New message')}
          onClose={messages.reload}
        >
          {(close) => <ComposeForm onDone={close} />}
        </DialogButton>
      )}
    </>
  );

  const detailsButton = (message: Message): VNode => (
    <DialogButton
      size="small"
      words={t('Details')}
      label={t('Details of the text to {to}', { to: message.to })}
      title={KIND_WORDS[message.kind]}
    >
      {(close) => (
        <MessageDetails
          message={message}
          onDone={() => {
            close();
            messages.reload();
          }}
        />
      )}
    </DialogButton>
  );

  return (
    <TabbedPage section={MESSAGES} actions={actions}>
      <FilterBar folds>
        <ExactFilter name="to" label={t('Phone')} type="tel" />
        <SelectFilter name="status" label={t('Status')} unset={t('Any')} options={STATUS_WORDS} />
        <SelectFilter name="kind" label={t('Kind')} unset={t('Any')} options={KIND_WORDS} />
      </FilterBar>
      <Card flush>
        <PagedTable
          label={t('Messages')}
          pages={messages}
          keyOf={byId}
          empty={<Empty icon="message" title={t('No messages found')} />}
          columns={[
            {
              header: t('Message'),
              cell: ({ kind, to, text }) => (
                <Titled
                  title={t('{kind} to {to}', { kind: KIND_WORDS[kind], to: phoneInSentence(to) })}
                  detail={text}
                />
              ),
            },
            { header: t('When'), cell: (message) => <Time at={message.sendAt} /> },
            { header: t('Status'), cell: (message) => <StatusBadge status={message.status} /> },
            { header: t('Details'), kind: 'buttons', cell: detailsButton },
          ]}
        />
      </Card>
    </TabbedPage>
  );
}
