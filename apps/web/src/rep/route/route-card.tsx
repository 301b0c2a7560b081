import type { Page } from '@fieldproof/shared/contracts/pages';
import type { TrackHeading } from '@fieldproof/shared/contracts/tracks';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useAction } from '../../api/use-action.ts';
import type { RouteDay } from '../../offline/database.ts';
import { useKept, useStored } from '../../offline/use-offline.ts';
import { useUser } from '../../shell/session.ts';
import { Button } from '../../ui/button.tsx';
import { formatMeters, formatTime } from '../../ui/format.ts';
import { Icon } from '../../ui/icon.tsx';
import { ErrorNotice, Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { endDay, readOwnDay, routeDateOf, startDay } from './record-route.ts';
import { TrackerDialog } from './tracker-dialog.tsx';
import { TrackerLine } from './tracker-health.tsx';

/** What the phone has yet to send, or sent after it asked for `track`, is the newer. */
function currentDay(
  own: RouteDay | undefined,
  track: TrackHeading | undefined,
  askedAtMs = 0,
): RouteDay | undefined {
  if (own && !own.isSent) return own;
  if (!track) return own?.refusal ? undefined : own;
  if (own && !own.refusal && askedAtMs < (own.sentAtMs ?? 0)) return own;

  // A night shift is ended on the day that it began, which ends both of its tracks.
  if (own && own.date < track.date && !track.endedAt) return own;

  const { id, date, startedAt, endedAt } = track;

  return { trackId: id, date, startedAt, endedAt, isSent: true };
}

function describe(day: RouteDay | undefined, distanceMeters: number | undefined): string {
  if (!day) return t('Start it when you set out.');

  const start = formatTime(day.startedAt);
  const hours = day.endedAt
    ? t('{start} to {endedAt}', { start, endedAt: formatTime(day.endedAt) })
    : t('Since {start}', { start });

  return [
    hours,
    distanceMeters && formatMeters(distanceMeters),
    !day.isSent && t('waiting to be sent'),
  ]
    .filter(Boolean)
    .join(' · ');
}

export function RouteCard(): VNode {
  const user = useUser();
  const today = routeDateOf(user);
  const [isPairing, setIsPairing] = useState(false);
  const own = useStored(today, (database) => readOwnDay(database, user)).data;
  const query = { userEmail: user.email, from: today, to: today };
  const tracks = useKept<Page<TrackHeading>>('/v1/tracks', query);
  const track = tracks.data?.data[0];

  const day = currentDay(own, track, tracks.askedAtMs);
  const isOn = day !== undefined && !day.endedAt;
  const toggle = useAction(() => (isOn ? endDay(user.id, day) : startDay(user.id, today, day)));

  const [title, action] = isOn
    ? [t('Your route is on'), t('End route')]
    : day
      ? [t('Your route has ended'), t('Resume route')]
      : [t('Your route has not started'), t('Start route')];

  return (
    <Card>
      <div class="feature">
        <span class={`disc tone-${isOn ? 'good' : 'neutral'}`}>
          <Icon name="route" />
        </span>
        <div class="item-words" role="status">
          <h2>{title}</h2>
          <small>{describe(day, track?.distanceMeters)}</small>
        </div>
        <div class="row">
          <Button busy={toggle.busy} onClick={toggle.run}>
            {action}
          </Button>
          <Button variant="quiet" icon="phone" opensDialog onClick={() => setIsPairing(true)}>
            {t('Tracker app')}
          </Button>
        </div>
      </div>
      {own?.refusal && <Notice tone="bad">{own.refusal}</Notice>}
      {!isPairing && <TrackerLine />}
      <ErrorNotice error={toggle.error} />
      {isPairing && <TrackerDialog onClose={() => setIsPairing(false)} />}
    </Card>
  );
}
