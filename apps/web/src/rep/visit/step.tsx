import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import { Icon } from '../../ui/icon.tsx';
import { Card } from '../../ui/page.tsx';

interface StepProps {
  number: number;
  title: string;
  isDone: boolean;
  badge?: ComponentChildren;
  children: ComponentChildren;
}

export function Step({ number, title, isDone, badge, children }: StepProps): VNode {
  const heading = (
    <span class="step-title">
      <span class="step-number" data-done={isDone} aria-hidden="true">
        {isDone ? <Icon name="check" /> : number}
      </span>
      {title}
    </span>
  );

  return (
    <Card title={heading} actions={badge}>
      {children}
      <span class="visually-hidden" role="status">
        {isDone && t('{title}: done.', { title })}
      </span>
    </Card>
  );
}
