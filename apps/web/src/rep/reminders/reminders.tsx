import { NOTICES } from '@fieldproof/shared/contracts/catalogue/notices';
import { inWords } from '@fieldproof/shared/contracts/catalogue/sentences';
import type { Notification } from '@fieldproof/shared/contracts/follow-ups';
import type { Page as ListPage } from '@fieldproof/shared/contracts/pages';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { useAction } from '../../api/use-action.ts';
import { useKept } from '../../offline/use-offline.ts';
import { useUser } from '../../shell/session.ts';
import { useShared } from '../../shell/state.ts';
import { Button } from '../../ui/button.tsx';
import { formatDateTime } from '../../ui/format.ts';
import { Icon, type IconName } from '../../ui/icon.tsx';
import { Item } from '../../ui/list.tsx';
import { Badge, ErrorNotice, type Tone } from '../../ui/notice.tsx';
import { Card, Page } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { hasWebPush, savedWebPush, turnWebPushOff, turnWebPushOn } from './web-push.ts';

function WebPushCard(): VNode {
  const user = useUser();
  const isOn = useShared(savedWebPush)?.userId === user.id;
  const toggle = useAction(() => (isOn ? turnWebPushOff() : turnWebPushOn(user.id)));

  return (
    <Card>
      <div class="feature">
        <span class={`disc tone-${isOn ? 'good' : 'neutral'}`}>
          <Icon name="bell" />
        </span>
        <div class="item-words">
          <h2>{isOn ? t('Notifications are on') : t('Notifications are off')}</h2>
          <small>
            {hasWebPush
              ? t('They bring reminders to this device, even with the app closed.')
              : t('This browser has none. On an iPhone, add Fieldproof to the Home Screen first.')}
          </small>
        </div>
        {hasWebPush && (
          <div class="row">
            <Button busy={toggle.busy} onClick={toggle.run}>
              {isOn ? t('Turn off') : t('Turn on')}
            </Button>
          </div>
        )}
      </div>
      <ErrorNotice error={toggle.error} />
    </Card>
  );
}

const LOOKS: Record<Notification['kind'], [IconName, Tone]> = {
  reminder: ['calendar', 'neutral'],
  rejection: ['close', 'bad'],
  rejection_withdrawn: ['check', 'good'],
  excuse: ['check', 'good'],
  proposal_approved: ['check', 'good'],
  proposal_rejected: ['close', 'warn'],
  not_started: ['people', 'warn'],
};

/** A reminder keeps its template's words, as does a notice of a kind that this app does not know. */
function wordsOf({ reason, params, text }: Notification): string {
  return reason && reason in NOTICES
    ? inWords(NOTICES, { reason: reason as keyof typeof NOTICES, params })
    : text;
}

function ReminderItem({ reminder }: { reminder: Notification }): VNode {
  const { kind, retailerId, visitId, createdAt, readAt } = reminder;

  // A list that an older version kept on the phone has no kinds, and may name only the visit.
  const [icon, tone] = LOOKS[kind] ?? LOOKS.reminder;
  const isAboutProposal = kind === 'proposal_approved' || kind === 'proposal_rejected';
  const isAboutVisit = kind === 'rejection' || kind === 'rejection_withdrawn' || !retailerId;
  const subject = isAboutVisit ? `/today/${visitId}` : `/stores/${retailerId}`;

  return (
    <Item
      href={kind === 'not_started' ? '/console' : isAboutProposal ? '/today' : subject}
      lead={
        <span class={`disc tone-${tone}`}>
          <Icon name={icon} />
        </span>
      }
      title={wordsOf(reminder)}
      detail={
        <span class="row">
          {formatDateTime(createdAt)}
          {!readAt && <Badge tone="info">{t('New')}</Badge>}
        </span>
      }
    />
  );
}

export function Reminders(): VNode {
  const page = useKept<ListPage<Notification>>('/v1/notifications');
  const unread = page.data?.data.filter(({ readAt }) => !readAt) ?? [];

  const markRead = useAction(async () => {
    await Promise.all(unread.map(({ id }) => api.post(`/v1/notifications/${id}/read`)));
    page.reload();
  });

  return (
    <Page
      title={t('Reminders')}
      narrow
      actions={
        unread.length > 0 && (
          <Button size="small" icon="check" busy={markRead.busy} onClick={markRead.run}>
            {t('Mark all read')}
          </Button>
        )
      }
    >
      <ErrorNotice error={markRead.error} />
      <WebPushCard />
      <Card flush>
        <Loaded
          resource={{ ...page, data: page.data?.data }}
          empty={
            <Empty icon="bell" title={t('No reminders yet')}>
              <p>
                {t(
                  'After a visit without an order, one arrives on the next visit date. A manager’s rejection or excuse shows here too.',
                )}
              </p>
            </Empty>
          }
        >
          {(reminders) => (
            <ul class="list reminders" aria-label={t('Reminders')}>
              {reminders.map((reminder) => (
                <ReminderItem key={reminder.id} reminder={reminder} />
              ))}
            </ul>
          )}
        </Loaded>
      </Card>
    </Page>
  );
}
