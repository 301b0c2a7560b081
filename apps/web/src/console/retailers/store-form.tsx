import {
  MAX_RETAILER_CODE_LENGTH,
  MAX_RETAILER_NAME_LENGTH,
  RETAILER_TEXTS,
  type RetailerTextName,
  STORE_POSTS,
  type StorePost,
} from '@fieldproof/shared/contracts/retailer-fields';
import type { Retailer, RetailerPatch } from '@fieldproof/shared/contracts/retailers';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useQuery } from '../../shell/router.tsx';
import { SelectField, TextArea, TextField } from '../../ui/form.tsx';
import { Card } from '../../ui/page.tsx';
import { EditForm } from '../parts/edit-form.tsx';
import { TimeZoneField } from '../parts/time-zone-field.tsx';
import { type Fields, useFields } from '../parts/use-fields.ts';
import { optionsOf } from '../parts/words.ts';
import { languagesWith } from '../people/person-fields.tsx';
import { PersonField } from '../picker/person-field.tsx';
import type { Picked } from '../picker/use-candidates.ts';
import { PHOTO_PROOF_WORDS } from '../visits/wording.ts';
import { FenceEditor } from './fence-editor.tsx';
import { POST_WORDS } from './post-words.ts';
import { draftOf, editOf, parsePoint, type StoreDraft } from './store-draft.ts';

interface Editing {
  fields: Fields<StoreDraft>;
  store: Retailer | undefined;
}

function textOf(
  { bind }: Fields<StoreDraft>,
  name: RetailerTextName,
): { value: string; onChange: (value: string) => void; maxLength: number } {
  return { ...bind(name), maxLength: RETAILER_TEXTS[name].maxLength };
}

function PostFields({ fields, store, post }: Editing & { post: StorePost }): VNode {
  const stored = draftOf(store);

  // The name and the phone were someone else's, unless the stored person is picked again.
  function follow(email: string, person: Picked | null): void {
    const isStored = email !== '' && email === stored[`${post}Email`];
    const name = person && person.name !== email ? person.name : '';

    fields.set({
      [`${post}Email`]: email,
      [`${post}Name`]: isStored ? stored[`${post}Name`] : name,
      [`${post}Phone`]: isStored ? stored[`${post}Phone`] : '',
    });
  }

  return (
    <div class="stack store-post" role="group" aria-label={POST_WORDS[post].ofStore}>
      <PersonField
        label={POST_WORDS[post].name}
        known={store?.[post]}
        value={fields.values[`${post}Email`]}
        onChange={follow}
      />
      <div class="columns field-grid">
        <TextField label={t('Listed name')} {...textOf(fields, `${post}Name`)} />
        <TextField type="tel" label={t('Listed phone')} {...textOf(fields, `${post}Phone`)} />
      </div>
    </div>
  );
}

function Details({ fields, store }: Editing): VNode {
  const { bind, values } = fields;
  const isLandline = store?.phoneType === 'landline' && values.phone === store.phone;

  return (
    <>
      <Card title={t('Store')}>
        <TextField
          required
          label={t('Name')}
          maxLength={MAX_RETAILER_NAME_LENGTH}
          {...bind('name')}
        />
        <TextField label={t('Address')} {...textOf(fields, 'formattedAddress')} />
        <div class="columns field-grid">
          <TextField label={t('Postal code')} {...textOf(fields, 'postalCode')} />
          <TextField
            type="tel"
            label={t('Phone for codes')}
            hint={isLandline ? t('A landline, which cannot be texted.') : undefined}
            {...textOf(fields, 'phone')}
          />
          <TextField
            label={t('Retailer ID')}
            placeholder={t('Made up if empty')}
            maxLength={MAX_RETAILER_CODE_LENGTH}
            {...bind('code')}
          />
          <TimeZoneField placeholder={t('From the pin')} {...bind('timeZone')} />
        </div>
        <SelectField
          label={t('Language')}
          options={optionsOf(languagesWith(store?.language))}
          {...bind('language')}
        />
        <SelectField
          label={t('A photo may stand in for the code')}
          options={[['', t('As the settings say')], ...optionsOf(PHOTO_PROOF_WORDS)]}
          {...bind('photoProof')}
        />
        <TextArea
          label={t('External ids')}
          rows={2}
          placeholder="erp: 4711"
          {...bind('externalIds')}
        />
      </Card>
      <Card title={t('Who looks after it')}>
        <div class="columns field-grid">
          <TextField label={t('Zone')} {...textOf(fields, 'zone')} />
          <TextField label={t('Region')} {...textOf(fields, 'region')} />
        </div>
        <TextField label={t('Territory')} {...textOf(fields, 'territory')} />
        {STORE_POSTS.map((post) => (
          <PostFields key={post} fields={fields} store={store} post={post} />
        ))}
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
      submit={store ? t('Save changes') : t('Add the store')}
      act={async () => save(editOf(fields.values, store))}
    >
      <div class="split">
        <FenceEditor
          fields={fields}
          mayEdit={mayEdit}
          suggested={suggested}
          needsPin={store !== undefined && store.pinStatus !== 'none'}
        />
        <fieldset class="plain-fieldset stack" disabled={!mayEdit}>
          <Details fields={fields} store={store} />
        </fieldset>
      </div>
    </EditForm>
  );
}
