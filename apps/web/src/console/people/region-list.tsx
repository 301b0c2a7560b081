import type { Region } from '@fieldproof/shared/contracts/people';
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
    toast('Region saved');
    onDone();
  }

  return (
    <ActionForm submit="Save" act={save}>
      <TextField required label="Zone" disabled={Boolean(stored)} {...bind('zone')} />
      <TextField required label="Region" disabled={Boolean(stored)} {...bind('region')} />
      <PersonField label="Regional manager" {...bind('regional')} />
      <PersonField label="Zonal manager" {...bind('zonal')} />
    </ActionForm>
  );
}

export function RegionList(): VNode {
  const regions = usePages<Region>('/v1/regions');
  const isAdmin = useIsAdmin();

  const actions = isAdmin && (
    <>
      <LinkButton icon="upload" href="/console/import?kind=regions">
        Import
      </LinkButton>
      <DialogButton variant="primary" icon="plus" words="New region" onClose={regions.reload}>
        {(close) => <RegionForm onDone={close} />}
      </DialogButton>
    </>
  );

  const rowButtons = (row: Region): VNode => (
    <div class="row">
      <DialogButton size="small" words="Edit" title={`Edit ${row.region}`} onClose={regions.reload}>
        {(close) => <RegionForm stored={row} onDone={close} />}
      </DialogButton>
      <ConfirmButton
        size="small"
        words="Delete"
        title={`Delete ${row.region}`}
        act={() => api.delete(`/v1/regions/${row.id}`).then(regions.reload)}
      >
        New visits there will no longer go to these managers. Earlier ones stay theirs.
      </ConfirmButton>
    </div>
  );

  return (
    <TabbedPage
      section={PEOPLE}
      about="A visit goes to the managers of its store’s zone and region."
      actions={actions}
    >
      <Card flush>
        <PagedTable
          label="Regions"
          pages={regions}
          keyOf={byId}
          empty={<Empty icon="map" title="No regions yet" />}
          columns={[
            { header: 'Region', cell: (row) => <Titled title={row.region} detail={row.zone} /> },
            {
              header: 'Regional manager',
              kind: 'labelled',
              cell: (row) => row.regionalManagerName,
            },
            { header: 'Zonal manager', kind: 'labelled', cell: (row) => row.zonalManagerName },
            isAdmin && { header: 'Actions', kind: 'buttons', cell: rowButtons },
          ]}
        />
      </Card>
    </TabbedPage>
  );
}
