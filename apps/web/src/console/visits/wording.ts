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
import { formatMinutes } from '../../ui/format.ts';
import { inWords } from '../parts/words.ts';

/** What visits and refused attempts have in common. */
export type Submission = Visit | Attempt;

export const FLAG_WORDS: Record<FlagName, string> = {
  impossible_travel: 'Impossible travel',
  repeated_coordinates: 'Repeated coordinates',
  off_route: 'Off route',
  clock_skew: 'Wrong clock',
  shared_code: 'Shared code',
  store_phone_is_staff: 'Store phone is staff’s',
  pin_recently_moved: 'Pin recently moved',
  self_enrolled: 'Self-enrolled',
  gps_exempt: 'GPS exempt',
  no_code: 'No code',
  outside_hours: 'Outside hours',
  code_before_enrolment: 'Code before enrolment',
  phone_recently_changed: 'Phone just changed',
  shared_phone: 'Phone on many stores',
  fix_on_pin: 'Exactly on the pin',
  constant_accuracy: 'Constant accuracy',
  route_leaps: 'Route leaps',
  driving_past: 'Driving past',
  rushed_visits: 'Rushed visits',
  replayed_day: 'Replayed day',
  shared_device: 'Shared device',
  same_route: 'Same route as another',
  stores_on_one_spot: 'Many stores on one spot',
  away_from_pin: 'Away from the pin',
  photo_reused: 'Photo used before',
  photo_missing: 'Photo missing',
  store_denied: 'Store says no',
};

export const REFUSAL_WORDS: Record<string, string> = {
  outside_geofence: 'Outside the fence',
  fix_too_coarse: 'GPS too coarse',
  fix_stale: 'GPS too old',
  fix_invalid: 'No real position',
  fix_mocked: 'Mock location',
  code_invalid: 'Wrong code',
  code_expired: 'Code expired',
  code_locked: 'Code locked',
  code_used: 'Code already used',
  code_required: 'Code missing',
};

export const PROOF_WORDS: Record<ProofType, string> = {
  sms: 'SMS code',
  authenticator: 'Authenticator code',
  photo: 'None: a photo stood in for it',
  none: 'None',
};

export const SPOT_CHECK_WORDS: Record<SpotCheckStatus, string> = {
  asked: 'The store was asked, and has not answered',
  confirmed: 'The store confirmed the visit',
  denied: 'The store denied the visit',
};

export const PHOTO_PROOF_WORDS: Record<PhotoProofChoice, string> = {
  never: 'Never',
  whenNoCode: 'At a closed shop, or one that can give no code',
  always: 'At any store',
};

export const NO_FENCE_WORDS: Record<NoFence, string> = {
  pending:
    'The store had no confirmed pin, so there was no fence. The visit counts as verified once a pin is confirmed here.',
  inside:
    'There was no fence at the time. The pin has since been confirmed, and the fix lies inside its fence.',
  outside:
    'There was no fence at the time. The pin has since been confirmed elsewhere, so the visit does not count as verified.',
};

export function refusalInWords({ refusal }: Attempt): string {
  return REFUSAL_WORDS[refusal] ?? inWords(refusal);
}

export function outcomeInWords({ shopOpen, orderPlaced }: Submission): string {
  if (orderPlaced) return shopOpen ? 'Order' : 'Order, shop closed';

  return shopOpen ? 'No order' : 'Shop closed';
}

/** From this weight on, a flag is shown as grave. */
const GRAVE_WEIGHT = 5;

export function toneOfFlag(flag: FlagName): 'bad' | 'warn' {
  return FLAGS[flag].weight >= GRAVE_WEIGHT ? 'bad' : 'warn';
}

export function stayInWords({ secondsInStore }: Submission): string | null {
  if (secondsInStore === null) return null;

  return secondsInStore < 60 ? `${secondsInStore} s` : formatMinutes(secondsInStore);
}
