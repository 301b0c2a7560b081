import { FLAGS } from '@fieldproof/shared/contracts/flags';
import type { PhotoProofChoice } from '@fieldproof/shared/contracts/photo-proof';
import type { FlagName } from '@fieldproof/shared/contracts/reviews';
import type {
  Attempt,
  NoFence,
  ProofType,
  SpotCheckStatus,
  Visit,
} from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import { formatMinutes } from '../../ui/format.ts';

/** What visits and refused attempts have in common. */
export type Submission = Visit | Attempt;

export const FLAG_WORDS: Record<FlagName, string> = {
  impossible_travel: t('Impossible travel'),
  repeated_coordinates: t('Repeated coordinates'),
  off_route: t('Off route'),
  clock_skew: t('Wrong clock'),
  shared_code: t('Shared code'),
  store_phone_is_staff: t('Store phone is staff’s'),
  pin_recently_moved: t('Pin recently moved'),
  self_enrolled: t('Self-enrolled'),
  gps_exempt: t('GPS exempt'),
  no_code: t('No code'),
  outside_hours: t('Outside hours'),
  code_before_enrolment: t('Code before enrolment'),
  phone_recently_changed: t('Phone just changed'),
  shared_phone: t('Phone on many stores'),
  fix_on_pin: t('Exactly on the pin'),
  constant_accuracy: t('Constant accuracy'),
  route_leaps: t('Route leaps'),
  driving_past: t('Driving past'),
  rushed_visits: t('Rushed visits'),
  replayed_day: t('Replayed day'),
  shared_device: t('Shared device'),
  same_route: t('Same route as another'),
  stores_on_one_spot: t('Many stores on one spot'),
  away_from_pin: t('Away from the pin'),
  photo_reused: t('Photo used before'),
  photo_missing: t('Photo missing'),
  store_denied: t('Store says no'),
};

export const REFUSAL_WORDS: Record<string, string> = {
  outside_geofence: t('Outside the fence'),
  fix_too_coarse: t('GPS too coarse'),
  fix_stale: t('GPS too old'),
  fix_invalid: t('No real position'),
  fix_mocked: t('Mock location'),
  code_invalid: t('Wrong code'),
  code_expired: t('Code expired'),
  code_locked: t('Code locked'),
  code_used: t('Code already used'),
  code_required: t('Code missing'),
};

export const PROOF_WORDS: Record<ProofType, string> = {
  sms: t('SMS code'),
  authenticator: t('Authenticator code'),
  photo: t('None: a photo stood in for it'),
  none: t('None'),
};

export const SPOT_CHECK_WORDS: Record<SpotCheckStatus, string> = {
  asked: t('The store was asked, and has not answered'),
  confirmed: t('The store confirmed the visit'),
  denied: t('The store denied the visit'),
};

export const PHOTO_PROOF_WORDS: Record<PhotoProofChoice, string> = {
  never: t('Never'),
  whenNoCode: t('At a closed shop, or one that can give no code'),
  always: t('At any store'),
};

export const NO_FENCE_WORDS: Record<NoFence, string> = {
  pending: t(
    'The store had no confirmed pin, so there was no fence. The visit counts as verified once a pin is confirmed here.',
  ),
  inside: t(
    'There was no fence at the time. The pin has since been confirmed, and the fix lies inside its fence.',
  ),
  outside: t(
    'There was no fence at the time. The pin has since been confirmed elsewhere, so the visit does not count as verified.',
  ),
};

export function refusalInWords({ refusal }: Attempt): string {
  return REFUSAL_WORDS[refusal] ?? t('Refused');
}

export function outcomeInWords({ shopOpen, orderPlaced }: Submission): string {
  if (orderPlaced) return shopOpen ? t('Order') : t('Order, shop closed');

  return shopOpen ? t('No order') : t('Shop closed');
}

/** From this weight on, a flag is shown as grave. */
const GRAVE_WEIGHT = 5;

export function toneOfFlag(flag: FlagName): 'bad' | 'warn' {
  return FLAGS[flag].weight >= GRAVE_WEIGHT ? 'bad' : 'warn';
}

export function stayInWords({ secondsInStore }: Submission): string | null {
  if (secondsInStore === null) return null;

  return secondsInStore < 60
    ? t('{seconds} s', { seconds: secondsInStore })
    : formatMinutes(secondsInStore);
}
