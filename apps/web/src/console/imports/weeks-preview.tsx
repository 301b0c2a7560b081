import { MAX_PREVIEWED_PEOPLE, type PreviewedDay } from '@fieldproof/shared/contracts/imports';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { SelectField } from '../../ui/form.tsx';
import { Card } from '../../ui/page.tsx';
import { Table } from '../parts/table.tsx';

/** Each person's days once the sheet is loaded. */
export function WeeksPreview({ days }: { days: PreviewedDay[] }): VNode {
  const people = new Map(days.map(({ repId, repName }) => [repId, repName]));
  const [chosenId, setChosenId] = useState('');
  const shownId = people.has(chosenId) ? chosenId : days[0]?.repId;

  return (
    <Card title={t('The next four weeks')}>
      {shownId === undefined ? (
        <p class="muted">{t('This file plans no calls in the next four weeks.')}</p>
      ) : (
        <>
          <SelectField
            label={t('Person')}
            options={[...people]}
            value={shownId}
            onChange={setChosenId}
          />
          <p class="muted">
            {t('This includes the rules that they already have. Days off have no calls.')}
          </p>
          {people.size === MAX_PREVIEWED_PEOPLE && (
            <p class="muted">{t('Only the first people in the file are shown here.')}</p>
          )}
          <Table
            label={t('The next four weeks')}
            rows={days.filter(({ repId }) => repId === shownId)}
            keyOf={({ date }) => date}
            columns={[
              {
                header: t('Day'),
                cell: ({ date }) =>
                  new Date(date).toLocaleDateString(locale(), {
                    dateStyle: 'full',
                    timeZone: 'UTC',
                  }),
              },
              { header: t('Calls'), kind: 'number', cell: ({ stores }) => stores.length },
              {
                header: t('Stores, in order'),
                cell: ({ stores }) => stores.map(({ name }) => name).join(' · '),
              },
            ]}
          />
        </>
      )}
    </Card>
  );
}
