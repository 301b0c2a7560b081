import { Type } from 'typebox';
import { Id } from '../contracts/primitives.ts';
import { defineJob } from '../outbox/job.ts';

export const settleTrackJob = defineJob({
  name: 'track.settle',
  queue: 'upkeep',
  payload: Type.Object({ trackId: Id }),
});
