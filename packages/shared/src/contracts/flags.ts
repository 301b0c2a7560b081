import { namesOf } from './fields.ts';

interface Flag {
  /** How much it says against a visit, from 1 to 5. The review queue puts the worst day first. */
  weight: number;
  /** It says that a proof was waived, which no setting may hide. */
  namesWeakerProof?: true;
}

/** Apart from the schemas, so that the web app loads none. */
export const FLAGS = {
  impossible_travel: { weight: 5 },
  repeated_coordinates: { weight: 3 },
  off_route: { weight: 4 },
  clock_skew: { weight: 1 },
  shared_code: { weight: 4 },
  store_phone_is_staff: { weight: 3 },
  pin_recently_moved: { weight: 2 },
  self_enrolled: { weight: 2 },
  gps_exempt: { weight: 1, namesWeakerProof: true },
  no_code: { weight: 1, namesWeakerProof: true },
  outside_hours: { weight: 2 },
  code_before_enrolment: { weight: 5 },
  phone_recently_changed: { weight: 3 },
  shared_phone: { weight: 3 },
  fix_on_pin: { weight: 5 },
  constant_accuracy: { weight: 4 },
  route_leaps: { weight: 5 },
  driving_past: { weight: 4 },
  rushed_visits: { weight: 4 },
  replayed_day: { weight: 4 },
  shared_device: { weight: 4 },
  same_route: { weight: 4 },
  stores_on_one_spot: { weight: 4 },
  away_from_pin: { weight: 4 },
  photo_reused: { weight: 5 },
  photo_missing: { weight: 3 },
  store_denied: { weight: 5 },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

export const FLAG_NAMES = namesOf(FLAGS);

export const SWITCHABLE_FLAGS = FLAG_NAMES.filter((name) => !('namesWeakerProof' in FLAGS[name]));

/** These rest on the person's route, which may still be arriving. */
export const ROUTE_FLAGS = [
  'off_route',
  'driving_past',
  'route_leaps',
  'constant_accuracy',
  'same_route',
] as const satisfies FlagName[];
