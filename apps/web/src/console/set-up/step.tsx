import type { Setup, SetupStepKey } from '@fieldproof/shared/contracts/set-up';
import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import { Icon, type IconName } from '../../ui/icon.tsx';
import { useIsAdmin } from '../parts/viewer.ts';

export interface StepProps {
  setup: Setup;
  onChange: () => void;
}

export function isDone({ steps, optionalSteps }: Setup, key: SetupStepKey): boolean {
  return [...steps, ...optionalSteps].some((step) => step.key === key && step.done);
}

interface RowProps {
  title: string;
  icon: IconName;
  done: boolean;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

/** One line of the checklist. Support reads it without its buttons. */
export function Step({ title, icon, done, actions, children }: RowProps): VNode {
  const isAdmin = useIsAdmin();

  return (
    <li>
      <span class={`disc tone-${done ? 'good' : 'neutral'}`}>
        <Icon name={done ? 'check' : icon} />
      </span>
      <div class="checklist-words">
        <h3>
          {title}
          <span class="visually-hidden">: {done ? t('done') : t('to do')}</span>
        </h3>
        {children}
      </div>
      {isAdmin && actions && <div class="row">{actions}</div>}
    </li>
  );
}
