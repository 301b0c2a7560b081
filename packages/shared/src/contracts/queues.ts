/** Kinds of work that must not wait for each other have a queue each. */
export const QUEUE_NAMES = [
  'codes',
  'messages',
  'exhausted',
  'visits',
  'reminders',
  'webhooks',
  'evidence',
  'directory',
  'photos',
  'upkeep',
] as const;

export type QueueName = (typeof QUEUE_NAMES)[number];
