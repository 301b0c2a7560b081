import { Type } from 'typebox';
import { defineJob } from '../../base/outbox/job.ts';
import { Id } from '../../contracts/primitives.ts';

export const remindJob = defineJob({
  name: 'follow-ups.remind',
  queue: 'reminders',
  payload: Type.Object({ visitId: Id }),
});
