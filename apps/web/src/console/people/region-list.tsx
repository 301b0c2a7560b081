import type { Region } from '@fieldproof/shared/contracts/people';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { usePages } from '../../api/use-pages.ts';
import { LinkButton } from '../../ui/button.tsx';
import { TextField } from '../../ui/form.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { toast } from '../../ui/toast.tsx';
import { ActionForm, ConfirmButton, DialogButton } from '../parts/actions.tsx';
import { blankToNull } from '../parts/edits.ts';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { byId, PagedTable, Titled } from '../parts/table.tsx';
import { useFields } from '../parts/use-fields.ts';
import { useIsAdmin } from '../parts/viewer.ts';
import { PersonField } from '../picker/person-field.tsx';
import { PEOPLE } from './section.ts';

/** A zone and a region name the mapping, so they cannot be edited afterwards. */
function RegionForm({ stored, onDone }: { stored?: Region; onDone: () => void }): VNode {
  const { values, bind } = useFields({
    zone: stored?.zone ?? '',
    region: stored?.region ?? '',
    regional: stored?.regionalManagerEmail ?? '',
    zonal: stored?.zonalManagerEmail ?? '',
  });

  async function save(): Promise<void> {
    await api.post('/v1/regions', {
      zone: values.zone,
      region: values.region,
      regionalManagerEmail: blankToNull(values.regional),
      zonalManagerEmail: blankToNull(values.zonal),
    });
    toast(t('Region saved'));
    onDone();
  }

  return (
    <ActionForm submit={t('Save')} act={save}>
      <TextField required label={t('Zone')} disabled={Boolean(stored)} {...bind('zone')} />
      <TextField required label={t('Region')} disabled={Boolean(stored)} {...bind('region')} />
      <PersonField label={t('Regional manager')} {...bind('regional')} />
      <PersonField label={t('Zonal manager')} {...bind('zonal')} />
    </ActionForm>
  );
}

export function RegionList(): VNode {
  const regions = usePages<Region>('/v1/regions');
  const isAdmin = useIsAdmin();

  const actions = isAdmin && (
    <>
      <LinkButton icon="upload" href="/console/import?kind=regions">
        {t('Import')}
      </LinkButton>
      <DialogButton variant="primary" icon="plus" words={t('New region')} onClose={regions.reload}>
        {(close) => <RegionForm onDone={close} />}
      </DialogButton>
    </>
  );

  const rowButtons = (row: Region): VNode => (
    <div class="row">
      <DialogButton
        size="small"
        words={t('Edit')}
        title={t('Edit {region}', { region: row.region })}
        onClose={regions.reload}
      >
        {(close) => <RegionForm stored={row} onDone={close} />}
      </DialogButton>
      <ConfirmButton
        size="small"
        words={t('Delete')}
        title={t('Delete {region}', { region: row.region })}
        act={() => api.delete(`/v1/regions/${row.id}`).then(regions.reload)}
      >
        {t('New visits there will no longer go to these managers. Earlier ones stay theirs.')}
      </ConfirmButton>
    </div>
  );

  return (
    <TabbedPage
      section={PEOPLE}
      about={t('A visit goes to the managers of its store’s zone and region.')}
      actions={actions}
    >
      <Card flush>
        <PagedTable
          label={t('Regions')}
          pages={regions}
          keyOf={byId}
          empty={<Empty icon="map" title={t('No regions yet')} />}
          columns={[
            { header: t('Region'), cell: (row) => <Titled title={row.region} detail={row.zone} /> },
            {
              header: t('Regional manager'),
              kind: 'labelled',
              cell: (row) => row.regionalManagerName,
            },
            { header: t('Zonal manager'), kind: 'labelled', cell: (row) => row.zonalManagerName },
            isAdmin && { header: t('Actions'), kind: 'buttons', cell: rowButtons },
          ]}
        />
      </Card>
    </TabbedPage>
  );
}
