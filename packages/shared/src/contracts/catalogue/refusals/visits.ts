import { t } from '../../words.ts';
import { shortDate } from '../units.ts';
import type { RefusalEntries } from './entry.ts';

export const VISIT_REFUSALS = {
  visit_id_conflict: {
    status: 409,
    says: () => t('A different visit has this id. Give each visit a new UUID.'),
  },
  wrong_author: {
    status: 403,
    says: () => t('Someone else captured this visit. It can be sent once they sign in again.'),
  },
  captured_in_future: {
    status: 422,
    says: () =>
      t('capturedAt is in the future. Set the phone’s clock, or send sentAt to correct it.'),
  },
  captured_too_long_ago: {
    status: 422,
    says: ({ maxOfflineHours }: { maxOfflineHours: number }) =>
      t('A visit must arrive within {maxOfflineHours} hours of its capture.', { maxOfflineHours }),
  },
  next_visit_date_required: {
    status: 422,
    says: () => t('A visit without an order needs a nextVisitDate.'),
  },
  next_visit_date_invalid: {
    status: 422,
    says: ({ visitDate }: { visitDate: string }) =>
      t('nextVisitDate must lie between the visit’s day, {visitDate}, and two years on.', {
        visitDate: shortDate(visitDate),
      }),
  },

  // No sentence gives the distance away.
  fix_invalid: {
    status: 422,
    says: () => t('The position is 0,0: the phone had no fix. Wait for one.'),
  },
  fix_mocked: {
    status: 422,
    says: () => t('The position came from a mock-location app. Turn it off.'),
  },
  fix_stale: {
    status: 422,
    says: ({ maxFixAgeSeconds }: { maxFixAgeSeconds: number }) =>
      t('The fix is over {maxFixAgeSeconds} s from the capture. Take a fresh one.', {
        maxFixAgeSeconds,
      }),
  },
  fix_too_coarse: {
    status: 422,
    says: ({ maxAccuracyMeters }: { maxAccuracyMeters: number }) =>
      t('The fix must be accurate to {maxAccuracyMeters} m. Step outside, or wait a moment.', {
        maxAccuracyMeters,
      }),
  },
  outside_geofence: {
    status: 422,
    says: ({ radiusMeters }: { radiusMeters: number | null }) =>
      radiusMeters === null
        ? t(
            'You are outside the store’s boundary. Go to the store, or propose a new pin if you are in it.',
          )
        : t(
            'You are outside the store’s {radiusMeters} m radius. Go to the store, or propose a new pin if you are in it.',
            { radiusMeters },
          ),
  },

  'forbidden.own_visit': {
    status: 403,
    says: () => t('Nobody reviews their own visit. Ask another of its managers.'),
  },
  'forbidden.own_attempt': {
    status: 403,
    says: () => t('Nobody excuses their own attempt. Ask another of its managers.'),
  },
  'forbidden.superior': {
    status: 403,
    says: () => t('Nobody judges the work of someone above them. Leave it to their own manager.'),
  },
} satisfies RefusalEntries;
