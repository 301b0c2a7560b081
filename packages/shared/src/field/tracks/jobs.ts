import { Type } from 'typebox';
import { defineJob } from '../../base/outbox/job.ts';
import { Id } from '../../contracts/primitives.ts';

export const afterTrackJob = defineJob({
  name: 'track.settle',
  queue: 'upkeep',
  payload: Type.Object({ trackId: Id }),
});
