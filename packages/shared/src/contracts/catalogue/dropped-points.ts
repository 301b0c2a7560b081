import type { DropReason, TrackerStatus } from '../tracks.ts';
import { t } from '../words.ts';

type Hours = Pick<TrackerStatus, 'timeZone' | 'workingHours'>;

/** Why a tracker app's points were dropped, as its user is told. */
export const DROPPED_POINTS: Record<DropReason, (hours: Hours) => string> = {
  repeated: () => t('Sent twice. The first copy was kept.'),
  before_start: () => t('From before you started your route.'),
  after_end: () => t('From after you ended your route. Resume it to record again.'),
  in_future: () => t("Dated in the future. Correct the phone's clock."),
  no_position: () => t('At 0,0: the phone had no position yet.'),
  track_full: () => t("That day's route is full. Let the app report less often."),
  outside_hours: ({ workingHours: { start, end }, timeZone }) =>
    t(
      'Outside working hours, {start} to {end} in the time zone {timeZone}. If that is not your zone, tell an admin.',
      { start, end, timeZone },
    ),
  too_old: () => t("Too old when they arrived. Check the phone's date and its connection."),
  mocked: () => t('Made by a mock location app. Switch it off.'),
  unreadable: () =>
    t('Unreadable. Use Traccar Client, or OwnTracks in HTTP mode without encryption.'),
};
