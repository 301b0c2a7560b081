import type { Deps } from './deps.ts';
import type { SmsDeps } from './providers/sms.ts';
import type { GeocoderDeps } from './retailers/geocoder.ts';
import type { WebhookDeps } from './webhooks/deps.ts';

/** Everything that the API and the worker are given: each capability's dependencies together. */
export type Services = Deps & SmsDeps & WebhookDeps & GeocoderDeps;
