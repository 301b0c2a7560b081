import type { ImportKind } from '@fieldproof/shared/contracts/imports';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { mayAdminister } from '../../shell/access.ts';
import { useUser } from '../../shell/session.ts';
import { Choice, Field } from '../../ui/form.tsx';
import { Icon } from '../../ui/icon.tsx';
import { Card } from '../../ui/page.tsx';
import { optionsOf } from '../parts/words.ts';
import { KIND_WORDS } from './fields.ts';
import type { Upload } from './use-import.ts';

export type Choices = Omit<Upload, 'file'> & { file?: File };

const OPTIONS = [
  {
    name: 'country',
    label: t('Country (optional)'),
    hint: t('Such as FR. Reads local phones, finds swapped coordinates.'),
  },
  {
    name: 'areaCode',
    label: t('Area code (optional)'),
    hint: t('For phones written without one.'),
  },
  { name: 'sheet', label: t('Sheet (optional)'), hint: t('For a workbook with several.') },
  {
    name: 'encoding',
    label: t('Encoding (optional)'),
    hint: t('If letters look wrong, such as windows-1250.'),
  },
];

interface FileStepProps {
  choices: Choices;
  onChange: (changes: Partial<Choices>) => void;
}

export function FileStep({ choices: { kind, file, options }, onChange }: FileStepProps): VNode {
  function choose(input: HTMLInputElement): void {
    const chosen = input.files?.[0];

    if (chosen) onChange({ file: chosen, mapping: {}, unplaced: false, replace: false });

    // Lets the same file be chosen again once it has been corrected.
    input.value = '';
  }

  const viewer = useUser();

  return (
    <Card title={t('1. File')}>
      {mayAdminister(viewer) && (
        <Choice<ImportKind>
          label={t('What is in it?')}
          options={optionsOf(KIND_WORDS)}
          value={kind}
          onChange={(chosen) => onChange({ kind: chosen, mapping: {} })}
        />
      )}
      <label class="drop-zone">
        <input type="file" title="" onChange={(event) => choose(event.currentTarget)} />
        <Icon name="upload" />
        <strong dir="auto">{file?.name ?? t('Choose a file, or drop it here')}</strong>
        <small>
          {file
            ? t('Choose another file')
            : t('CSV, Excel, ODS, JSON, GeoJSON, KML or KMZ. You see a preview first.')}
        </small>
      </label>
      <div class="columns field-grid">
        {OPTIONS.map(({ name, label, hint }) => (
          <Field key={name} label={label} hint={hint}>
            {(control) => (
              <input
                {...control}
                defaultValue={options[name]}
                onChange={({ currentTarget: { value } }) =>
                  onChange({ options: { ...options, [name]: value.trim() } })
                }
              />
            )}
          </Field>
        ))}
      </div>
    </Card>
  );
}
