import type { ComponentChildren, VNode } from 'preact';
import type { ApiError } from '../api/client.ts';
import { Icon, type IconName } from './icon.tsx';

export type Tone = 'neutral' | 'info' | 'good' | 'warn' | 'bad';

const ICONS: Record<Tone, IconName> = {
  neutral: 'info',
  info: 'info',
  good: 'done',
  warn: 'alert',
  bad: 'alert',
};

interface Toned {
  tone?: Tone;
  icon?: IconName;
  children?: ComponentChildren;
}

export function Badge({ tone = 'neutral', icon, children }: Toned): VNode {
  return (
    <span class={`badge tone-${tone}`}>
      {icon && <Icon name={icon} />}
      {children}
    </span>
  );
}

export function Notice({
  tone = 'info',
  icon,
  title,
  children,
}: Toned & { title?: string }): VNode {
  return (
    <div class={`notice tone-${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon name={icon ?? ICONS[tone]} />
      <div>
        {title && <strong>{title}</strong>}
        {children}
      </div>
    </div>
  );
}

export function ErrorNotice({ error }: { error: ApiError | undefined }): VNode | null {
  return error ? <Notice tone="bad">{error.message}</Notice> : null;
}
