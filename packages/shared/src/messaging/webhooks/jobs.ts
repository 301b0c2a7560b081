import { Type } from 'typebox';
import { defineJob } from '../../base/outbox/job.ts';
import { Id, Instant } from '../../contracts/primitives.ts';

export const drainEndpointJob = defineJob({
  name: 'pushes.send',
  queue: 'webhooks',
  payload: Type.Object({
    endpointId: Id,
    /** Set on the job that comes back for retries: the endpoint's `wakeAt` when it was planned. */
    wakeAt: Type.Optional(Instant),
  }),
});
