export type TableBound =
  /** The nightly job removes rows by this setting. */
  | { expiresAfter: 'retentionDays' | 'historyDays' }
  /** What holds the number of rows down, however many years pass. */
  | { limit: string }
  | { growsBecause: string };

const RETENTION: TableBound = { expiresAfter: 'retentionDays' };
const HISTORY: TableBound = { expiresAfter: 'historyDays' };

const ONE_ROW: TableBound = { limit: 'One row' };
const PER_STORE: TableBound = { limit: 'A few rows for each store' };
const PER_QUEUE: TableBound = { limit: 'A few rows for each queue' };
const PER_JOB: TableBound = { limit: 'Goes with its job' };
const PER_RELEASE: TableBound = { limit: 'A row for each migration' };
const UNUSED: TableBound = { limit: 'Empty: a feature of BullMQ that is not used' };

const WORK_DONE: TableBound = { growsBecause: 'It is the record of work, and the past is fixed' };
const NAMED_BY_VISITS: TableBound = { growsBecause: 'Visits refer to it, however old they are' };
const CHAIN: TableBound = { growsBecause: 'A chain with a gap does not verify' };
const WHO_DID_WHAT: TableBound = { growsBecause: 'It says who changed what a visit was judged by' };

/** Every table of the database, with what bounds it or why nothing does. docs/privacy.md follows it. */
export const TABLE_BOUNDS: Record<string, TableBound> = {
  track_points: RETENTION,
  route_packs: RETENTION,
  held_points: RETENTION,
  tracker_outcomes: RETENTION,
  verifications: RETENTION,
  authenticator_guesses: RETENTION,
  notifications: RETENTION,
  enrolment_links: RETENTION,
  shown_links: RETENTION,
  // One that no record claims goes a day after `maxOfflineHours`.
  photos: RETENTION,
  photo_keys: RETENTION,
  // Counted from their end. One that has none lasts until it is revoked.
  tokens: RETENTION,
  // Those that wait for a disabled endpoint go by `historyDays`.
  deliveries: RETENTION,

  attempts: HISTORY,
  // Counted from the decision.
  proposals: HISTORY,
  messages: HISTORY,
  replies: HISTORY,
  geocodes: HISTORY,
  imports: HISTORY,
  import_problems: HISTORY,

  retailer_departures: { limit: 'Those of the last KEPT_DEPARTURE_REVISIONS changes to stores' },
  code_sends: { limit: 'A day’s' },
  early_reports: { limit: 'Ten minutes’' },
  outbox: { limit: 'Until the job is done' },
  evidence_inbox: { limit: 'Until the entry is in the log' },
  import_addresses: { limit: 'Until the geocoder has been asked' },
  push_subscriptions: { limit: 'MAX_SUBSCRIPTIONS_PER_USER for each user' },
  retailer_words: PER_STORE,
  retailer_external_ids: PER_STORE,
  plan_rules: { limit: 'A row for each rule, until a manager deletes it' },
  plan_marks: { limit: 'A row for each person' },
  regions: { limit: 'A row for each region, until an admin deletes it' },
  endpoints: { limit: 'A row for each endpoint, until an admin deletes it' },
  vouched_phones: { limit: 'A row for each number, until a manager takes it back' },
  sms_providers: { limit: 'A row for each provider' },
  provider_rests: { limit: 'A row for each provider, channel and country' },
  geocoder_turns: { limit: 'A row for each geocoder' },
  worker_heartbeats: { limit: 'A row for each worker, until an hour after it fell silent' },
  write_probe: ONE_ROW,
  installation: ONE_ROW,
  infobip_connection: ONE_ROW,

  visits: WORK_DONE,
  visit_owners: WORK_DONE,
  store_versions: WORK_DONE,
  follow_ups: WORK_DONE,
  tracks: WORK_DONE,
  spot_checks: WORK_DONE,
  plan_days: WORK_DONE,
  plan_skips: WORK_DONE,
  days_off: WORK_DONE,
  photo_claims: WORK_DONE,
  forms: NAMED_BY_VISITS,
  users: NAMED_BY_VISITS,
  retailers: NAMED_BY_VISITS,
  areas: NAMED_BY_VISITS,
  authenticators: NAMED_BY_VISITS,
  evidence_records: CHAIN,
  evidence_checkpoints: CHAIN,
  audit_log: WHO_DID_WHAT,
  retailer_changes: WHO_DID_WHAT,
  opt_outs: { growsBecause: 'A number that said STOP must never be texted' },

  'drizzle.__drizzle_migrations': PER_RELEASE,
  'bullmq.migration': PER_RELEASE,
  'bullmq.job': { limit: 'Open jobs, and the last 200 done and 1,000 failed of each queue' },
  'bullmq.event': { limit: 'About 10,000 for each queue' },
  'bullmq.job_log': PER_JOB,
  'bullmq.job_dependency': PER_JOB,
  'bullmq.dedup': PER_JOB,
  'bullmq.dedup_next': PER_JOB,
  'bullmq.meta': PER_QUEUE,
  'bullmq.metrics': PER_QUEUE,
  'bullmq.rate_limit': PER_QUEUE,
  'bullmq.scheduler': PER_QUEUE,
  'bullmq.relay_node': UNUSED,
  'bullmq.relay_subscription': UNUSED,
  'bullmq.relay_inbox': UNUSED,
  'bullmq.relay_retained': UNUSED,
};
