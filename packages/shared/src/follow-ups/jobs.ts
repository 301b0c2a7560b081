import { Type } from 'typebox';
import { Id } from '../contracts/primitives.ts';
import { defineJob } from '../outbox/job.ts';

export const remindJob = defineJob({
  name: 'follow-ups.remind',
  queue: 'reminders',
  payload: Type.Object({ visitId: Id }),
});
