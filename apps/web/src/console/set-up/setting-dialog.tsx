import type { Settings, SettingsPatch } from '@fieldproof/shared/contracts/settings';
import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import { api } from '../../api/client.ts';
import { knownSettings } from '../../shell/session.ts';
import { ActionForm, DialogButton } from '../parts/actions.tsx';

export async function saveSettings(patch: SettingsPatch): Promise<void> {
  knownSettings.set(await api.patch<Settings>('/v1/settings', patch));
}

interface SettingDialogProps {
  words: string;
  title: string;
  save: () => Promise<unknown>;
  children: ComponentChildren;
}

export function SettingDialog({ words, title, save, children }: SettingDialogProps): VNode {
  return (
    <DialogButton words={words} title={title}>
      {(close) => (
        <ActionForm submit={t('Save')} act={() => save().then(close)}>
          {children}
        </ActionForm>
      )}
    </DialogButton>
  );
}
