import { Type } from 'typebox';
import { defineJob } from '../../base/outbox/job.ts';
import { Id } from '../../contracts/primitives.ts';

/** For visits that a later arrival has put in doubt. */
export const reflagVisitsJob = defineJob({
  name: 'visit.reflag',
  queue: 'visits',
  payload: Type.Object({ visitIds: Type.Array(Id) }),
});
