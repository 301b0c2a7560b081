import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import type { Resource } from '../api/use-resource.ts';
import { Button } from './button.tsx';
import { Icon, type IconName } from './icon.tsx';
import { Notice } from './notice.tsx';

export function Loading(): VNode {
  return (
    <div class="skeleton" role="status">
      <span class="visually-hidden">{t('Loading')}</span>
      <i />
      <i />
      <i />
    </div>
  );
}

interface EmptyProps {
  icon: IconName;
  title: string;
  children?: ComponentChildren;
}

export function Empty({ icon, title, children }: EmptyProps): VNode {
  return (
    <div class="empty">
      <span class="disc">
        <Icon name={icon} />
      </span>
      <strong>{title}</strong>
      {children}
    </div>
  );
}

interface LoadedProps<Data> {
  resource: Resource<Data>;
  /** Shown in place of an empty array. */
  empty?: VNode;
  children: (data: Data) => ComponentChildren;
}

/** The loading, failed, empty and filled states of one resource. */
export function Loaded<Data>({ resource, empty, children }: LoadedProps<Data>): VNode {
  const { data, error, reload } = resource;

  if (data !== undefined) {
    return (
      <>
        {error && !error.isOffline && (
          <Notice tone="warn">
            {t('This may be out of date. {message}', { message: error.message })}
          </Notice>
        )}
        {empty && Array.isArray(data) && data.length === 0 ? empty : children(data)}
      </>
    );
  }

  if (!error) return <Loading />;

  return (
    <div class="tone-warn" role="alert">
      <Empty icon={error.isOffline ? 'offline' : 'alert'} title={t('This could not be loaded')}>
        <p>{error.message}</p>
        <Button icon="refresh" onClick={reload}>
          {t('Try again')}
        </Button>
      </Empty>
    </div>
  );
}
