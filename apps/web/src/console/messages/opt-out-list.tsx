import type { OptOut } from '@fieldproof/shared/contracts/replies';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { TextField } from '../../ui/form.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { ActionForm, ConfirmButton, DialogButton } from '../parts/actions.tsx';
import { ExactFilter, FilterBar } from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { PagedTable, Titled } from '../parts/table.tsx';
import { Time } from '../parts/time.tsx';
import { useFields } from '../parts/use-fields.ts';
import { useIsAdmin } from '../parts/viewer.ts';
import { OptOutWords } from './opt-out-words.tsx';
import { phoneInSentence } from './phone-in-sentence.ts';
import { MESSAGES } from './section.ts';

const PATH = '/v1/opt-outs';
const SOURCES = { reply: t('They texted STOP'), admin: t('Added by an admin') };

function OptOutForm({ onDone }: { onDone: () => void }): VNode {
  const { values, bind } = useFields({ phone: '', note: '' });
  const body = { phone: values.phone, note: values.note.trim() || undefined };

  return (
    <ActionForm submit={t('Stop texts to it')} act={() => api.post(PATH, body).then(onDone)}>
      <TextField required type="tel" label={t('Phone')} {...bind('phone')} />
      <TextField label={t('Note (optional)')} maxLength={500} {...bind('note')} />
    </ActionForm>
  );
}

export function OptOutList(): VNode {
  const optOuts = usePages<OptOut>(PATH, useQuery()[0]);
  const isAdmin = useIsAdmin();

  const actions = isAdmin && (
    <>
      <DialogButton words={t('Opt-out words')}>
        {(close) => <OptOutWords onDone={close} />}
      </DialogButton>
      <DialogButton
        variant="primary"
        icon="plus"
        words={t('Add a number')}
        onClose={optOuts.reload}
      >
        {(close) => <OptOutForm onDone={close} />}
      </DialogButton>
    </>
  );

  const removeButton = ({ phone }: OptOut): VNode => (
    <ConfirmButton
      size="small"
      words={t('Remove')}
      label={t('Remove {phone}', { phone })}
      title={t('Text {phone} again', { phone: phoneInSentence(phone) })}
      act={() => api.delete(`${PATH}/${encodeURIComponent(phone)}`).then(optOuts.reload)}
    >
      {t('Do this only if they have agreed to get texts again.')}
    </ConfirmButton>
  );

  return (
    <TabbedPage
      section={MESSAGES}
      about={t('These numbers get no texts, not even store codes.')}
      actions={actions}
    >
      <FilterBar>
        <ExactFilter name="phone" label={t('Phone')} type="tel" />
      </FilterBar>
      <Card flush>
        <PagedTable
          label={t('Opt-outs')}
          pages={optOuts}
          keyOf={(row) => row.phone}
          empty={<Empty icon="done" title={t('No opt-outs found')} />}
          columns={[
            { header: t('Phone'), cell: (row) => <Titled title={row.phone} detail={row.note} /> },
            { header: t('How'), cell: (row) => SOURCES[row.source] },
            { header: t('Since'), cell: (row) => <Time at={row.createdAt} /> },
            isAdmin && { header: t('Actions'), kind: 'buttons', cell: removeButton },
          ]}
        />
      </Card>
    </TabbedPage>
  );
}
