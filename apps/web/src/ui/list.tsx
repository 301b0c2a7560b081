import { t } from '@fieldproof/shared/contracts/words';
import type { ComponentChildren, VNode } from 'preact';
import type { Action } from '../api/use-action.ts';
import { Button } from './button.tsx';
import { Icon } from './icon.tsx';
import { ErrorNotice } from './notice.tsx';

interface ItemProps {
  title: ComponentChildren;
  detail?: ComponentChildren;
  /** Before and after the words. */
  lead?: ComponentChildren;
  trail?: ComponentChildren;
  href?: string;
}

/** A row of a `<ul class="list">`. */
export function Item({ title, detail, lead, trail, href }: ItemProps): VNode {
  const content = (
    <>
      {lead}
      <span class="item-words">
        <strong>
          <bdi>{title}</bdi>
        </strong>
        {detail && (
          <small>
            <bdi>{detail}</bdi>
          </small>
        )}
      </span>
      {trail}
    </>
  );

  return (
    <li>
      {href ? (
        <a class="item" href={href}>
          {content}
          <Icon name="forward" />
        </a>
      ) : (
        <div class="item">{content}</div>
      )}
    </li>
  );
}

/** The foot of a list from `usePages`. */
export function ShowMore({ more }: { more: Action<[]> | null }): VNode | null {
  return (
    more && (
      <div class="show-more">
        <ErrorNotice error={more.error} />
        <Button busy={more.busy} onClick={more.run}>
          {t('Show more')}
        </Button>
      </div>
    )
  );
}
