import type { Message } from '@fieldproof/shared/contracts/messages';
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
import { namesInWords } from '../parts/words.ts';
import { MessageDetails, STATUS_TONES, StatusBadge } from './message-details.tsx';
import { KIND_WORDS, MESSAGES } from './section.ts';

function ComposeForm({ onDone }: { onDone: () => void }): VNode {
  const { values, bind } = useFields({ to: '', text: '', sendAt: '' });

  async function send(): Promise<void> {
    await api.post('/v1/messages', { ...values, sendAt: toInstant(values.sendAt) });
    toast(values.sendAt ? 'Scheduled' : 'On its way');
    onDone();
  }

  return (
    <ActionForm submit={values.sendAt ? 'Schedule' : 'Send'} act={send}>
      <TextField required type="tel" label="Phone" {...bind('to')} />
      <TextArea required label="Text" maxLength={1000} {...bind('text')} />
      <TextField
        type="datetime-local"
        label="When"
        hint="Leave it empty to send now."
        {...bind('sendAt')}
      />
    </ActionForm>
  );
}

export function MessageList(): VNode {
  const messages = usePages<Message>('/v1/messages', useQuery()[0]);

  const actions = (
    <>
      <Button icon="refresh" label="Refresh" onClick={messages.reload} />
      {useIsAdmin() && (
        <DialogButton variant="primary" icon="plus" words="New message" onClose={messages.reload}>
          {(close) => <ComposeForm onDone={close} />}
        </DialogButton>
      )}
    </>
  );

  const detailsButton = (message: Message): VNode => (
    <DialogButton
      size="small"
      words="Details"
      label={`Details of the text to ${message.to}`}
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
        <ExactFilter name="to" label="Phone" type="tel" />
        <SelectFilter
          name="status"
          label="Status"
          unset="Any"
          options={namesInWords(STATUS_TONES)}
        />
        <SelectFilter name="kind" label="Kind" unset="Any" options={KIND_WORDS} />
      </FilterBar>
      <Card flush>
        <PagedTable
          label="Messages"
          pages={messages}
          keyOf={byId}
          empty={<Empty icon="message" title="No messages found" />}
          columns={[
            {
              header: 'Message',
              cell: ({ kind, to, text }) => (
                <Titled title={`${KIND_WORDS[kind]} to ${to}`} detail={text} />
              ),
            },
            { header: 'When', cell: (message) => <Time at={message.sendAt} /> },
            { header: 'Status', cell: (message) => <StatusBadge status={message.status} /> },
            { header: 'Details', kind: 'buttons', cell: detailsButton },
          ]}
        />
      </Card>
    </TabbedPage>
  );
}
