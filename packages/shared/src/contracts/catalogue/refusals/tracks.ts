import { t } from '../../words.ts';
import { shortDate } from '../units.ts';
import type { RefusalEntries } from './entry.ts';

export const TRACK_REFUSALS = {
  started_in_future: {
    status: 422,
    says: () => t("startedAt is over 5 minutes ahead. Correct the phone's clock, or leave it out."),
  },
  track_exists: {
    status: 409,
    says: ({ date }: { date: string; trackId: string }) =>
      t('You already have a track for {date}. Add points to it, or resume it if it has ended.', {
        date: shortDate(date),
      }),
  },
  ended_before_start: {
    status: 422,
    says: () => t('endedAt is before the track started. Give a later time, or leave it out.'),
  },
  track_day_over: {
    status: 422,
    says: () => t("That track's day is over. Start a new one, or give the resumedAt of that day."),
  },
  'forbidden.not_your_track': {
    status: 403,
    says: () => t('Only its own user can record a route.'),
  },
  'unauthorized.tracker': {
    status: 401,
    says: () => t('This tracker URL was replaced or revoked. Make a new one in the app.'),
  },
  'not_found.tracker': {
    status: 404,
    says: () => t('You have no tracker URL. Make one with POST /v1/me/tracker.'),
  },
} satisfies RefusalEntries;
