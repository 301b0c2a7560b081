import type { Deps } from '../base/deps.ts';
import type { GeocoderDeps } from '../directory/retailers/geocoder.ts';
import type { SmsDeps } from '../messaging/providers/sms.ts';
import type { WebhookDeps } from '../messaging/webhooks/deps.ts';
import type { PhotoDeps } from '../proof/photos/bucket.ts';

/** Everything that the API and the worker are given: each capability's dependencies together. */
export type Services = Deps & SmsDeps & WebhookDeps & GeocoderDeps & PhotoDeps;
