import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { SelectField } from '../../ui/form.tsx';
import { useFields } from '../parts/use-fields.ts';
import { optionsOf } from '../parts/words.ts';
import { PHOTO_PROOF_WORDS } from '../visits/wording.ts';
import { saveSettings, SettingDialog } from './setting-dialog.tsx';
import { isDone, Step, type StepProps } from './step.tsx';

export function PhotoStep({ setup, onChange }: StepProps): VNode {
  const done = isDone(setup, 'photoProof');
  const { values, bind } = useFields({ photoProof: setup.site.photoProof });

  const choose = (
    <SettingDialog
      words={done ? t('Change') : t('Choose')}
      title={t('Choose where a photo is proof')}
      save={() => saveSettings(values).then(onChange)}
    >
      <SelectField
        label={t('A photo may stand in for the code')}
        options={optionsOf(PHOTO_PROOF_WORDS)}
        {...bind('photoProof')}
      />
    </SettingDialog>
  );

  return (
    <Step title={t('Photos as proof')} icon="camera" done={done} actions={choose}>
      <p>
        {t(
          'A closed shop gives no code. A photo taken inside the fence can stand in for one, and such visits are counted apart.',
        )}
      </p>
      {done && <p>{PHOTO_PROOF_WORDS[setup.site.photoProof]}</p>}
    </Step>
  );
}
