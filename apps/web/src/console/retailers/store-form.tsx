import type { Retailer, RetailerPatch } from '@fieldproof/shared/contracts/retailers';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useQuery } from '../../shell/router.tsx';
import { TextArea, TextField } from '../../ui/form.tsx';
import { Card } from '../../ui/page.tsx';
import { EditForm } from '../parts/edit-form.tsx';
import { TimeZoneField } from '../parts/time-zone-field.tsx';
import { type Fields, useFields } from '../parts/use-fields.ts';
import { FenceEditor } from './fence-editor.tsx';
import { draftOf, editOf, parsePoint, type StoreDraft } from './store-draft.ts';

function Details({ fields: { bind } }: { fields: Fields<StoreDraft> }): VNode {
  return (
    <>
      <Card title="Store">
        <TextField required label="Name" {...bind('name')} />
        <TextField label="Address" {...bind('formattedAddress')} />
        <div class="columns field-grid">
          <TextField label="Postal code" {...bind('postalCode')} />
          <TextField type="tel" label="Phone for codes" {...bind('phone')} />
          <TextField label="Retailer ID" placeholder="Made up if empty" {...bind('code')} />
          <TimeZoneField placeholder="From the pin" {...bind('timeZone')} />
        </div>
        <TextArea label="External ids" rows={2} placeholder="erp: 4711" {...bind('externalIds')} />
      </Card>
      <Card title="Who looks after it">
        <div class="columns field-grid">
          <TextField label="Zone" {...bind('zone')} />
          <TextField label="Region" {...bind('region')} />
        </div>
        <TextField label="Territory" {...bind('territory')} />
        <div class="columns field-grid">
          <TextField label="Rep’s name" {...bind('repName')} />
          <TextField type="tel" label="Rep’s phone" {...bind('repPhone')} />
        </div>
        <TextField type="email" label="Rep’s email" {...bind('repEmail')} />
        <div class="columns field-grid">
          <TextField label="Manager’s name" {...bind('managerName')} />
          <TextField type="tel" label="Manager’s phone" {...bind('managerPhone')} />
        </div>
        <TextField type="email" label="Manager’s email" {...bind('managerEmail')} />
      </Card>
    </>
  );
}

interface StoreFormProps {
  /** None for a new store. */
  store?: Retailer;
  mayEdit: boolean;
  save: (edit: RetailerPatch) => Promise<void>;
}

export function StoreForm({ store, mayEdit, save }: StoreFormProps): VNode {
  const fields = useFields(draftOf(store));
  const suggestion = useQuery()[0]['suggested'];
  const suggested = useMemo(() => parsePoint(suggestion ?? ''), [suggestion]);

  return (
    <EditForm
      fields={fields}
      submit={store ? 'Save changes' : 'Add the store'}
      act={async () => save(editOf(fields.values, store))}
    >
      <div class="split">
        <FenceEditor fields={fields} mayEdit={mayEdit} suggested={suggested} />
        <fieldset class="plain-fieldset stack" disabled={!mayEdit}>
          <Details fields={fields} />
        </fieldset>
      </div>
    </EditForm>
  );
}
