import { type FlagName, SWITCHABLE_FLAGS } from '@fieldproof/shared/contracts/flags';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { Checkbox } from '../../ui/form.tsx';
import { Card } from '../../ui/page.tsx';
import { FLAG_WORDS } from '../visits/wording.ts';

interface FlagSwitchesProps {
  /** The flags that are off. */
  value: FlagName[];
  onChange: (value: FlagName[]) => void;
}

export function FlagSwitches({ value, onChange }: FlagSwitchesProps): VNode {
  return (
    <Card
      title={t('Flags to raise')}
      actions={<a href="/console/reports/flags">{t('How each fares')}</a>}
    >
      <small>{t('Switching one off leaves those that were raised already.')}</small>
      <div class="columns flag-switches">
        {SWITCHABLE_FLAGS.map((flag) => (
          <Checkbox
            key={flag}
            label={FLAG_WORDS[flag]}
            value={!value.includes(flag)}
            onChange={(isOn) =>
              onChange(isOn ? value.filter((other) => other !== flag) : [...value, flag])
            }
          />
        ))}
      </div>
    </Card>
  );
}
