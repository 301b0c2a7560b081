import { Type } from 'typebox';
import { defineJob } from '../../base/outbox/job.ts';
import { Id } from '../../contracts/primitives.ts';

/** One job for all that one transaction stored. */
export const afterVisitJob = defineJob({
  name: 'visits.settle',
  queue: 'visits',
  payload: Type.Object({ visitIds: Type.Array(Id), attemptIds: Type.Array(Id) }),
});
