import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useAction } from '../../api/use-action.ts';
import { announceChange } from '../../offline/sync.ts';
import { useStored } from '../../offline/use-offline.ts';
import { useUser } from '../../shell/session.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { formatTime } from '../../ui/format.ts';
import { Icon } from '../../ui/icon.tsx';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { dropDraft, readUnfinished, type UnfinishedVisit } from '../visit/saved-draft.ts';

function Offer({ storeId, storeName, savedAtMs }: UnfinishedVisit): VNode {
  const user = useUser();
  const discard = useAction(() => dropDraft(user.id, storeId).then(announceChange));
  const time = formatTime(new Date(savedAtMs).toISOString());

  return (
    <Card>
      <div class="feature">
        <span class="disc tone-warn">
          <Icon name="clock" />
        </span>
        <div class="item-words">
          <h2>
            <bdi>{storeName}</bdi>
          </h2>
          <small>{t('Unfinished visit, left at {time}', { time })}</small>
        </div>
        <div class="row">
          <LinkButton variant="primary" href={`/stores/${storeId}`}>
            {t('Continue the visit')}
          </LinkButton>
          <Button variant="quiet" busy={discard.busy} onClick={discard.run}>
            {t('Discard')}
          </Button>
        </div>
      </div>
      <ErrorNotice error={discard.error} />
    </Card>
  );
}

export function UnfinishedVisits(): VNode {
  const visits = useStored('drafts', readUnfinished).data ?? [];

  return (
    <>
      {visits.map((visit) => (
        <Offer key={visit.storeId} {...visit} />
      ))}
    </>
  );
}
