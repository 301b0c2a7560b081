import { Type } from 'typebox';
import { Id } from '../contracts/primitives.ts';
import { defineJob } from '../outbox/job.ts';

/** For visits that a later arrival has put in doubt. */
export const reflagVisitsJob = defineJob({
  name: 'visit.reflag',
  queue: 'visits',
  payload: Type.Object({ visitIds: Type.Array(Id) }),
});
